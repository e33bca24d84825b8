package org.tieline.study.result;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;

/** Arithmetic over a result's tables. A workbook writes it as a live formula, with {@link #value} as the cached one. */
public sealed interface Formula
        permits Formula.Constant,
                Formula.Unknown,
                Formula.Sum,
                Formula.WeightedTotal,
                Formula.Operation,
                Column.OfNumber,
                Metric {
    static Formula of(double number) {
        return new Constant(number);
    }

    /** The value, in a given row of the table whose column it defines. */
    double valueInRow(int row);

    /** The value of a formula that has no column in it. */
    default double value() {
        return valueInRow(-1);
    }

    default Formula plus(Formula other) {
        return new Operation(this, Operator.PLUS, other);
    }

    default Formula minus(Formula other) {
        return new Operation(this, Operator.MINUS, other);
    }

    default Formula times(Formula other) {
        return new Operation(this, Operator.TIMES, other);
    }

    default Formula times(double factor) {
        return times(new Constant(factor));
    }

    default Formula over(double divisor) {
        return over(new Constant(divisor));
    }

    /** Has no value where the divisor is zero. */
    default Formula over(Formula other) {
        return new Operation(this, Operator.OVER, other);
    }

    /** A number that does not follow from the tables. */
    record Constant(double number) implements Formula {
        @Override
        public double valueInRow(int row) {
            return number;
        }
    }

    /** A number that exists, but that the input does not tell. */
    record Unknown() implements Formula {
        @Override
        public double valueInRow(int row) {
            return Double.NaN;
        }
    }

    /** The sum of a column's cells that have a value. */
    record Sum(Table table, Column.OfNumber column) implements Formula {
        @Override
        public double valueInRow(int row) {
            return IntStream.range(0, table.rowCount())
                    .mapToDouble(column::get)
                    .filter(it -> !Double.isNaN(it))
                    .sum();
        }
    }

    /**
     * The sum of all numbers in a wide table, each times the weight of its row: MW by hours gives MWh. The weights are
     * a column of another table with the same rows.
     */
    record WeightedTotal(Table table, Table weightTable, Column.OfNumber weights) implements Formula {
        @Override
        public double valueInRow(int row) {
            List<Column.OfNumber> columns = table.numberColumns();
            return Aggregate.sum(table.rowCount(), i -> weights.get(i) * rowSum(columns, i));
        }

        private static double rowSum(List<Column.OfNumber> columns, int row) {
            double sum = 0;
            for (Column.OfNumber column : columns) {
                double value = column.get(row);
                sum += Double.isNaN(value) ? 0 : value;
            }
            return sum;
        }
    }

    /** Two formulas combined. */
    record Operation(Formula left, Operator operator, Formula right) implements Formula {
        @Override
        public double valueInRow(int row) {
            double first = left.valueInRow(row);
            double second = right.valueInRow(row);
            return switch (operator) {
                case PLUS -> first + second;
                case MINUS -> first - second;
                case TIMES -> first * second;
                case OVER -> second == 0 ? Double.NaN : first / second;
            };
        }
    }

    /** The four operations. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER
    }
}
