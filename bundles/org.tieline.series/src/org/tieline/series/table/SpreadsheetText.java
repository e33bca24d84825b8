package org.tieline.series.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.base.Numbers;

/** Keeps text the same on its way through a table. */
public final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final char FIRST_COMBINING = 0x300;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})");
    private static final Pattern ESCAPED = Pattern.compile(ESCAPE.pattern() + "_");

    private SpreadsheetText() {}

    /**
     * Spells out what a cell would lose as {@code _x0020_}, the escape of Excel's files: control characters, and spaces
     * at either end, which reading strips.
     */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        boolean composed = compose(text).equals(text);
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean atEnd = at == 0 || at == text.length() - 1;
            boolean lost = atEnd && isSpace(c) || c < ' ' && c != '\n' || c >= 0xFFFE || c > '~' && !composed;
            if (lost
                    || c == '_'
                            && ESCAPE.matcher(text)
                                    .region(at, Math.min(at + 6, text.length()))
                                    .lookingAt()) {
                escaped.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    static String unescape(String cell) {
        return cell.contains("_x")
                ? ESCAPED.matcher(cell)
                        .replaceAll(it ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(it.group(1), 16))))
                : cell;
    }

    /**
     * Without the spaces at its ends, the unbreakable ones and byte-order marks among them, and with its accents
     * composed.
     */
    static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return compose(cell.substring(from, to));
    }

    /** A Mac may store ü as two characters, which would not match the same name in another table. */
    static String compose(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= FIRST_COMBINING) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || c == 0xFEFF);
    }

    /** An apostrophe keeps a spreadsheet from taking text in a CSV file for a formula. Reading removes it again. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** Text that already starts with apostrophes gets one more, so that removing one is always right. */
    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length()
                && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
                && Numbers.parse(text).isEmpty();
    }
}
