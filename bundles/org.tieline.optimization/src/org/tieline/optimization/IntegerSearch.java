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
    private IntegerSearch() {}

    public static SearchResult solve(Solver solver, Program program, SearchLimits limits) {
        return solve(solver, program, limits, Optional.empty());
    }

    /** @param start a solution, if one is known */
    public static SearchResult solve(Solver solver, Program program, SearchLimits limits, Optional<double[]> start) {
        return program.variables().stream().anyMatch(Variable::isCurved)
                ? solveCurved(solver, program, limits, start)
                : solveLinear(solver, program, limits, start);
    }

    /** For a program without quadratic costs, from a solution if one is known. */
    public static SearchResult solveLinear(
            Solver solver, Program program, SearchLimits limits, Optional<double[]> start) {
        if (program.variables().stream().noneMatch(variable -> variable.isInteger() && !variable.isFixed())) {
            return Optimizer.solveOnce(solver, program)
                    .map(it -> new SearchResult(
                            Optional.of(it.values()), program.objective(it.values()), program.objective(it.values())))
                    .orElse(SearchResult.INFEASIBLE);
        }
        try (Engine engine = solver.open()) {
            return engine.search(program, limits, start);
        }
    }

    private static SearchResult solveCurved(
            Solver solver, Program program, SearchLimits limits, Optional<double[]> start) {
        Program master = program.copy();
        Program fixed = program.copy();
        List<Variable> binaries =
                fixed.variables().stream().filter(Variable::isInteger).toList();
        Map<Variable, Variable> curveCosts = new LinkedHashMap<>();
        for (Variable variable : program.variables()) {
            if (variable.quadraticCost() > 0) {
                master.variables().get(variable.index()).cost(variable.cost());
                curveCosts.put(
                        variable,
                        master.addVariable(variable.name())
                                .bounds(0, Double.POSITIVE_INFINITY)
                                .cost(1));
            }
        }
        SearchResult best =
                start.map(values -> SearchResult.found(program, values)).orElse(SearchResult.NOTHING);
        start.ifPresent(values -> curveCosts.forEach(
                (variable, curveCost) -> addTangent(master, variable, curveCost, values[variable.index()])));
        Set<List<Long>> tried = new HashSet<>();
        while (best.gap() > limits.gap() && (best.values().isEmpty() || !limits.isOver())) {
            SearchResult below = solveLinear(solver, master, limits, Optional.empty());
            best = best.merge(SearchResult.bounded(below.bound()));
            double[] choice = below.values().orElse(new double[0]);
            // A choice that comes again has tangents at its own optimum, so nothing more can be learnt.
            if (below.values().isEmpty()
                    || !tried.add(binaries.stream()
                            .map(it -> Math.round(choice[it.index()]))
                            .toList())) {
                break;
            }
            binaries.forEach(it -> it.bounds(Math.rint(choice[it.index()]), Math.rint(choice[it.index()])));
            Solution exact = Optimizer.solveOnce(solver, fixed)
                    .orElseThrow(
                            () -> new SolverException(solver.title() + " returned an infeasible integer solution"));
            best = best.merge(SearchResult.found(program, exact.values()));
            curveCosts.forEach((variable, curveCost) -> addTangent(master, variable, curveCost, exact.value(variable)));
        }
        return best;
    }

    private static void addTangent(Program master, Variable variable, Variable curveCost, double point) {
        double slope = 2 * variable.quadraticCost() * point;
        master.addConstraint("tangent to " + variable.name())
                .plus(1, curveCost)
                .plus(-slope, variable)
                .atLeast(-slope * point / 2);
    }
}
