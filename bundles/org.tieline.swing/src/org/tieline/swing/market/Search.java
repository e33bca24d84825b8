package org.tieline.swing.market;

import java.util.List;
import java.util.Optional;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.optimization.GuidedSearch;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.optimization.Variable;

/** Minimises one goal after another over a program, adding the network's limits as solutions break them. */
final class Search implements AutoCloseable {
    private final SwingProgram swing;
    private final Program program;
    private final SolverSettings effort;
    private final Optimizer optimizer;
    private boolean timedOut;

    /** @param bound no choice does better */
    record Found(Solution solution, double value, double bound) {}

    Search(SwingProgram swing, SolverSettings effort) {
        this.swing = swing;
        this.program = swing.program();
        this.effort = effort;
        this.optimizer = new Optimizer(effort.solver());
    }

    boolean timedOut() {
        return timedOut;
    }

    /** Empty if the program is infeasible. The goal has no constant term. */
    Optional<Found> minimise(Linear goal, double gap) {
        aimAt(goal);
        SearchLimits limits = SearchLimits.of(gap, effort.timeLimitS(), effort.progress()::isCancelled);
        List<List<Variable>> open = swing.openDecisions();
        while (true) {
            Optional<Solution> relaxed = relax();
            if (relaxed.isEmpty() || open.isEmpty()) {
                return relaxed.map(it -> new Found(it, it.value(goal), it.value(goal)));
            }
            SearchResult result = GuidedSearch.solve(effort.solver(), program, optimizer, open, limits);
            effort.progress().checkCancelled();
            if (result.isInfeasible()) {
                return Optional.empty();
            }
            double[] values =
                    result.values().orElseThrow(() -> new SolverException("the search found no choice of portfolios"));
            int rows = program.constraints().size();
            Optional<Found> found =
                    dispatch(values).map(it -> new Found(it, it.value(goal), Math.min(it.value(goal), result.bound())));
            boolean closeEnough = found.isPresent()
                    && SearchResult.gap(found.get().value(), found.get().bound()) <= gap + OptimalityCheck.TOLERANCE;
            if (closeEnough || rows == program.constraints().size() || found.isPresent() && limits.isOver()) {
                timedOut |= !closeEnough && limits.isOver();
                return Optional.of(
                        found.orElseThrow(() -> new SolverException("the portfolios chosen cannot be dispatched")));
            }
        }
    }

    /** The best solution with the open decisions as in these values, free of the search's rounding. */
    Optional<Solution> dispatch(double[] values) {
        List<Variable> open =
                swing.openDecisions().stream().flatMap(List::stream).toList();
        open.forEach(it -> it.bounds(Math.rint(values[it.index()]), Math.rint(values[it.index()])));
        Optional<Solution> solution = relax();
        open.forEach(it -> it.bounds(0, 1));
        return solution;
    }

    private void aimAt(Linear goal) {
        program.variables().forEach(it -> it.cost(0));
        program.addCost(1, goal);
    }

    /** The best solution in which decisions may be fractions. */
    Optional<Solution> relax(Linear goal) {
        aimAt(goal);
        return relax();
    }

    private Optional<Solution> relax() {
        while (true) {
            effort.progress().checkCancelled();
            Optional<Solution> solution = optimizer.solve(program);
            if (solution.isEmpty() || !swing.flows().addBrokenLimits(solution.get())) {
                return solution;
            }
        }
    }

    @Override
    public void close() {
        optimizer.close();
    }
}
