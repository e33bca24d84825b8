package org.tieline.ui.widgets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.tieline.base.Numbers;
import org.tieline.diagram.paint.Readings;
import org.tieline.series.Times;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** A result table, rounded for reading. Copying gives the digits of the CSV files. */
public record ResultCells(Table table, List<String> headings) implements Cells {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx");
    /** Smaller values are residue of rounding. */
    private static final double LEAST_SHOWN = 1e-9;

    public static ResultCells of(Table table, StudyRun run) {
        return new ResultCells(
                table,
                table.columns().stream()
                        .map(it -> run.heading(it.label(), it instanceof Column.OfNumber numbers ? numbers.unit() : ""))
                        .toList());
    }

    @Override
    public int rowCount() {
        return table.rowCount();
    }

    @Override
    public String text(int row, int column) {
        return text(table.columns().get(column), row);
    }

    static String text(Column column, int row) {
        if (column instanceof Column.OfNumber numbers) {
            return rounded(numbers.get(row), numbers.unit());
        }
        return column instanceof Column.OfTime times
                ? TIME.format(times.cells().apply(row))
                : ((Column.OfText) column).cells().apply(row);
    }

    /** Two decimals, or three significant digits below 1. A value that is missing stays empty. */
    public static String rounded(double value, String unit) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        double size = Math.abs(value);
        int decimals = size < 0.1 && size >= LEAST_SHOWN
                ? 2 - (int) Math.floor(Math.log10(size))
                : size < 1 && size >= LEAST_SHOWN ? 3 : 2;
        return Readings.number(value, unit.equals("count") && value == Math.rint(value) ? 0 : decimals);
    }

    @Override
    public String exact(int row, int column) {
        Column source = table.columns().get(column);
        if (source instanceof Column.OfNumber numbers) {
            return Double.isNaN(numbers.get(row)) ? "" : nineDecimals(numbers.get(row));
        }
        return source instanceof Column.OfTime times
                ? Times.format(times.cells().apply(row))
                : text(row, column);
    }

    private static String nineDecimals(double value) {
        return Numbers.exact(
                Math.abs(value) < 1e9
                        ? BigDecimal.valueOf(value)
                                .setScale(9, RoundingMode.HALF_UP)
                                .doubleValue()
                        : value);
    }

    @Override
    public boolean isNumber(int column) {
        return table.columns().get(column) instanceof Column.OfNumber;
    }
}
