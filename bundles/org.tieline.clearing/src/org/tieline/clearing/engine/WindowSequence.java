package org.tieline.clearing.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tieline.clearing.formulation.Market;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.SolverException;
import org.tieline.optimization.UniqueDuals;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Progress;

/** Clears consecutive windows on one thread, each starting from the solution of the one before. */
final class WindowSequence implements AutoCloseable {
    private final Market market;
    private final Solver solver;
    private final Progress progress;
    private final Outcome outcome;
    private final Map<Shape, WindowSolver> solvers = new HashMap<>();

    WindowSequence(Market market, Solver solver, Progress progress, Outcome outcome) {
        this.market = market;
        this.solver = solver;
        this.progress = progress;
        this.outcome = outcome;
    }

    void clear(int first, int length) {
        try {
            if (!tryClear(first, new Shape(length, false)) && !tryClear(first, new Shape(length, true))) {
                throw Infeasibility.explain(market, first, length, solver, progress);
            }
        } catch (SolverException e) {
            throw NoSolutionException.solverFailed(
                    "The interval from " + market.axis().label(first) + " was not solved: " + e.getMessage()
                            + ". Try the other solver, and look for numbers of extreme size in the model.");
        }
    }

    private boolean tryClear(int first, Shape shape) {
        WindowSolver windowSolver = solvers.computeIfAbsent(
                shape,
                it -> new WindowSolver(WindowProgram.of(market, it.length(), it.withShortage()), solver, progress));
        WindowProgram window = windowSolver.window();
        window.load(first);
        Optional<Solution> optimum = windowSolver.solve();
        if (optimum.isEmpty()) {
            return false;
        }
        UniqueDuals duals = UniqueDuals.choose(solver, window.program(), optimum.get());
        Solution solution = duals.solution();
        for (int offset = 0; offset < shape.length(); offset++) {
            WindowProgram.Interval parts = window.intervals().get(offset);
            double[] prices = parts.network().pricesPerMwh(duals);
            if (parts.demands().missesShortage(prices)) {
                return false;
            }
            outcome.record(first + offset, parts, solution, prices);
        }
        outcome.record(new Outcome.Window(
                first,
                window.objective(solution),
                OptimalityCheck.of(window.program(), solution).error(),
                windowSolver.modesFixed()));
        return true;
    }

    @Override
    public void close() {
        solvers.values().forEach(WindowSolver::close);
    }

    private record Shape(int length, boolean withShortage) {}
}
