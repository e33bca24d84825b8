package org.tieline.study.result;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.series.TimeAxis;

/** The parts of a result, as a study gathers them. */
public record Exhibits(List<Metric> metrics, List<Table> tables, List<Chart> charts, List<Check> checks) {
    public Exhibits() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public Table table(String name, String title, String description, int rowCount, List<Column> columns) {
        return table(Table.of(name, title, description, rowCount, columns));
    }

    /** The table is added once it is built. */
    public <@NonNull T> TableBuilder<T> table(String name, String title, List<T> rows) {
        return new TableBuilder<>(name, title, rows, tables::add);
    }

    public TableBuilder<Integer> table(String name, String title, int rowCount) {
        return table(name, title, TableBuilder.indices(rowCount));
    }

    public TableBuilder<Integer> table(String name, String title, TimeAxis axis) {
        return table(name, title, axis.count()).add(Column.time(axis::time));
    }

    public Table table(Table table) {
        tables.add(table);
        return table;
    }

    /** Adds a chart of the named columns; see {@link Chart}. */
    public void chart(
            String title, Chart.Kind kind, Table table, String categories, List<String> series, String valueLabel) {
        charts.add(Chart.of(title, kind, table, categories, series, valueLabel));
    }

    public void chart(Chart chart) {
        charts.add(chart);
    }

    public void bars(String title, Table table, String categories, List<String> series, String valueLabel) {
        chart(title, Chart.Kind.BARS, table, categories, series, valueLabel);
    }

    public void lines(String title, Table table, String categories, List<String> series, String valueLabel) {
        chart(title, Chart.Kind.LINES, table, categories, series, valueLabel);
    }

    public void check(String name, String description, String unit, Formula found, Formula expected, double tolerance) {
        checks.add(new Check(name, description, unit, found, expected, tolerance));
    }

    /** Adds a check that the largest deviation seen anywhere is nil. */
    public void checkWorst(String name, String description, String unit, double deviation, double tolerance) {
        checks.add(Check.ofWorst(name, description, unit, deviation, tolerance));
    }

    public Metric metric(String name, String label, String unit, double value) {
        return metric(name, label, unit, Formula.of(value));
    }

    public Metric metric(String name, String label, String unit, Formula formula) {
        Metric metric = Metric.of(name, label, unit, formula);
        metrics.add(metric);
        return metric;
    }
}
