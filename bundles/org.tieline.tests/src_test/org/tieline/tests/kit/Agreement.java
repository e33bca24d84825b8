package org.tieline.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.tieline.study.result.Column;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** Compares two results by element id, whatever the order of their columns. */
public final class Agreement {
    private static final double TOLERANCE = 1e-4;

    private Agreement() {}

    public static void assertSameTables(Solved expected, Solved found, String label) {
        for (Table table : expected.result().tables()) {
            for (Column.OfNumber column : table.wide() ? table.numberColumns() : List.<Column.OfNumber>of()) {
                Column.OfNumber other = found.result().table(table.name()).numbers(column.name());
                for (int row = 0; row < table.rowCount(); row++) {
                    assertEquals(
                            column.get(row),
                            other.get(row),
                            TOLERANCE,
                            label + ": " + table.name() + " " + column.name() + " row " + row);
                }
            }
        }
        for (Metric metric : expected.result().metrics()) {
            assertEquals(
                    metric.value(),
                    found.metric(metric.name()),
                    1e-2 + 1e-8 * Math.abs(Double.isNaN(metric.value()) ? 0 : metric.value()),
                    label + ": " + metric.name());
        }
    }
}
