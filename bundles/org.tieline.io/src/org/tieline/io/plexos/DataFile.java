package org.tieline.io.plexos;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.io.Values;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.Headings;
import org.tieline.series.table.Limits;
import org.tieline.series.table.Reading;
import org.tieline.series.table.TableFile;
import org.tieline.series.table.TableReader;

/**
 * A data file, as the mean of each name's values in each interval. Columns such as Name, Year, Month, Day, Period,
 * DateTime and Pattern place a row. The others hold values, and are headed Value, or by an object, a period or a
 * pattern.
 */
final class DataFile {
    private static final Set<String> KEYS =
            Set.of("name", "year", "month", "day", "period", "datetime", "date_time", "pattern", "timeslice", "band");

    /** For each interval: the values, each by its share of the time, and the seconds that they cover. */
    private record Sums(double[] values, double[] seconds) {}

    private final TableReader table;
    private final TimeAxis axis;
    private final TimePatterns patterns;
    private final List<String> keys;
    private final int[] columns;
    private final boolean periodsAcross;
    private final Map<String, Sums> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, InputException> faults = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long stepS;

    DataFile(Path path, Reading reading, TimeAxis axis, TimePatterns patterns) {
        this.axis = axis;
        this.patterns = patterns;
        try (TableFile file = reading.open(path);
                TableReader opened = new TableReader(file.sheets().get(0), reading, TableReader.knowing(KEYS))) {
            this.table = opened;
            this.keys = opened.headings().stream().map(Headings::key).toList();
            this.columns = IntStream.range(0, keys.size())
                    .filter(at -> !keys.get(at).isEmpty() && !KEYS.contains(keys.get(at)))
                    .toArray();
            this.periodsAcross = has("day")
                    && !has("period")
                    && columns.length > 1
                    && 1440 % columns.length == 0
                    && (columns.length >= 24 || has("name"))
                    && IntStream.range(0, columns.length)
                            .allMatch(at -> keys.get(columns[at]).matches("0*" + (at + 1)));
            if (keys.stream().noneMatch(KEYS::contains)
                    || has("period") && !has("day")
                    || has("day") && !has("month")
                    || has("month") && !has("year")) {
                throw new InputException(
                        opened.place(),
                        "Its layout is not known. Give it the columns Year, Month, Day and Period, or DateTime, or"
                                + " Pattern, or Name.");
            }
            read();
        }
    }

    private boolean has(String key) {
        return keys.contains(key);
    }

    private String text(String key) {
        return has(key) ? table.text(keys.indexOf(key)) : "";
    }

    private boolean isDated() {
        return has("year") || has("datetime") || has("date_time");
    }

    private int whole(String key) {
        double number = has(key) ? table.number(keys.indexOf(key)) : 1;
        if (number != Math.rint(number) || number < 1 || number > 86_400) {
            throw new InputException(table.place(keys.indexOf(key)), "It must be a whole number from 1. Correct it.");
        }
        return (int) number;
    }

    private void read() {
        table.setNumeric(at -> Arrays.binarySearch(columns, at) >= 0);
        stepS = periodsAcross
                ? 86_400 / columns.length
                : has("period") ? periodS() : has("year") || !isDated() ? 0 : stampStepS();
        while (table.next()) {
            table.requireHeadingsFrom(0);
            if (whole("band") > 1) {
                throw new InputException(
                        table.place(), "It has several bands, and only one is read. Keep the rows of one band.");
            }
            long startS = isDated() ? start().toEpochSecond(ZoneOffset.UTC) : 0;
            for (int at = 0; at < columns.length; at++) {
                if (!table.text(columns[at]).isEmpty()) {
                    addCell(columns[at], startS + (periodsAcross ? at * stepS : 0));
                }
            }
        }
    }

    private long periodS() {
        int most = 1;
        while (table.next()) {
            most = Math.max(most, whole("period"));
        }
        if (86_400 % most != 0) {
            throw new InputException(
                    table.place(),
                    "Its " + most + " periods do not divide a day. The file may be cut short; get it again.");
        }
        return 86_400 / most;
    }

    /** The shortest time between rows. */
    private long stampStepS() {
        long least = Long.MAX_VALUE;
        long before = Long.MIN_VALUE / 2;
        while (table.next()) {
            long now = start().toEpochSecond(ZoneOffset.UTC);
            least = now == before ? least : Math.min(least, Math.abs(now - before));
            before = now;
        }
        return least > Integer.MAX_VALUE ? axis.step().toSeconds() : least;
    }

    private LocalDateTime start() {
        if (!has("year")) {
            return Datum.time(text("datetime") + text("date_time"), table.place());
        }
        try {
            return LocalDate.of(whole("year"), whole("month"), whole("day"))
                    .atStartOfDay()
                    .plusSeconds((whole("period") - 1) * stepS);
        } catch (DateTimeException e) {
            throw new InputException(table.place(), "There is no such date. Correct it.");
        }
    }

    private void addCell(int column, long startS) {
        String heading = table.headings().get(column);
        boolean plain = periodsAcross || keys.get(column).equals("value");
        String name = has("name") ? text("name") : plain ? "" : heading;
        if ((long) byName.size() * axis.count() > Limits.SERIES_VALUES / 2) {
            throw Limits.exceeded(
                    table.place(), "It has too many values", Wording.count(Limits.SERIES_VALUES / 2, "value"));
        }
        Sums sums = byName.computeIfAbsent(name, it -> new Sums(new double[axis.count()], new double[axis.count()]));
        double value = table.numberOrNaN(column);
        if (Double.isNaN(value)) {
            // A column of remarks is no fault unless an object asks for it.
            faults.computeIfAbsent(
                    name,
                    it -> new InputException(
                            table.place(column),
                            Wording.quote(table.text(column)) + " is not a number. Write it as 1234.5."));
            return;
        }
        String pattern = has("name") && !plain ? heading : text("pattern") + text("timeslice");
        long intervalS = axis.step().toSeconds();
        long fromS = isDated() ? startS - axis.start().toEpochSecond() : 0;
        long toS = isDated() ? fromS + lengthS(startS) : intervalS * axis.count();
        BitSet within = patterns.of(pattern, table.place());
        for (int t = within.nextSetBit((int) Math.min(axis.count(), Math.max(0, fromS) / intervalS));
                t >= 0 && t * intervalS < toS;
                t = within.nextSetBit(t + 1)) {
            long seconds = Math.min(toS, (t + 1) * intervalS) - Math.max(fromS, t * intervalS);
            sums.values()[t] += value * ((double) seconds / intervalS);
            sums.seconds()[t] += seconds;
            if (sums.seconds()[t] > intervalS) {
                throw new InputException(
                        table.place(column), "An earlier row has a value for " + axis.label(t) + " too. Remove one.");
            }
        }
    }

    private long lengthS(long startS) {
        LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(startS, 86_400));
        return stepS > 0 ? stepS : 86_400L * (has("day") ? 1 : has("month") ? day.lengthOfMonth() : day.lengthOfYear());
    }

    /** The values for an object, or those that the file has for any. NaN where they do not cover an interval. */
    Optional<double[]> values(String name) {
        InputException fault = faults.get(byName.containsKey(name) ? name : "");
        if (fault != null) {
            throw fault;
        }
        return Optional.ofNullable(byName.get(name))
                .or(() -> Optional.ofNullable(byName.get("")))
                .map(it -> Values.join(
                        it.values(),
                        it.seconds(),
                        (value, seconds) -> seconds == axis.step().toSeconds() ? value : Double.NaN));
    }

    /** Whether an interval without a value is a gap, and not just outside its patterns. */
    boolean isSeries() {
        return isDated() && !has("pattern") && !has("timeslice");
    }
}
