package org.tieline.adequacy.report;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.study.result.Column;

/** Labels and columns that several tables of risk share. */
final class RiskColumns {
    private RiskColumns() {}

    static String monthName(int month) {
        return Month.of(month + 1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    /** A column for each index that the method tells, and one for its error if it has any. */
    static List<Column> indexColumns(Risk risk, IntFunction<Estimate> rows, boolean totalled) {
        List<Column> columns = new ArrayList<>();
        for (ReliabilityIndex index : ReliabilityIndex.values()) {
            if (!Double.isNaN(risk.total().mean(index))) {
                Column.OfNumber means = Column.number(
                        index.key(),
                        index.label(),
                        index.unit(),
                        row -> rows.apply(row).mean(index));
                columns.add(totalled ? means.withTotal() : means);
            }
        }
        for (ReliabilityIndex index :
                risk.sampled().isPresent() ? List.of(ReliabilityIndex.values()) : List.<ReliabilityIndex>of()) {
            columns.add(Column.number(
                    index.key() + "_se",
                    errorLabel(index),
                    index.unit(),
                    row -> rows.apply(row).error(index)));
        }
        return columns;
    }

    static String errorLabel(ReliabilityIndex index) {
        return "Standard error of " + index.name().toLowerCase(Locale.ROOT);
    }
}
