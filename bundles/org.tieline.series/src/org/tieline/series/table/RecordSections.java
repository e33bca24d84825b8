package org.tieline.series.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/**
 * Text whose rows start with a record type, as AEMO publishes it: C for a comment, I for headings and D for data. The
 * next three cells name the report and its version. Each report becomes a sheet.
 */
final class RecordSections {
    private static final int PREFIX = 4;

    private RecordSections() {}

    static boolean appearIn(Sheet whole) {
        List<RawRow> rows =
                whole.top(10).stream().filter(row -> !row.text(0).equals("C")).toList();
        return rows.size() >= 2
                && rows.get(0).text(0).equals("I")
                && rows.get(1).text(0).equals("D")
                && rows.get(0).cells().size() > PREFIX
                && report(rows.get(0)).equals(report(rows.get(1)));
    }

    private static String report(RawRow row) {
        return (row.text(1) + " " + row.text(2)).strip();
    }

    static List<Sheet> of(Sheet whole) {
        Map<String, List<String>> headings = new LinkedHashMap<>();
        try (RawRows rows = whole.rows()) {
            for (RawRow row = rows.next(); row != null; row = rows.next()) {
                Place place = whole.place().atLine(row.line());
                if (row.text(0).equals("I")) {
                    List<String> cells = row.cells();
                    if (!headings.computeIfAbsent(report(row), it -> cells).equals(cells)) {
                        throw new InputException(
                                place,
                                "The report " + Wording.quote(report(row))
                                        + " changes its columns here. Split the file.");
                    }
                } else if (!row.text(0).equals("C")
                        && !(row.text(0).equals("D") && headings.containsKey(report(row)))) {
                    throw new InputException(
                            place,
                            "This is no C, I or D record of a report that has headings. Correct it, or remove it.");
                }
            }
        }
        return headings.keySet().stream()
                .map(name -> new Sheet(name, whole.place(), whole.delimiter(), () -> section(whole.rows(), name)))
                .toList();
    }

    private static RawRows section(RawRows all, String name) {
        return new RawRows() {
            private String wanted = "I";

            @Override
            public @Nullable RawRow next() {
                for (RawRow row = all.next(); row != null; row = all.next()) {
                    if (row.text(0).equals(wanted) && report(row).equals(name)) {
                        wanted = "D";
                        int size = row.cells().size();
                        return new RawRow(row.line(), row.cells().subList(Math.min(PREFIX, size), size), row.typed());
                    }
                }
                return null;
            }

            @Override
            public void close() {
                all.close();
            }
        };
    }
}
