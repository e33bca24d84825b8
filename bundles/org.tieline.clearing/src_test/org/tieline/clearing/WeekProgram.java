package org.tieline.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.Variable;

/**
 * A program that knows which feature its rows and costs stand for, so that it can say which of them matter. Squares are
 * bounded by tangents (Kelley 1960), since they stand in a cap as well as in the cost.
 */
final class WeekProgram implements AutoCloseable {
    static final double NONE = Double.POSITIVE_INFINITY;

    /** Summed over the week. A MW² costs under 0.2, so this is worth less than 0.01. */
    private static final double EXACT_MW2 = 0.05;

    private final Program program = new Program();
    private final Optimizer optimizer = new Optimizer(Solver.HIGHS);
    private final Map<String, List<Constraint>> rules = new TreeMap<>();
    private final Map<String, Linear> amounts = new TreeMap<>();
    private final List<Square> squares = new ArrayList<>();

    private record Square(Linear base, Linear square) {}

    Linear between(double lower, double upper) {
        return Linear.of(program.addVariable("x").bounds(lower, upper));
    }

    Linear binary() {
        return Linear.of(program.addVariable("on").binary());
    }

    Linear square(Linear base) {
        Square square = new Square(base, between(0, NONE));
        squares.add(square);
        return square.square();
    }

    Constraint require(Linear sum, double lower, double upper) {
        return program.addConstraint("row", sum, lower, upper);
    }

    void rule(String feature, Linear sum, double lower, double upper) {
        watch(feature, require(sum, lower, upper));
    }

    void watch(String feature, Constraint row) {
        rules.computeIfAbsent(feature, key -> new ArrayList<>()).add(row);
    }

    void pay(String feature, double price, Linear volume) {
        program.addCost(price, volume);
        count(feature, volume.times(price));
    }

    void count(String feature, Linear amount) {
        amounts.merge(feature, amount, Linear::plus);
    }

    /** For each feature at the optimum: the money or energy counted for it, or the sum of its rows' shadow prices. */
    Map<String, Double> effects() {
        Solution solution = solve();
        Map<String, Double> effects = new TreeMap<>();
        amounts.forEach((feature, amount) -> effects.put(feature, Math.abs(solution.value(amount))));
        rules.forEach((feature, rows) -> effects.put(
                feature,
                rows.stream().mapToDouble(row -> Math.abs(solution.dual(row))).sum()));
        return effects;
    }

    /** Searches until the bound meets the cost of the schedule found, and leaves the binaries fixed at it. */
    double leastCost() {
        List<Variable> binaries =
                program.variables().stream().filter(Variable::isInteger).toList();
        double cost = relaxedCost();
        double bound = binaries.isEmpty() ? cost : -NONE;
        while (SearchResult.gap(cost, bound) > 1e-7) {
            binaries.forEach(it -> it.bounds(0, 1));
            SearchResult found = IntegerSearch.solve(Solver.HIGHS, program, SearchLimits.exact(() -> false));
            double[] values = found.values().orElseThrow();
            binaries.forEach(it -> it.bounds(Math.rint(values[it.index()]), Math.rint(values[it.index()])));
            bound = found.bound();
            cost = relaxedCost();
        }
        return cost;
    }

    private double relaxedCost() {
        return program.objective(solve().values());
    }

    private Solution solve() {
        while (true) {
            Solution solution = optimizer.solve(program).orElseThrow();
            List<Square> missed = squares.stream()
                    .filter(it -> Math.pow(solution.value(it.base()), 2) - solution.value(it.square())
                            > EXACT_MW2 / squares.size())
                    .toList();
            if (missed.isEmpty()) {
                return solution;
            }
            for (Square one : missed) {
                double point = solution.value(one.base());
                require(one.square().plus(-2 * point, one.base()), -point * point, NONE);
            }
        }
    }

    @Override
    public void close() {
        optimizer.close();
    }
}
