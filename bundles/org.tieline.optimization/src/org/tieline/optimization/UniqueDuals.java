package org.tieline.optimization;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;

/**
 * Picks one among the duals that prove a solution optimal, where there are several. First those that have an anchor
 * come as near to it as they can. Then the duals of limits are made least, by their sum of squares. Then the prices are
 * made as low as they can be; one that has no lowest value is made as high as it can be; one that has neither is open.
 * Last, the duals that are wanted besides are made least. Those of other rows follow along.
 */
public final class UniqueDuals {
    /** Stands for infinity, as a multiple of the largest cost. */
    private static final double FAR = 1e4;

    /** A price past this share of the way to infinity has gone there, if by way of an efficiency. */
    private static final double GONE = 1e-2;

    /** Raising one price must not outweigh lowering another. */
    private static final double RAISING_WEIGHT = 1e-3;

    private final Solver solver;
    private final Program program;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    private final double far;
    private final BitSet open = new BitSet();
    private double[] duals;

    private UniqueDuals(Solver solver, Program program, Solution optimum) {
        this.solver = solver;
        this.program = program;
        this.values = optimum.values();
        this.duals = optimum.duals();
        this.lower = new double[duals.length];
        this.upper = new double[duals.length];
        double largestCost = Aggregate.max(program.variables(), it -> Math.abs(it.marginalCost(optimum.value(it))));
        this.far = FAR
                * (1
                        + Math.max(
                                largestCost,
                                Arrays.stream(duals).map(Math::abs).max().orElse(0)));
        for (Constraint row : program.constraints()) {
            double activity = row.coefficients().dot(values);
            lower[row.index()] = row.isEquation() || isNil(row.upper() - activity) ? Double.NEGATIVE_INFINITY : 0;
            upper[row.index()] = row.isEquation() || isNil(activity - row.lower()) ? Double.POSITIVE_INFINITY : 0;
        }
    }

    /** The rows whose duals are chosen, in the order of choosing. */
    public record Rows(
            Map<Constraint, Double> anchors,
            List<Constraint> limits,
            List<Constraint> prices,
            List<Constraint> besides) {
        public Rows(List<Constraint> limits, List<Constraint> prices) {
            this(Map.of(), limits, prices, List.of());
        }
    }

    public static UniqueDuals choose(Solver solver, Program program, Solution optimum, Rows rows) {
        UniqueDuals choice = new UniqueDuals(solver, program, optimum);
        boolean open = rows.anchors().isEmpty()
                || choice.approach(
                        rows.anchors().keySet(), row -> rows.anchors().getOrDefault(row, 0.0));
        if (open && choice.approach(rows.limits(), row -> 0)) {
            choice.lower(rows.prices());
            if (!rows.besides().isEmpty()) {
                rows.prices().forEach(choice::hold);
                choice.approach(rows.besides(), row -> 0);
            }
        }
        return choice;
    }

    public Solution solution() {
        return new Solution(values, duals);
    }

    /** Whether any dual at all would do for the row, as for the balance of an island that has nothing in it. */
    public boolean isOpen(Constraint row) {
        return open.get(row.index());
    }

    /** Returns whether there was any choice. */
    private boolean approach(Collection<Constraint> rows, ToDoubleFunction<Constraint> anchor) {
        Face face = face();
        Preference least = new Preference();
        rows.forEach(row -> least.set(row.index(), -2 * anchor.applyAsDouble(row), 1));
        if (least.concerns(face::canMove)) {
            duals = face.choose(solver, least);
        }
        rows.forEach(this::hold);
        return !face.isPoint();
    }

    private void hold(Constraint row) {
        upper[row.index()] = lower[row.index()];
    }

    private void lower(List<Constraint> prices) {
        Preference preference = new Preference();
        for (Constraint row : prices) {
            lower[row.index()] = Math.max(lower[row.index()], -far);
            upper[row.index()] = Math.min(upper[row.index()], far);
            preference.set(row.index(), 1, 0);
        }
        Face face = face();
        if (!preference.concerns(face::canMove)) {
            return;
        }
        double[] chosen = face.choose(solver, preference);
        BitSet bottomless = gone(prices, chosen);
        if (!bottomless.isEmpty()) {
            bottomless.stream().forEach(row -> preference.set(row, -RAISING_WEIGHT, 0));
            chosen = face.choose(solver, preference);
            open.or(gone(prices, chosen));
        }
        if (!open.isEmpty()) {
            // Any value will do for these, and the solver's own keeps sums precise.
            open.stream().forEach(row -> upper[row] = lower[row]);
            chosen = face().choose(solver, preference);
        }
        duals = chosen;
    }

    private BitSet gone(List<Constraint> prices, double[] chosen) {
        BitSet gone = new BitSet();
        prices.stream()
                .mapToInt(Constraint::index)
                .filter(row -> Math.abs(chosen[row]) > GONE * far)
                .forEach(gone::set);
        return gone;
    }

    /** A variable between its bounds must earn its marginal cost; one at a bound must have no reason to leave it. */
    private Face face() {
        List<Variable> variables = program.variables();
        IntPredicate rowMoves = row -> lower[row] < upper[row];
        IntPredicate inside = index -> canFall(variables.get(index)) && canRise(variables.get(index));
        SparseRow[] kept = program.columns(inside, rowMoves);
        Face face = new Face(
                duals,
                lower,
                upper,
                Stream.of(kept).filter(column -> column.size() > 0).toList());
        if (face.isPoint()) {
            return face;
        }
        double[] earnings = program.earnings(duals);
        SparseRow[] columns = program.columns(inside.negate(), face::canMove);
        for (Variable variable : variables) {
            double slope = variable.marginalCost(values[variable.index()]) - earnings[variable.index()];
            if (canFall(variable) != canRise(variable)) {
                face.limit(
                        columns[variable.index()],
                        canFall(variable) ? -slope : Double.POSITIVE_INFINITY,
                        canRise(variable) ? slope : Double.POSITIVE_INFINITY);
            }
        }
        return face;
    }

    private boolean canFall(Variable variable) {
        return !isNil(values[variable.index()] - variable.lower());
    }

    private boolean canRise(Variable variable) {
        return !isNil(variable.upper() - values[variable.index()]);
    }

    private static boolean isNil(double room) {
        return room <= OptimalityCheck.TOLERANCE;
    }
}
