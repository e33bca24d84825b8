package org.tieline.optimization;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Solves a program that has binary variables. Quadratic costs are bounded from below by tangents, which are added
 * until the bound meets the best exact solution (outer approximation, Duran and Grossmann 1986).
 */
public final class IntegerSearch {
    /** The share of the cost by which a solution may lie above the proven bound. */
    public static final double GAP = 1e-8;

    private static final int MOST_ROUNDS = 100;

    private IntegerSearch() {}

    /** The optimum, with the duals that hold once its binary variables are fixed; empty if there is none. */
    public static Optional<Solution> solve(Solver solver, Program program) {
        Program master = program.continuousCopy();
        Program fixed = program.continuousCopy();
        List<Variable> binaries =
                program.variables().stream().filter(Variable::isInteger).toList();
        binaries.forEach(it -> master.variables().get(it.index()).binary());
        Map<Variable, Variable> curveCosts = new LinkedHashMap<>();
        for (Variable variable : program.variables()) {
            if (variable.isCurved()) {
                master.variables().get(variable.index()).cost(variable.cost());
                curveCosts.put(
                        variable,
                        master.addVariable(variable.name())
                                .bounds(0, Double.POSITIVE_INFINITY)
                                .cost(1));
            }
        }
        Optional<Solution> best = Optional.empty();
        Set<List<Long>> tried = new HashSet<>();
        try (Engine engine = solver.open(master)) {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Optional<Solution> answer = engine.solve();
                if (answer.isEmpty()) {
                    return best;
                }
                Solution bound = answer.get();
                // A choice that comes again has tangents at its own optimum, so its bound is its cost.
                if (!tried.add(
                        binaries.stream().map(it -> Math.round(bound.value(it))).toList())) {
                    return best;
                }
                for (Variable binary : binaries) {
                    double value = Math.rint(bound.value(binary));
                    fixed.variables().get(binary.index()).bounds(value, value);
                }
                Solution exact = Optimizer.solveOnce(solver, fixed)
                        .orElseThrow(
                                () -> new SolverException(solver.title() + " returned an infeasible integer solution"));
                if (best.isEmpty()
                        || program.objective(exact.values())
                                < program.objective(best.get().values())) {
                    best = Optional.of(exact);
                }
                double cost = program.objective(best.get().values());
                if (curveCosts.isEmpty() || cost - master.objective(bound.values()) <= GAP * Math.abs(cost)) {
                    return best;
                }
                curveCosts.forEach(
                        (variable, curveCost) -> addTangent(master, variable, curveCost, exact.value(variable)));
            }
        }
        throw new SolverException(solver.title() + " did not close the gap of an integer program");
    }

    private static void addTangent(Program master, Variable variable, Variable curveCost, double point) {
        double slope = 2 * variable.quadraticCost() * point;
        master.addConstraint("tangent to " + variable.name())
                .plus(1, curveCost)
                .plus(-slope, variable)
                .atLeast(-slope * point / 2);
    }
}
