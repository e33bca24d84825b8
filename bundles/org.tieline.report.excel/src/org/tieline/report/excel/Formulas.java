package org.tieline.report.excel;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** Writes a result's formulas in a spreadsheet's notation. A part whose table is on no sheet becomes its value. */
final class Formulas {
    /** Stands for the number of the row. No sheet's name can have it. */
    static final String ROW = "[row]";
    /** Excel's limit is 8,192 characters. */
    private static final int LONGEST = 8000;

    private final List<TableSheet> sheets;
    private final Map<Table, TableSheet> turned;
    private final Map<Metric, String> metricCells = new IdentityHashMap<>();
    private final Set<Metric> fixedMetrics = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param turned the sheets that show a wide table's only row as a column */
    Formulas(List<TableSheet> sheets, Map<Table, TableSheet> turned) {
        this.sheets = sheets;
        this.turned = turned;
    }

    static Formulas none() {
        return new Formulas(List.of(), Map.of());
    }

    void placeMetric(Metric metric, String cell) {
        metricCells.put(metric, cell);
        if (of(metric.formula()).fixed()) {
            fixedMetrics.add(metric);
        }
    }

    /**
     * A formula as text.
     *
     * @param live whether it refers to any cell
     * @param fixed whether a value stands in for a sum over a table that is on no sheet
     */
    record Text(String text, boolean live, boolean fixed) {}

    Text of(Formula formula) {
        Text text = write(formula, null);
        return text.text().length() > LONGEST ? new Text("", false, true) : text;
    }

    /** The formula of a derived column, with {@link #ROW} in it; empty if the column has to hold values. */
    String inRow(Column.OfNumber column, TableSheet sheet) {
        Formula formula = column.formula();
        if (formula == null || !hasOperands(formula, sheet)) {
            return "";
        }
        Text text = write(formula, sheet);
        return text.live() && text.text().length() <= LONGEST ? text.text() : "";
    }

    private static boolean hasOperands(Formula formula, TableSheet sheet) {
        if (formula instanceof Formula.Operation operation) {
            return hasOperands(operation.left(), sheet) && hasOperands(operation.right(), sheet);
        }
        return !(formula instanceof Column.OfNumber cell) || sheet.indexOf(cell).isPresent();
    }

    private Text write(Formula formula, @Nullable TableSheet own) {
        if (formula instanceof Formula.Operation operation) {
            return operation(operation, own);
        }
        if (formula instanceof Column.OfNumber cell && own != null) {
            return live(TableSheet.letters(own.indexOf(cell).orElseThrow()) + ROW);
        }
        if (formula instanceof Metric metric) {
            String cell = metricCells.get(metric);
            return cell == null ? write(metric.formula(), own) : new Text(cell, true, fixedMetrics.contains(metric));
        }
        if (formula instanceof Formula.Sum sum && sum.table().rowCount() > 0) {
            return range(sum.table(), sum.column())
                    .map(it -> live("SUM(" + it + ")"))
                    .orElseGet(() -> value(sum, true));
        }
        if (formula instanceof Formula.WeightedTotal total
                && !total.table().numberColumns().isEmpty()) {
            return range(total.weightTable(), total.weights())
                    .flatMap(weights ->
                            block(total.table()).map(block -> live("SUMPRODUCT(" + block + "*" + weights + ")")))
                    .orElseGet(() -> value(total, true));
        }
        return value(formula, false);
    }

    private Text operation(Formula.Operation operation, @Nullable TableSheet own) {
        Text left = write(operation.left(), own);
        Text right = write(operation.right(), own);
        String sign = switch (operation.operator()) {
            case PLUS -> "+";
            case MINUS -> "-";
            case TIMES -> "*";
            case OVER -> "/";
        };
        // The right side always keeps its brackets, so that the sheet rounds in the same order as the study.
        return new Text(
                (rank(operation.left()) < rank(operation) ? "(" + left.text() + ")" : left.text())
                        + sign
                        + (rank(operation.right()) <= rank(operation) ? "(" + right.text() + ")" : right.text()),
                left.live() || right.live(),
                left.fixed() || right.fixed());
    }

    private int rank(Formula formula) {
        if (formula instanceof Formula.Operation operation) {
            return operation.operator() == Formula.Operator.PLUS || operation.operator() == Formula.Operator.MINUS
                    ? 0
                    : 1;
        }
        return formula instanceof Metric metric && !metricCells.containsKey(metric) ? rank(metric.formula()) : 2;
    }

    private Optional<String> range(Table table, Column column) {
        return sheets.stream()
                .filter(sheet -> sheet.rowCount() == table.rowCount() && sheet.rowCount() > 0)
                .flatMap(sheet -> sheet.indexOf(column).stream().mapToObj(at -> sheet.range(at, at, sheet.rowCount())))
                .findFirst();
    }

    /** All numbers of a wide table. */
    private Optional<String> block(Table table) {
        TableSheet single = turned.get(table);
        if (single != null) {
            return Optional.of(single.range(1, 1, single.rowCount()));
        }
        List<Column.OfNumber> numbers = table.numberColumns();
        for (TableSheet sheet : sheets) {
            int first = sheet.columns().size() - numbers.size();
            if (sheet.rowCount() == table.rowCount()
                    && first >= 0
                    && IntStream.range(0, numbers.size())
                            .allMatch(at -> sheet.columns().get(first + at).shows(numbers.get(at)))) {
                return Optional.of(sheet.range(first, sheet.columns().size() - 1, sheet.rowCount()));
            }
        }
        return Optional.empty();
    }

    private static Text live(String text) {
        return new Text(text, true, false);
    }

    private static Text value(Formula formula, boolean fixed) {
        double value = formula.value();
        String text = Double.isFinite(value) ? Numbers.exact(value) : "NA()";
        return new Text(value < 0 ? "(" + text + ")" : text, false, fixed);
    }
}
