package org.tieline.series.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;

/** A meter's readings as Green Button XML (NAESB ESPI): each has its start in seconds since 1970, and whole Wh. */
final class GreenButtonFile {

    private static final String WATT_HOURS = "72";
    private static final Set<String> OF_THE_METER =
            Set.of("uom", "powerOfTenMultiplier", "flowDirection", "accumulationBehaviour");
    /** The kinds of accumulation that count on from reading to reading: bulk, two cumulative ones, and summation. */
    private static final Set<String> RUNNING_TOTALS = Set.of("1", "2", "3", "9");

    private GreenButtonFile() {}

    static boolean appearsIn(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
            return head.matches("(?s)\\W{0,9}<.*") && head.contains("naesb.org/espi");
        } catch (IOException unreadable) {
            return false;
        }
    }

    static TableFile open(Path file, Place place) throws IOException {
        Limits.requireSize(file, Limits.LOADED_BYTES);
        Set<Map<String, String>> types = new HashSet<>();
        List<Map<String, String>> readings = new ArrayList<>();
        try (XmlPart xml = new XmlPart(
                Files.newInputStream(file), place, "This is not well-formed XML. It may be cut short; get it again.")) {
            for (String name = xml.nextBelow(0); !name.isEmpty(); name = xml.nextBelow(0)) {
                if (name.equals("ReadingType")) {
                    types.add(fields(xml, OF_THE_METER));
                } else if (name.equals("IntervalReading")) {
                    readings.add(fields(xml, Set.of("start", "duration", "value")));
                }
            }
        }
        Map<String, String> type = types.size() == 1 ? types.iterator().next() : Map.of();
        String power = type.getOrDefault("powerOfTenMultiplier", "0");
        if (!WATT_HOURS.equals(type.get("uom")) || !power.matches("-?\\d")) {
            throw new InputException(
                    place,
                    "This Green Button file does not have one kind of reading, in Wh. Download one electric meter in"
                            + " one direction, or as CSV.");
        }
        if (RUNNING_TOTALS.contains(type.getOrDefault("accumulationBehaviour", "")) && neverFall(readings)) {
            throw new InputException(
                    place,
                    "Its readings are the meter's running total, not the use in each interval. Download interval"
                            + " data.");
        }
        double toKwh = Math.pow(10, 3 - Integer.parseInt(power));
        List<List<String>> rows = new ArrayList<>();
        // The direction 19 is from the customer to the grid.
        rows.add(List.of("Timestamp", "19".equals(type.get("flowDirection")) ? "Export (kWh)" : "Usage (kWh)"));
        for (Map<String, String> reading : readings) {
            String value = reading.getOrDefault("value", "");
            rows.add(List.of(
                    time(reading),
                    value.matches("-?\\d{1,15}") ? Numbers.exact(Long.parseLong(value) / toKwh) : value));
        }
        return new TableFile(
                List.of(new Sheet(TableFile.stem(file), place, ',', () -> new RawRows() {
                    private int line;

                    @Override
                    public @Nullable RawRow next() {
                        return line < rows.size() ? new RawRow(line + 1L, rows.get(line++), new BitSet()) : null;
                    }

                    @Override
                    public void close() {
                        line = rows.size();
                    }
                })),
                List.of(file.getFileName() + " has its times in UTC. For a tariff's hours, give the meter's zone with "
                        + ReadOption.TIME_ZONE.offer("ZONE") + "."),
                () -> {});
    }

    private static boolean neverFall(List<Map<String, String>> readings) {
        double[] values = readings.stream()
                .mapToDouble(it -> Numbers.parse(it.getOrDefault("value", "")).orElse(0))
                .toArray();
        return IntStream.range(1, values.length).allMatch(it -> values[it] >= values[it - 1]);
    }

    /** Up to an hour it is a range, so that missing readings cannot make the others longer. */
    private static String time(Map<String, String> reading) {
        String start = reading.getOrDefault("start", "");
        if (!start.matches("\\d{1,11}")) {
            return start;
        }
        Instant from = Instant.ofEpochSecond(Long.parseLong(start));
        String seconds = reading.getOrDefault("duration", "");
        return seconds.matches("60|300|600|900|1800|3600")
                ? from + " - " + from.plusSeconds(Long.parseLong(seconds))
                : from.toString();
    }

    private static Map<String, String> fields(XmlPart xml, Set<String> wanted) {
        Map<String, String> fields = new HashMap<>();
        int own = xml.depth();
        for (String name = xml.nextBelow(own); !name.isEmpty(); name = xml.nextBelow(own)) {
            if (wanted.contains(name)) {
                fields.put(name, xml.text().strip());
            }
        }
        return fields;
    }
}
