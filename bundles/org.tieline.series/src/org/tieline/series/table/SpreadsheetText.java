package org.tieline.series.table;

import org.tieline.base.Numbers;

/** Keeps a spreadsheet from taking text in a CSV file for a formula, by an apostrophe that reading removes again. */
final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private SpreadsheetText() {}

    static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static String unguard(String cell) {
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
