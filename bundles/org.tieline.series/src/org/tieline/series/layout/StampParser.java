package org.tieline.series.layout;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the usual spellings of dates and times. It remembers their parts, since a column repeats them. */
final class StampParser {
    private static final String MONTH = "\\p{L}{3,9}\\.?";
    private static final Pattern DATE = Pattern.compile("(?:\\p{L}{3,9},? (?=\\p{L}|\\d{1,2}[ /.-]))??(?:"
            + "(?<y>\\d{4})(?<s>[-/.])(?<m>\\d\\d?)\\k<s>(?<d>\\d\\d?)"
            + "|(?<a>\\d\\d?)(?<t>[-/.]) ?(?<b>\\d\\d?)\\k<t> ?(?<c>\\d{4}|\\d\\d)"
            + "|(?<nd>\\d\\d?)(?:st|nd|rd|th|\\.)?[- /]?(?<nm>" + MONTH + ")[- /,]{0,2}(?<ny>\\d{4}|\\d\\d)"
            + "|(?<um>" + MONTH + ")[- ](?<ud>\\d\\d?)(?:st|nd|rd|th)?[-, ]{1,2}(?<uy>\\d{4}|\\d\\d)"
            + "|(?<compact>(?:19|20)\\d{6})(?=[T :]\\d))(?!\\d)");
    private static final Pattern TIME =
            Pattern.compile("(?i)(?<h>\\d\\d?)(?:(?<s>[:.]?)(?<m>\\d\\d)(?:\\k<s>(?<sec>\\d\\d)"
                    + "(?<fraction>[.,]\\d{1,9})?)?)?\\h?(?:(?<half>[ap])\\.?m\\.?)?"
                    + "\\h?(?<zone>\\(?[-+a-z][^\\[\\h]*)?(?:\\[[\\w/+-]+\\])?");
    private static final Pattern RANGE = Pattern.compile(" (?:-|–|to) |(?<=^\\d\\d:\\d\\d)-(?=\\d\\d:\\d\\d$)");
    private static final Pattern BEFORE_TIME = Pattern.compile("^[Tt ,_:]\\h*");
    private static final Stamp NOTHING = new Stamp(Stamp.NONE, Stamp.NONE, Stamp.NONE, Stamp.NONE, null);
    private static final int LONGEST = 100;
    private static final int MOST_REMEMBERED = 10_000;
    /** Two-digit years from here on are of the last century, as in POSIX. */
    private static final int CENTURY_PIVOT = 69;

    private final Map<String, Stamp> times = new HashMap<>();
    private String lastDateText = "";
    private Stamp lastDate = NOTHING;

    /** Null if it is no date or time. */
    @Nullable
    Stamp parse(String text) {
        if (text.length() < 4 || text.length() > LONGEST) {
            return null;
        }
        if (text.indexOf(':') != text.lastIndexOf(':')
                && (text.indexOf(" - ") > 0
                        || text.indexOf('–') > 0
                        || text.contains(" to ")
                        || text.indexOf('-') == 5)) {
            String[] ends = RANGE.split(text, 2);
            Stamp start = ends.length == 2 ? single(ends[0]) : null;
            if (start != null) {
                Stamp end = single(ends[1]);
                return end == null
                        ? null
                        : new Stamp(start.dayFirst(), start.monthFirst(), start.timeMs(), start.offsetS(), end);
            }
        }
        return single(text);
    }

    private @Nullable Stamp single(String text) {
        int length = lastDateText.length();
        if (length == 0
                || !text.startsWith(lastDateText)
                || text.length() > length && Character.isDigit(text.charAt(length))) {
            Matcher date = DATE.matcher(text);
            if (!date.lookingAt()) {
                // On its own a time needs a colon or a half of the day, or any number would be one.
                Stamp time = text.indexOf(':') > 0 || text.matches("(?i)\\d\\d? ?[ap]m") ? time(" " + text) : NOTHING;
                return time.hasTime() ? time : null;
            }
            lastDateText = date.group();
            lastDate = date(date);
        }
        if (!lastDate.hasDate() || text.length() == lastDateText.length()) {
            return lastDate.hasDate() ? lastDate : null;
        }
        Stamp time = time(text.substring(lastDateText.length()));
        return time.hasTime()
                ? new Stamp(lastDate.dayFirst(), lastDate.monthFirst(), time.timeMs(), time.offsetS(), null)
                : null;
    }

    private static Stamp date(Matcher date) {
        if (date.group("a") != null) {
            int dayFirst = day(date.group("c"), date.group("b"), date.group("a"));
            // Nobody writes the month first with dots.
            int monthFirst =
                    date.group("t").equals(".") ? dayFirst : day(date.group("c"), date.group("a"), date.group("b"));
            return new Stamp(dayFirst, monthFirst, Stamp.NONE, Stamp.NONE, null);
        }
        String compact = date.group("compact");
        int day;
        if (compact != null) {
            day = day(compact.substring(0, 4), compact.substring(4, 6), compact.substring(6));
        } else if (date.group("y") != null) {
            day = day(date.group("y"), date.group("m"), date.group("d"));
        } else {
            String form = date.group("nd") != null ? "n" : "u";
            day = day(date.group(form + "y"), date.group(form + "m"), date.group(form + "d"));
        }
        return new Stamp(day, day, Stamp.NONE, Stamp.NONE, null);
    }

    /** Days since 1970, or {@link Stamp#NONE}. The month is a number or an English name. */
    static int day(String year, String month, String day) {
        try {
            int number = Integer.parseInt(year);
            int full = year.length() > 2 ? number : number + (number < CENTURY_PIVOT ? 2000 : 1900);
            return full < 1000 || full > 9998
                    ? Stamp.NONE
                    : (int) LocalDate.of(full, month(month), Integer.parseInt(day))
                            .toEpochDay();
        } catch (DateTimeException | NumberFormatException noDate) {
            return Stamp.NONE;
        }
    }

    private static int month(String text) {
        if (text.length() < 3) {
            return Integer.parseInt(text);
        }
        String name = text.replace(".", "").toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(it -> it.name().startsWith(name))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private Stamp time(String text) {
        if (times.size() > MOST_REMEMBERED) {
            times.clear();
        }
        return times.computeIfAbsent(text, StampParser::readTime);
    }

    private static Stamp readTime(String text) {
        Matcher before = BEFORE_TIME.matcher(text);
        Matcher time = TIME.matcher(before.lookingAt() ? text.substring(before.end()) : "");
        if (!time.matches()) {
            return NOTHING;
        }
        int hour = Integer.parseInt(time.group("h"));
        int minute = Integer.parseInt(Objects.requireNonNullElse(time.group("m"), "0"));
        int second = Integer.parseInt(Objects.requireNonNullElse(time.group("sec"), "0"));
        double fraction = Double.parseDouble(
                Objects.requireNonNullElse(time.group("fraction"), "0").replace(',', '.'));
        String half = time.group("half");
        int fullHour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        int ms = ((fullHour * 60 + minute) * 60 + second) * 1000 + (int) Math.round(fraction * 1000);
        // ERCOT marks the hour that repeats with DST, and the order of the rows says as much.
        String zone = "DST".equals(time.group("zone")) ? null : time.group("zone");
        int offsetS = zone == null ? Stamp.NONE : Zones.offsetS(zone);
        boolean wrong = minute > 59
                || second > 59
                || ms > Stamp.DAY_MS
                || half != null && hour > 12
                || zone != null && offsetS == Stamp.NONE;
        return wrong ? NOTHING : new Stamp(Stamp.NONE, Stamp.NONE, ms, offsetS, null);
    }
}
