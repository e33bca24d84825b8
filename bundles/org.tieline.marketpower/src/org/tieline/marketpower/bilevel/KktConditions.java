package org.tieline.marketpower.bilevel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Program;
import org.tieline.optimization.SparseRow;
import org.tieline.optimization.Variable;

/**
 * The optimality conditions of a linear program, read off its matrix and written into a larger program: its rows, a
 * dual for each, a reduced cost for each column, and a binary variable for each complementary pair (Fortuny-Amat and
 * McCarl 1981). It knows nothing of markets.
 */
final class KktConditions {
    private final Program master;
    private final Program lower;
    private final List<Variable> copies = new ArrayList<>();
    private final List<Linear.Sum> earnings = new ArrayList<>();
    private final Linear.Sum rowValue = new Linear.Sum();

    /** Copies the variables and the rows. Those without a bound get one that no sum of the others can reach. */
    KktConditions(Program master, Program lower) {
        this.master = master;
        this.lower = lower;
        double reach = 1
                + lower.variables().stream()
                        .flatMapToDouble(it -> DoubleStream.of(it.lower(), it.upper()))
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .sum();
        for (Variable variable : lower.variables()) {
            copies.add(master.addVariable(variable.name())
                    .bounds(Math.max(-reach, variable.lower()), Math.min(reach, variable.upper())));
            earnings.add(new Linear.Sum());
        }
        lower.constraints()
                .forEach(row -> master.addConstraint(row.name(), copy(row.coefficients()), row.lower(), row.upper()));
    }

    List<Variable> copies() {
        return copies;
    }

    Linear copy(Variable variable) {
        return Linear.of(copies.get(variable.index()));
    }

    Linear copy(Linear expression) {
        return copy(expression.terms()).plus(Linear.of(expression.constant()));
    }

    private Linear copy(SparseRow terms) {
        Linear.Sum sum = new Linear.Sum();
        for (int entry = 0; entry < terms.size(); entry++) {
            sum.add(terms.value(entry), Linear.of(copies.get(terms.index(entry))));
        }
        return sum.toLinear();
    }

    /** Gives a row its dual, of at most this size. All rows come before any column. */
    void priceRow(Constraint row, double mostDual) {
        Linear dual;
        if (row.isEquation()) {
            dual = Linear.of(master.addVariable("dual of " + row.name()).bounds(-mostDual, mostDual));
            rowValue.add(row.lower(), dual);
        } else {
            dual = complement(
                    row.name(), copy(row.coefficients()), row.lower(), row.upper(), -mostDual, mostDual, rowValue);
        }
        SparseRow terms = row.coefficients();
        for (int entry = 0; entry < terms.size(); entry++) {
            earnings.get(terms.index(entry)).add(terms.value(entry), dual);
        }
    }

    /** What a unit of a column earns at the duals. */
    Linear earnings(Variable column) {
        return earnings.get(column.index()).toLinear();
    }

    /**
     * Lets a column leave a bound only where that costs nothing.
     *
     * @return its reduced cost times its value, which is linear because one of the two is known
     */
    Linear settleColumn(Variable column, Linear costChange) {
        Linear reduced = Linear.of(column.cost()).plus(costChange).minus(earnings(column));
        if (column.isFixed()) {
            return reduced.times(column.lower());
        }
        Linear.Sum value = new Linear.Sum();
        Linear atBounds = complement(
                column.name(),
                copy(column),
                column.lower(),
                column.upper(),
                ExpressionBounds.least(master, reduced),
                ExpressionBounds.most(master, reduced),
                value);
        master.addConstraint("reduced cost of " + column.name(), reduced.minus(atBounds), 0, 0);
        return value.toLinear();
    }

    /** The sum over the priced rows of dual times activity. */
    Linear rowValue() {
        return rowValue.toLinear();
    }

    /** A multiplier that is positive only at the lower limit and negative only at the upper. */
    private Linear complement(
            String name, Linear activity, double from, double to, double least, double most, Linear.Sum value) {
        Linear.Sum multiplier = new Linear.Sum();
        double lowest = Math.max(from, ExpressionBounds.least(master, activity));
        double highest = Math.min(to, ExpressionBounds.most(master, activity));
        for (int side : new int[] {1, -1}) {
            double limit = side > 0 ? from : to;
            if (Math.abs(limit - (side > 0 ? lowest : highest)) > OptimalityCheck.TOLERANCE) {
                continue;
            }
            double size = Math.max(0, side > 0 ? most : -least);
            Variable part = master.addVariable("multiplier of " + name).bounds(0, size);
            Variable binds = master.addVariable("limit of " + name).binary();
            double width = Math.max(0, highest - lowest);
            master.addConstraint(name).plus(1, part).plus(-size, binds).atMost(0);
            master.addConstraint(
                    name,
                    activity.times(side).plus(width, Linear.of(binds)),
                    Double.NEGATIVE_INFINITY,
                    side * limit + width);
            multiplier.add(side, Linear.of(part));
            value.add(side * limit, Linear.of(part));
        }
        return multiplier.toLinear();
    }

    /** How many times a price the dual of a row can be, by its units: one among statuses is per unit and not per MW. */
    double dualPerPrice(Constraint row, double largestMw) {
        SparseRow terms = row.coefficients();
        double largest = IntStream.range(0, terms.size())
                .mapToDouble(entry -> Math.abs(terms.value(entry)))
                .max()
                .orElse(1);
        boolean ofStatuses = IntStream.range(0, terms.size())
                .mapToObj(entry -> lower.variable(terms.index(entry)))
                .allMatch(it -> it.lower() == 0 && it.upper() == 1);
        return Math.max(1, 1 / largest) * (ofStatuses ? Math.max(1, largestMw) : 1);
    }
}
