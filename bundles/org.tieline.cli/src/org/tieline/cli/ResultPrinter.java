package org.tieline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.series.Times;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Check;
import org.tieline.study.result.Column;
import org.tieline.study.result.Metric;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;

/** Prints the headline table and the metrics of any result. */
final class ResultPrinter {
    private static final int MOST_ROWS = 30;
    private static final int MOST_COLUMNS = 8;

    private final StudyRun run;
    private final PrintWriter out;

    ResultPrinter(StudyRun run, PrintWriter out) {
        this.run = run;
        this.out = out;
    }

    void printResults() {
        StudyResult result = run.result();
        out.println(run.input().data().title() + ": " + result.title());
        out.println(result.solverStatus());
        result.tables().stream().findFirst().ifPresent(this::print);
        out.println();
        List<Metric> metrics = result.metrics().stream()
                .filter(metric -> !Double.isNaN(metric.value()) || metric.isUnknown())
                .toList();
        printColumns(List.of(
                pad(metrics.stream().map(Metric::label).toList(), false),
                pad(
                        metrics.stream()
                                .map(metric -> metric.isUnknown() ? "not known" : format(metric.value(), metric.unit()))
                                .toList(),
                        true),
                metrics.stream()
                        .map(metric -> metric.isUnknown() ? "" : run.unit(metric.unit()))
                        .toList()));
        out.println();
        out.println(result.checks().stream().filter(Check::passed).count() + " of "
                + Wording.count(result.checks().size(), "check") + " passed.");
    }

    void printFiles(Path folder, List<String> formats) {
        Path absolute = folder.toAbsolutePath().normalize();
        if (formats.contains("xlsx")) {
            out.println("Workbook: " + absolute.resolve("report.xlsx"));
        }
        out.println("All results: " + absolute);
    }

    private void print(Table table) {
        int rowCount = Math.min(MOST_ROWS, table.rowCount());
        List<List<String>> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            List<String> cells = new ArrayList<>(IntStream.range(0, rowCount)
                    .mapToObj(row -> text(column, row))
                    .toList());
            if (columns.size() < MOST_COLUMNS && !cells.stream().allMatch(String::isEmpty)) {
                cells.addAll(
                        0,
                        List.of(
                                column.label(),
                                column instanceof Column.OfNumber numbers ? run.unit(numbers.unit()) : ""));
                columns.add(pad(cells, column instanceof Column.OfNumber));
            }
        }
        out.println();
        out.println(table.title());
        printColumns(columns);
        if (rowCount < table.rowCount()) {
            out.println("... and " + Wording.count(table.rowCount() - rowCount, "more row") + " in the results.");
        }
    }

    private static String text(Column column, int row) {
        if (column instanceof Column.OfNumber numbers) {
            return format(numbers.get(row), numbers.unit());
        }
        return column instanceof Column.OfText texts
                ? texts.cells().apply(row).replaceAll("\\p{Cntrl}", " ")
                : Times.format(((Column.OfTime) column).cells().apply(row));
    }

    /** Two decimals, or three significant digits for a number that they would hide. */
    private static String format(double value, String unit) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (unit.equals("count") && value == Math.rint(value)) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        double size = Math.abs(value);
        boolean small = size > 1e-6 && size < (unit.equals("share") ? 1 : 0.1);
        return String.format(Locale.ROOT, small ? "%.3g" : "%,.2f", size <= 1e-6 ? 0 : value);
    }

    private static List<String> pad(List<String> cells, boolean alignRight) {
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        return cells.stream()
                .map(cell -> alignRight
                        ? " ".repeat(width - cell.length()) + cell
                        : cell + " ".repeat(width - cell.length()))
                .toList();
    }

    private void printColumns(List<List<String>> columns) {
        for (int row = 0; !columns.isEmpty() && row < columns.get(0).size(); row++) {
            int at = row;
            out.println(columns.stream()
                    .map(cells -> cells.get(at))
                    .collect(Collectors.joining("  ", "  ", ""))
                    .stripTrailing());
        }
    }
}
