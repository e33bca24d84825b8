package org.tieline.series.layout;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.TimeSeries;
import org.tieline.series.table.Headings;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.Reading;
import org.tieline.series.table.Sheet;
import org.tieline.series.table.TableFile;
import org.tieline.series.table.TableReader;

/**
 * The series of a file, or of some sheets.
 *
 * @param series by name, in the file's order
 * @param zone the zone that the user, the file or its operator gives it
 */
public record SeriesFile(Map<String, TimeSeries> series, Optional<ZoneId> zone) {
    /**
     * Reads every sheet that has dated series. With more than one, each name starts with its sheet's.
     *
     * @param zone the zone of clock times about which nothing else is known; empty for UTC
     */
    public static SeriesFile read(Path file, Reading reading, Optional<ZoneId> zone) {
        try (TableFile opened = reading.open(file)) {
            List<SheetSeries> sheets = choose(opened, reading, Place.of(file));
            Optional<ZoneId> home =
                    reading.options().get(ReadOption.TIME_ZONE).map(ZoneId::of).or(sheets.get(0)::homeZone);
            Map<String, TimeSeries> all = new LinkedHashMap<>();
            Map<String, List<String>> sheetsByFindings = new LinkedHashMap<>();
            for (SheetSeries sheet : sheets) {
                String prefix = sheets.size() > 1 ? sheet.sheet().name().strip() + " " : "";
                sheet.read(zone.or(() -> home).orElse(ZoneId.of("UTC"))).forEach((name, values) -> {
                    if (all.put(prefix + name, values) != null) {
                        throw new InputException(
                                sheet.sheet().place(),
                                "Two series are named " + Wording.quote(prefix + name) + ". Rename one.");
                    }
                });
                sheetsByFindings
                        .computeIfAbsent(String.join(" ", sheet.findings()), it -> new ArrayList<>())
                        .add(sheet.sheet().name());
            }
            sheetsByFindings.remove("");
            sheetsByFindings.forEach((findings, names) -> reading.note(file.getFileName()
                    + (opened.sheets().size() > 1 ? ", " + Wording.list(names) : "") + ": " + findings));
            return new SeriesFile(all, home);
        }
    }

    /** Reads one sheet, which must hold series. Its zone is the one that its offsets show, if any. */
    public static SeriesFile read(Sheet sheet, Reading reading, ZoneId zone) {
        SheetSeries reader = new SheetSeries(sheet, reading);
        Map<String, TimeSeries> series = reader.read(zone);
        if (!reader.findings().isEmpty()) {
            reading.note(sheet.place() + ": " + String.join(" ", reader.findings()));
        }
        return new SeriesFile(series, reader.zoneOfOffsets());
    }

    private static List<SheetSeries> choose(TableFile file, Reading reading, Place place) {
        List<Sheet> sheets = file.sheets();
        Optional<String> wanted = reading.options().get(ReadOption.SHEET);
        if (wanted.isPresent()) {
            List<String> names = sheets.stream().map(it -> it.name().strip()).toList();
            String name = Headings.match(wanted.get(), names)
                    .orElseThrow(() -> new InputException(
                            place,
                            "It has no sheet " + Wording.quote(wanted.get()) + ". "
                                    + Wording.suggest(wanted.get(), names)));
            sheets = List.of(sheets.get(names.indexOf(name)));
        }
        if (sheets.size() == 1) {
            return List.of(new SheetSeries(sheets.get(0), reading));
        }
        List<SheetSeries> filled = sheets.stream()
                .filter(it -> !reading.options().tableName(it.name()).isEmpty()
                        && !it.top(1).isEmpty())
                .map(it -> new SheetSeries(it, reading))
                .toList();
        List<SheetSeries> dated =
                filled.stream().filter(it -> it.isDated() && it.hasValues()).toList();
        if (filled.size() == 1) {
            return filled;
        }
        if (dated.isEmpty()) {
            throw new InputException(
                    place,
                    "No sheet is named 'buses', and none has dated series. Name the sheets of a grid with --table, or"
                            + " choose one of series with "
                            + ReadOption.SHEET.offer("NAME") + ".");
        }
        if (dated.size() < filled.size()) {
            reading.note(place + ": These sheets have no dated series, and were not read: "
                    + Wording.list(filled.stream()
                            .filter(it -> !dated.contains(it))
                            .map(it -> it.sheet().name())
                            .toList())
                    + ".");
        }
        return dated;
    }

    /**
     * What a sheet of series looks like, for a preview.
     *
     * @param roles by column: "time", "name", "value", or empty for one that is not used
     */
    public record Shape(TableReader table, List<String> roles) {}

    /** Finds the headings and their roles, whether or not the values can be read. */
    public static Shape shapeOf(Sheet sheet, Reading reading, ZoneId zone) {
        SheetSeries reader = new SheetSeries(sheet, reading);
        try {
            reader.read(zone);
        } catch (InputException reportedByTheImport) {
            // Only the columns that name series stay unknown.
            reader.findings().clear();
        }
        return new Shape(
                reader.table(),
                IntStream.range(0, reader.table().headings().size())
                        .mapToObj(it -> reader.roles().getOrDefault(it, ""))
                        .toList());
    }
}
