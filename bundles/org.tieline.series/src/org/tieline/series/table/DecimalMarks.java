package org.tieline.series.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The decimal marks that the numbers of a sheet prove, for those such as 1,234 that could be read either way. */
final class DecimalMarks {
    private static final int HEADING_ROWS = 10;
    private static final Pattern NAMING = Pattern.compile("id|name|from|to|bus|zone|owner|bends|generator|load");

    private final BitSet points = new BitSet();
    private final BitSet commas = new BitSet();
    /** Columns with as much text as numbers may hold names such as 1.2, and prove nothing for others. */
    private final Map<Integer, Integer> numbersLessTexts = new HashMap<>();

    DecimalMarks(Sheet sheet) {
        this(sheet, Long.MAX_VALUE);
    }

    /** From no more than the first lines. */
    DecimalMarks(Sheet sheet, long lines) {
        try (RawRows rows = sheet.rows()) {
            for (RawRow row = rows.next(); row != null && row.line() <= lines; row = rows.next()) {
                for (int column = 0; column < row.cells().size(); column++) {
                    if (!row.typed().get(column) && !row.text(column).isEmpty()) {
                        add(column, row.text(column));
                    }
                }
            }
        }
    }

    /** The columns of a sheet that nobody has described, less those that are headed as names. */
    static IntPredicate likelyNumeric(Sheet sheet) {
        List<RawRow> top = sheet.top(HEADING_ROWS);
        return column -> top.stream()
                .noneMatch(row -> NAMING.matcher(Headings.key(row.text(column))).matches());
    }

    private void add(int column, String text) {
        // A column that is plainly text costs no more parsing.
        int lead = numbersLessTexts.getOrDefault(column, 0);
        if (lead < -1000) {
            return;
        }
        char mark = NumberText.markOf(text);
        if (mark == '.' || mark == ',') {
            (mark == '.' ? points : commas).set(column);
        }
        numbersLessTexts.put(column, lead + (mark != 0 || NumberText.isNumber(text) ? 1 : -1));
    }

    Set<Character> inColumn(int column) {
        Set<Character> marks = new HashSet<>();
        if (points.get(column)) {
            marks.add('.');
        }
        if (commas.get(column)) {
            marks.add(',');
        }
        return marks;
    }

    /** @param numeric the columns that are meant to hold numbers */
    Set<Character> inSheet(IntPredicate numeric) {
        Set<Character> marks = new HashSet<>();
        // The heading counts as one text.
        numbersLessTexts.forEach(
                (column, lead) -> marks.addAll(lead >= 0 && numeric.test(column) ? inColumn(column) : Set.of()));
        return marks;
    }
}
