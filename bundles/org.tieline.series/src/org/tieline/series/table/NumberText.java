package org.tieline.series.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.tieline.base.Numbers;

/** Numbers as people and spreadsheets write them. NaN stands for text that is no number. */
public final class NumberText {
    private static final String CURRENCY =
            "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|AUD|CAD|NZD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł)";
    private static final Pattern DRESSED =
            Pattern.compile("(?<sign>[-+]?)\\h?(?:" + CURRENCY + "\\h*)?(?<inner>[-+]?)(?<open>\\(?)"
                    + "(?<digits>[\\d.,](?:[\\d.,'’\\h]*[\\d.,])?)(?<power>[eE][-+]?\\d{1,3})?"
                    + "(?<close>\\)?)\\h*(?:(?<percent>%)|"
                    + CURRENCY + ")?(?<after>-?)");
    /** In threes, or in twos before the last three as in India. */
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([^\\d])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");

    private static final Pattern MISSING =
            Pattern.compile("(?i)|nan|n/?a|n\\.a\\.|n/e|null|none|-+|–|—|#(n/a|div/0!|value!|ref!|num!|name\\?|null!)");
    private static final int LONGEST = 80;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS =
            DoubleStream.iterate(1, it -> it * 10).limit(EXACT_DIGITS + 1).toArray();

    private NumberText() {}

    /** Whether it is one of the usual words for a value that is not there. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || !Character.isDigit(text.charAt(text.length() - 1))
                        && MISSING.matcher(text).matches();
    }

    /** Whether it is a number with either decimal mark. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
    }

    /**
     * Takes thousands separators, currency signs, percent, and a minus written as brackets or at the end.
     *
     * @param mark the decimal mark
     */
    static double parse(String text, char mark) {
        double plain = parsePlain(text, mark);
        if (!Double.isNaN(plain) || text.isEmpty() || text.length() > LONGEST) {
            return plain;
        }
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = DRESSED.matcher((bracketed ? "-" + text.substring(1, text.length() - 1) : text)
                .replace('−', '-')
                .replace('–', '-'));
        if (!parts.matches()
                || parts.group("open").length() != parts.group("close").length()) {
            return Double.NaN;
        }
        String signs = parts.group("sign") + parts.group("inner") + parts.group("open") + parts.group("after");
        String digits = ungroup(parts.group("digits"), mark) + Objects.requireNonNullElse(parts.group("power"), "");
        if (signs.length() > 1 || Numbers.parse(digits).isEmpty()) {
            return Double.NaN;
        }
        // In decimal, so that 7% is the same number as 0.07.
        double size = new BigDecimal(digits)
                .scaleByPowerOfTen(parts.group("percent") == null ? 0 : -2)
                .doubleValue();
        return signs.isEmpty() || signs.equals("+") ? size : 0.0 - size;
    }

    private static String ungroup(String digits, char mark) {
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        return (GROUPED.matcher(whole).matches() ? whole.replaceAll("\\D", "") : whole.replace('.', '?'))
                + (at < 0 ? "" : "." + digits.substring(at + 1));
    }

    /** Digits with at most a minus and the mark. Years of data are read so, with no pattern. */
    private static double parsePlain(String text, char mark) {
        long digits = 0;
        int count = 0;
        int markAt = -1;
        boolean negative = text.startsWith("-");
        for (int at = negative ? 1 : 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + c - '0';
                count++;
            } else if (c == mark && markAt < 0) {
                markAt = count;
            } else {
                return Double.NaN;
            }
        }
        if (count == 0 || count > EXACT_DIGITS) {
            return Numbers.parse(text.replace(mark, '.')).orElse(Double.NaN);
        }
        // Both operands are exact, so the quotient is the nearest double.
        double size = digits / POWERS[markAt < 0 ? 0 : count - markAt];
        return negative ? 0.0 - size : size;
    }

    /** The one decimal mark with which the text is a number, '?' if the mark changes it, or else 0. */
    static char markOf(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0) {
            return 0;
        }
        char seen = text.charAt(last);
        if (!Double.isNaN(parsePlain(text, seen))) {
            // It could group thousands only before three digits, and after one to three that do not start with 0.
            int first = text.startsWith("-") ? 1 : 0;
            return text.length() - last == 4 && last > first && last <= first + 3 && text.charAt(first) != '0'
                    ? '?'
                    : seen;
        }
        boolean point = !Double.isNaN(parse(text, '.'));
        boolean comma = !Double.isNaN(parse(text, ','));
        if (point == comma) {
            return point ? '?' : 0;
        }
        return point ? '.' : ',';
    }
}
