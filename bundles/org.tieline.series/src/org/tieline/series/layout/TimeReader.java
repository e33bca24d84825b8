package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.series.layout.Layout.Part;
import org.tieline.series.table.RawRow;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.TableReader;

/** Puts the time of a row together from its columns. */
final class TimeReader {
    private static final Pattern MADE_ON =
            Pattern.compile("(?i)export|creat|generated|print|publish|download|updated|run date");
    private static final double DAYS_TO_1970 = 25_569;

    /**
     * A time as the file gives it, before any zone is applied.
     *
     * @param clockMs the clock's reading, counted as if it were UTC
     * @param elapsedMs time that has passed since then, for periods that count on through a change of the clocks
     * @param offsetS from UTC, or {@link Stamp#NONE}
     * @param repeated whether the file marks it as the second pass through an hour
     * @param spanMs its length if the file states it, or else 0
     */
    record Label(long clockMs, int elapsedMs, int offsetS, boolean repeated, int spanMs) {}

    private final TableReader table;
    private final Layout layout;
    private final ReadOptions options;
    private final Optional<Convention> convention;
    private final boolean monthFirst;
    private final int titleDay;
    private final int stepMs;
    /** The number of the first hour, or period, of a day. */
    private final int firstHour;

    private final int firstPeriod;

    TimeReader(TableReader table, Layout layout, ReadOptions options, Optional<Convention> convention) {
        this.table = table;
        this.layout = layout;
        this.options = options;
        this.convention = convention;
        Optional<ColumnProfile> title = layout.isDated() ? Optional.empty() : titleDate(table);
        this.monthFirst = layout.part(Part.DATE)
                .or(() -> title)
                .map(it -> it.isMonthFirst(options, convention, table.place()))
                .orElse(false);
        this.titleDay = title.map(it -> day(Objects.requireNonNull(it.parse(it.first()))))
                .orElse(Stamp.NONE);
        this.firstHour = layout.part(Part.HOUR).map(this::firstHour).orElse(0);
        this.firstPeriod =
                layout.part(Part.PERIOD).filter(it -> it.least() == 0).isPresent() ? 0 : 1;
        this.stepMs = statedStepMs();
    }

    /** The date above a table that has none of its own, as a column of one cell. Two dates leave it open. */
    static Optional<ColumnProfile> titleDate(TableReader table) {
        List<ColumnProfile> found = new ArrayList<>();
        List<ColumnProfile> bare = new ArrayList<>();
        for (RawRow row : table.titles()) {
            // The day on which a report was made is not the day that it covers.
            for (String cell : row.cells().stream().anyMatch(MADE_ON.asPredicate()) ? List.<String>of() : row.cells()) {
                ColumnProfile one = new ColumnProfile(0, "");
                one.add(cell.replaceFirst("^[^:\\d]*:\\h*", ""), row.line());
                if (one.holdsDates() && !one.hasTimeOfDay()) {
                    (one.first().equals(cell) ? bare : found).add(one);
                }
            }
        }
        // A date that stands alone outranks one such as "As of: 2030-01-31".
        List<ColumnProfile> best = bare.isEmpty() ? found : bare;
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    private int firstHour(ColumnProfile hour) {
        if (options.get(ReadOption.LABELS).isPresent()) {
            return options.is(ReadOption.LABELS, "ending")
                            && layout.part(Part.MINUTE).isEmpty()
                    ? 1
                    : 0;
        }
        if (layout.part(Part.MINUTE).isPresent() || hour.key().matches("hb|.*(begin|start).*")) {
            return 0;
        }
        if (Layout.saysEnding(hour)
                || hour.least() > 0 && (hour.most() >= 24 || hour.key().startsWith("delivery"))) {
            return 1;
        }
        if (hour.least() == 0) {
            return 0;
        }
        throw new InputException(
                table.place(hour.index()),
                "Its hours could run from 0 to 23 or from 1 to 24. Settle it with " + ReadOption.LABELS.offer() + ".");
    }

    /** The length of numbered intervals; 0 where the times themselves show the step. */
    private int statedStepMs() {
        Optional<ColumnProfile> period = layout.part(Part.PERIOD);
        boolean hourly =
                layout.part(Part.HOUR).isPresent() || layout.part(Part.CLOCK).isPresent();
        if (period.isEmpty() && layout.hours().isEmpty()) {
            return layout.part(Part.HOUR).isPresent()
                            && layout.part(Part.MINUTE).isEmpty()
                    ? Stamp.HOUR_MS
                    : 0;
        }
        int count = period.map(it -> (int) it.most() + 1 - firstPeriod).orElse(0);
        int shown = layout.hours().map(HourColumns::stepMs).orElseGet(() -> {
            int usual = convention.map(Convention::stepMs).orElse(0);
            if (!hourly) {
                return usual == Stamp.HOUR_MS / 2 && count <= 50 ? usual : HourColumns.stepOfDayWith(count);
            }
            return usual > 0 && count <= Stamp.HOUR_MS / usual
                    ? usual
                    : count > 1 && 60 % count == 0 ? Stamp.HOUR_MS / count : 0;
        });
        long chosen = Math.min(Stamp.DAY_MS, chosenStepMs(options).orElse(shown));
        if (chosen == 0) {
            throw new InputException(
                    table.place(),
                    "Its numbered intervals do not show their length. State it with "
                            + ReadOption.STEP_MINUTES.offer("N") + ".");
        }
        return (int) chosen;
    }

    static OptionalLong chosenStepMs(ReadOptions options) {
        return options.get(ReadOption.STEP_MINUTES).stream()
                .mapToLong(it -> Math.round(Double.parseDouble(it) * 60_000))
                .findFirst();
    }

    /** 0 where the times themselves show the step. */
    int stepMs() {
        return stepMs;
    }

    boolean isMonthFirst() {
        return monthFirst;
    }

    /** Whether hours are numbered from 1, by their end. */
    boolean countsHourEnding() {
        return firstHour == 1
                || layout.hours().filter(it -> it.firstNumber() == 1).isPresent();
    }

    /** Whether the labels that {@link #read} gives are the ends of intervals of the step. Numbered ones never are. */
    boolean givesEnds(long foundStepMs) {
        if (stepMs > 0) {
            return false;
        }
        Optional<ColumnProfile> time = layout.part(Part.CLOCK).or(() -> layout.part(Part.DATE));
        if (time.filter(ColumnProfile::holdsRanges).isPresent()) {
            return false;
        }
        if (options.get(ReadOption.LABELS).isPresent()) {
            return options.is(ReadOption.LABELS, "ending");
        }
        return time.filter(it -> Layout.saysEnding(it) || it.hasMidnightAs24()).isPresent()
                || convention
                        .filter(it -> it.stampsEnds(layout.headingKeys(), foundStepMs))
                        .isPresent();
    }

    /** The time of the current row; of its first column where the hours are columns. */
    Label read() {
        Stamp date = layout.part(Part.DATE).map(this::stamp).orElseGet(this::splitDate);
        Stamp time = layout.part(Part.CLOCK).map(this::stamp).orElse(date);
        long clockMs = (long) day(date) * Stamp.DAY_MS + (time.hasTime() ? time.timeMs() : 0);
        int elapsedMs = 0;
        boolean repeated = layout.part(Part.REPEATED)
                .filter(it -> cell(it).matches("(?i)y|true"))
                .isPresent();
        Optional<ColumnProfile> hour = layout.part(Part.HOUR);
        if (hour.isPresent()) {
            int sinceMidnightMs = (whole(hour.get(), firstHour, 25) - firstHour) * Stamp.HOUR_MS
                    + layout.part(Part.MINUTE)
                            .map(it -> whole(it, 0, 60) * 60_000)
                            .orElse(0);
            // A file that has an hour 25 counts the hours that have passed.
            boolean counted = hour.get().most() - firstHour >= 24
                    && layout.part(Part.MINUTE).isEmpty();
            elapsedMs += counted ? sinceMidnightMs : 0;
            clockMs += counted ? 0 : sinceMidnightMs;
        }
        Optional<ColumnProfile> period = layout.part(Part.PERIOD);
        if (period.isPresent()) {
            boolean inHour = hour.isPresent() || time != date;
            int last = (inHour ? 1 : 25) * Stamp.HOUR_MS / stepMs - 1 + firstPeriod;
            elapsedMs += (whole(period.get(), firstPeriod, last) - firstPeriod) * stepMs;
            clockMs -= layout.part(Part.CLOCK)
                            .filter(it -> Layout.saysEnding(it) || it.hasMidnightAs24())
                            .isPresent()
                    ? Stamp.HOUR_MS
                    : 0;
        }
        return new Label(clockMs, elapsedMs, offsetS(time), repeated, spanMs(time));
    }

    private int offsetS(Stamp time) {
        Optional<ColumnProfile> column = layout.part(Part.OFFSET);
        if (column.isEmpty() || time.offsetS() != Stamp.NONE) {
            return time.offsetS();
        }
        int offsetS = Zones.offsetS(cell(column.get()));
        if (offsetS == Stamp.NONE) {
            throw fault(
                    column.get(),
                    "is not an offset from UTC. Write it as +01:00 or EST, or leave the column out with --map.");
        }
        return offsetS;
    }

    /** By the clock, unless both ends have offsets. */
    private int spanMs(Stamp start) {
        Stamp end = start.end();
        if (end == null || !start.hasTime() || !end.hasTime()) {
            return 0;
        }
        long offsetMs = start.offsetS() == Stamp.NONE || end.offsetS() == Stamp.NONE
                ? 0
                : (end.offsetS() - start.offsetS()) * 1000L;
        long ms = Math.floorMod(end.timeMs() - start.timeMs() - offsetMs, Stamp.DAY_MS);
        return (int) ms;
    }

    private Stamp stamp(ColumnProfile column) {
        Stamp stamp = column.parse(cell(column));
        if (stamp == null && Layout.isNumericDate(column)) {
            stamp = numericDate(column);
        }
        boolean wantsDate = !layout.part(Part.CLOCK).equals(Optional.of(column));
        if (stamp == null || stamp.hasDate() != wantsDate) {
            throw fault(
                    column,
                    wantsDate
                            ? "is not a date or a time. Write it as 2030-01-31T14:00."
                            : "is not a time of day. Write it as 14:00.");
        }
        if (wantsDate && day(stamp) == Stamp.NONE) {
            throw fault(
                    column,
                    "is not a date with the " + (monthFirst ? "month" : "day") + " first. Correct it, or "
                            + ReadOption.DATES.offer() + ".");
        }
        return stamp;
    }

    private @Nullable Stamp numericDate(ColumnProfile column) {
        String text = cell(column);
        if (column.first().matches("\\d{8}")) {
            return column.parse(text + " 00:00");
        }
        double number = Numbers.parse(text.replace(',', '.')).orElse(Double.NaN);
        boolean since1970 = column.first().matches("\\d{10,}");
        double seconds =
                since1970 ? number / (column.first().length() > 10 ? 1000 : 1) : (number - DAYS_TO_1970) * 86_400;
        if (!(Math.abs(seconds) < 1e10)) {
            return null;
        }
        long ms = Math.round(seconds) * 1000;
        int day = (int) Math.floorDiv(ms, Stamp.DAY_MS);
        return new Stamp(day, day, Math.floorMod(ms, Stamp.DAY_MS), since1970 ? 0 : Stamp.NONE, null);
    }

    private Stamp splitDate() {
        int day = titleDay;
        if (layout.isDated()) {
            List<String> cells = Stream.of(Part.YEAR, Part.MONTH, Part.DAY)
                    .map(it -> cell(layout.part(it).orElseThrow()))
                    .toList();
            day = StampParser.day(cells.get(0), cells.get(1), cells.get(2));
            if (day == Stamp.NONE) {
                throw new InputException(
                        table.place(),
                        "Year, month and day are " + Wording.list(cells) + ", which is no date. Correct them.");
            }
        } else if (day == Stamp.NONE) {
            throw new InputException(
                    table.place(),
                    "The date above the table does not fit " + ReadOption.DATES.offer() + ". Correct one of them.");
        }
        return new Stamp(day, day, Stamp.NONE, Stamp.NONE, null);
    }

    private int day(Stamp stamp) {
        return monthFirst ? stamp.monthFirst() : stamp.dayFirst();
    }

    private int whole(ColumnProfile column, int least, int most) {
        double number = table.numberOrNaN(column.index());
        number = Double.isNaN(number) ? ColumnProfile.hourOf(cell(column)) : number;
        if (number != Math.rint(number) || number < least || number > most) {
            throw fault(column, "is not a whole number from " + least + " to " + most + ". Correct it.");
        }
        return (int) number;
    }

    private String cell(ColumnProfile column) {
        return table.text(column.index());
    }

    private InputException fault(ColumnProfile column, String problemAndRemedy) {
        return new InputException(table.place(column.index()), Wording.quote(cell(column)) + " " + problemAndRemedy);
    }
}
