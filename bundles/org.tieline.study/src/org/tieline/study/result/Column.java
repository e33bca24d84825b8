package org.tieline.study.result;

import java.time.ZonedDateTime;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/** A column of a {@link Table}. */
public sealed interface Column {
    /** The heading in CSV files. */
    String name();

    /** The heading for people, without the unit. */
    String label();

    static OfText text(String name, String label, IntFunction<String> cells) {
        return new OfText(name, label, cells);
    }

    static OfTime time(IntFunction<ZonedDateTime> cells) {
        return new OfTime("time", "Time", cells);
    }

    static OfNumber number(String name, String label, String unit, IntToDoubleFunction cells) {
        return new OfNumber(name, label, unit, cells, false, null);
    }

    /** A column that follows from others in its row, and is a live formula in a workbook. */
    static OfNumber derived(String name, String label, String unit, Formula formula) {
        return new OfNumber(name, label, unit, formula::valueInRow, false, formula);
    }

    /** A column whose sum means something, and is shown. */
    static OfNumber total(String name, String label, String unit, IntToDoubleFunction cells) {
        return number(name, label, unit, cells).withTotal();
    }

    static OfNumber derivedTotal(String name, String label, String unit, Formula formula) {
        return derived(name, label, unit, formula).withTotal();
    }

    /** Text, which may come from the user. */
    record OfText(String name, String label, IntFunction<String> cells) implements Column {}

    /** The starts of intervals, in the model's time zone. */
    record OfTime(String name, String label, IntFunction<ZonedDateTime> cells) implements Column {}

    /**
     * Numbers. NaN is a cell that has no value, and is never shown as 0.
     *
     * @param unit with ¤ for the currency
     * @param totalled whether the sum of the column means something and is shown
     */
    record OfNumber(
            String name,
            String label,
            String unit,
            IntToDoubleFunction cells,
            boolean totalled,
            @Nullable Formula formula)
            implements Column, Formula {
        public double get(int row) {
            return cells.applyAsDouble(row);
        }

        public OfNumber withTotal() {
            return new OfNumber(name, label, unit, cells, true, formula);
        }

        /** As part of a formula, it stands for its cell in the same row. */
        @Override
        public double valueInRow(int row) {
            return get(row);
        }
    }
}
