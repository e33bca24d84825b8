package org.tieline.scarcity.report;

import java.util.ArrayList;
import java.util.List;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** The parts of a result, in the order in which they are shown. */
record Exhibits(List<Metric> metrics, List<Table> tables, List<Chart> charts) {
    static final String MW = "MW";
    static final String PRICE = "¤/MWh";
    static final String MONEY = "¤";
    static final String CHANCE = "share";

    Exhibits() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    Table add(Table table) {
        tables.add(table);
        return table;
    }

    /** Draws all later columns against the first. */
    void draw(Table table, Chart.Kind kind, String valueLabel) {
        Column first = table.columns().get(0);
        charts.add(new Chart(
                table.title(),
                kind,
                table,
                first,
                table.numberColumns().stream().filter(it -> it != first).toList(),
                valueLabel,
                table.rowCount()));
    }
}
