package org.tieline.series.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.table.Headings;
import org.tieline.series.table.NumberText;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** What a whole column holds, which decides its role. */
final class ColumnProfile {
    /** After so many cells of plain text, or of numbers, a column is not going to be dates. */
    private static final int ENOUGH = 50;

    private static final Pattern HOUR_LABEL =
            Pattern.compile("(?i)(?:HE|HB|H|hour|hr)?[ _]?(\\d\\d?)(?::00(?::00)?)?\\h?(x|\\*|dst|b)?");

    private static final Pattern JOINT =
            Pattern.compile("(?<=[a-z])(?=[A-Z])|(?i)(?<=^(?:gmt|utc))(?=[a-z])|(?<=[a-z])(?=(?:gmt|utc)$)");

    private final int index;
    private final String heading;
    private final String key;
    private final String words;
    private final StampParser parser = new StampParser();
    private long numbers;
    private long texts;
    private long dates;
    private long clocks;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private boolean timeOfDay;
    private boolean midnightAs24;
    private boolean offsets;
    private boolean ranges;
    private boolean dayFirst = true;
    private boolean monthFirst = true;
    private String firstDoubt = "";
    private long doubtLine;
    private String first = "";
    private boolean constant = true;

    ColumnProfile(int index, String heading) {
        this.index = index;
        this.heading = heading;
        this.key = Headings.key(heading);
        this.words = Headings.key(JOINT.matcher(heading).replaceAll(" "));
    }

    void add(String text, long line) {
        if (NumberText.isMissing(text)) {
            return;
        }
        first = first.isEmpty() ? text : first;
        constant = constant && first.equals(text);
        Stamp stamp = dates + clocks > 0 || numbers + texts < ENOUGH ? parser.parse(text) : null;
        if (stamp != null) {
            add(stamp, text, line);
        } else if (texts < numbers + ENOUGH && NumberText.isNumber(text)) {
            numbers++;
            if (text.length() <= 2 || text.length() <= 4 && text.chars().allMatch(Character::isDigit)) {
                int whole = text.chars().allMatch(Character::isDigit) ? Integer.parseInt(text) : -1;
                least = Math.min(least, whole);
                most = Math.max(most, whole);
            }
        } else {
            texts++;
            int hour = texts < 10 * ENOUGH ? hourOf(text) : Stamp.NONE;
            least = hour == Stamp.NONE ? least : Math.min(least, hour);
            most = Math.max(most, hour);
        }
    }

    private void add(Stamp stamp, String text, long line) {
        dates += stamp.hasDate() ? 1 : 0;
        clocks += stamp.hasDate() ? 0 : 1;
        timeOfDay |= stamp.hasTime() && stamp.timeMs() != 0 || stamp.end() != null;
        midnightAs24 |= stamp.timeMs() == Stamp.DAY_MS;
        ranges |= stamp.end() != null;
        offsets |= stamp.offsetS() != Stamp.NONE;
        if (stamp.hasDate() && stamp.dayFirst() != stamp.monthFirst()) {
            dayFirst &= stamp.dayFirst() != Stamp.NONE;
            monthFirst &= stamp.monthFirst() != Stamp.NONE;
            doubtLine = firstDoubt.isEmpty() ? line : doubtLine;
            firstDoubt = firstDoubt.isEmpty() ? text : firstDoubt;
        }
    }

    /** The number in "7", "HE07" or "02X"; {@link Stamp#NONE} if there is none. */
    static int hourOf(String text) {
        Matcher label = HOUR_LABEL.matcher(text);
        return label.matches() ? Integer.parseInt(label.group(1)) : Stamp.NONE;
    }

    int index() {
        return index;
    }

    String heading() {
        return heading;
    }

    String key() {
        return key;
    }

    /** The key with joined words parted: "GMTIntervalEnd" gives {@code gmt_interval_end}. */
    String words() {
        return words;
    }

    boolean isConstant() {
        return constant;
    }

    /** For messages. */
    String label() {
        return heading.isEmpty() ? "column " + (index + 1) : Wording.quote(heading);
    }

    /** The first cell that has a value. */
    String first() {
        return first;
    }

    @Nullable
    Stamp parse(String text) {
        return parser.parse(text);
    }

    boolean isEmpty() {
        return first.isEmpty();
    }

    boolean holdsDates() {
        return dates > 0 && dates >= numbers + texts + clocks;
    }

    boolean holdsClockTimes() {
        return clocks > 0 && clocks >= numbers + texts + dates;
    }

    boolean holdsNumbers() {
        return numbers > 0 && numbers >= texts + dates + clocks;
    }

    boolean holdsText() {
        return !isEmpty() && !holdsNumbers() && !holdsDates() && !holdsClockTimes();
    }

    /** Whether any time in it is not midnight. */
    boolean hasTimeOfDay() {
        return timeOfDay;
    }

    boolean hasMidnightAs24() {
        return midnightAs24;
    }

    boolean holdsRanges() {
        return ranges;
    }

    boolean hasOffsets() {
        return offsets;
    }

    /** The least of its small whole numbers, such as hours. */
    double least() {
        return least;
    }

    double most() {
        return most;
    }

    /** Whether its dates have the month first, by the option, the dates themselves or the operator's habit. */
    boolean isMonthFirst(ReadOptions options, Optional<Convention> convention, Place place) {
        if (options.get(ReadOption.DATES).isPresent()) {
            return options.is(ReadOption.DATES, "month-first");
        }
        if (firstDoubt.isEmpty() || dayFirst != monthFirst) {
            return monthFirst;
        }
        if (dayFirst && key.matches("(.*_)?(mm_dd|dd_mm)_yy.*")) {
            return key.contains("mm_dd");
        }
        if (dayFirst && convention.isPresent()) {
            return convention.get().monthFirst();
        }
        throw new InputException(
                place.atLine(doubtLine).in(heading.isEmpty() ? label() : "column " + label()),
                dayFirst
                        ? Wording.quote(firstDoubt) + " could have the day or the month first. Settle it with "
                                + ReadOption.DATES.offer() + "."
                        : "Some dates in this column have the day first and others the month. Write them all one way.");
    }
}
