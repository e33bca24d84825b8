package org.tieline.scarcity.report;

import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;

/** The units of a scarcity study's results, and its usual chart. */
final class Display {

    private Display() {}

    /** Draws all later columns against the first. */
    static void draw(Exhibits exhibits, Table table, Chart.Kind kind, String valueLabel) {
        Column first = table.columns().get(0);
        exhibits.charts()
                .add(new Chart(
                        table.title(),
                        kind,
                        table,
                        first,
                        table.numberColumns().stream().filter(it -> it != first).toList(),
                        valueLabel,
                        table.rowCount()));
    }
}
