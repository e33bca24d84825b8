package org.tieline.series.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
                .map(name -> firstThenData(whole, name, "I", row -> report(row).equals(name), PREFIX))
                .toList();
    }

    /** ISO New England's reports have H for headings, then another H with units, and end in a T. */
    static Optional<Sheet> headedByH(Sheet whole) {
        List<RawRow> top = whole.top(30);
        String types = top.stream().map(it -> it.text(0)).collect(Collectors.joining());
        return types.matches("C+H+[CDT]*D[CDHT]*") && types.length() == top.size()
                ? Optional.of(firstThenData(whole, whole.name(), "H", row -> true, 0))
                : Optional.empty();
    }

    private static Sheet firstThenData(
            Sheet whole, String name, String headingType, Predicate<RawRow> belongs, int prefix) {
        return whole.rewritten(name, () -> {
            String[] wanted = {headingType};
            return row -> {
                if (!row.text(0).equals(wanted[0]) || !belongs.test(row)) {
                    return List.of();
                }
                wanted[0] = "D";
                return row.cells()
                        .subList(
                                Math.min(prefix, row.cells().size()),
                                row.cells().size());
            };
        });
    }
}
