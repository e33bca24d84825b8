package org.tieline.study.result;

import java.util.ArrayList;
import java.util.List;

/** The parts of a result, as a study gathers them. */
public record Exhibits(List<Metric> metrics, List<Table> tables, List<Chart> charts, List<Check> checks) {
    public Exhibits() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public Table table(String name, String title, String description, int rowCount, List<Column> columns) {
        return table(Table.of(name, title, description, rowCount, columns));
    }

    public Table table(Table table) {
        tables.add(table);
        return table;
    }

    public Metric metric(String name, String label, String unit, double value) {
        return metric(name, label, unit, new Formula.Constant(value));
    }

    public Metric metric(String name, String label, String unit, Formula formula) {
        Metric metric = Metric.of(name, label, unit, formula);
        metrics.add(metric);
        return metric;
    }
}
