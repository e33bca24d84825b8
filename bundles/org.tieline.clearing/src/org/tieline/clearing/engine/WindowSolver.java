package org.tieline.clearing.engine;

import java.util.Optional;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solution;
import org.tieline.optimization.UniqueValues;

/** Solves one form of a window, adding line limits and exclusive modes until its solution breaks none. */
public final class WindowSolver {
    private final WindowProgram form;
    private final SolverSettings effort;
    private final Optimizer optimizer;
    private double unprovenPerH;
    private boolean timedOut;

    public WindowSolver(WindowProgram form, SolverSettings effort, Optimizer optimizer) {
        this.form = form;
        this.effort = effort;
        this.optimizer = optimizer;
    }

    /** Any optimum, with binary variables relaxed and modes free; empty if there is none. */
    public Optional<Solution> relax() {
        while (true) {
            effort.progress().checkCancelled();
            Optional<Solution> optimum = optimizer.solve(form.program());
            if (optimum.isEmpty() || !form.addReachedLimits(optimum.get())) {
                return optimum;
            }
        }
    }

    /** The optimum that the tie rules prefer, for a form without binary variables; empty if there is none. */
    public Optional<Solution> solve() {
        Optional<Solution> solution = preferred();
        if (!marksSimultaneous(solution)) {
            return solution;
        }
        ModeSearch search = new ModeSearch(form, this::relax, effort);
        Optional<Solution> best = search.run();
        effort.progress().checkCancelled();
        if (best.isEmpty()) {
            return best;
        }
        timedOut = search.timedOut();
        do {
            form.modes().forEach(pair -> pair.holdMarkedAsIn(best.get()));
            solution = preferred();
        } while (marksSimultaneous(solution));
        solution.ifPresent(it ->
                unprovenPerH = Math.max(0, form.program().objective(it.values()) - search.boundPerH()));
        return solution;
    }

    private boolean marksSimultaneous(Optional<Solution> solution) {
        return solution.isPresent() && ModeSearch.markSimultaneous(form.modes(), solution.get());
    }

    /** The optimum that the tie rules prefer, with modes free. */
    Optional<Solution> preferred() {
        while (true) {
            Optional<Solution> optimum = relax();
            if (optimum.isEmpty()) {
                return optimum;
            }
            Solution unique = UniqueValues.choose(effort.solver(), form.program(), optimum.get(), form.preferences());
            if (unique.values() == optimum.get().values() || !form.addReachedLimits(unique)) {
                return Optional.of(unique);
            }
        }
    }

    /** By how much other modes might cost less than the last solution. */
    double unprovenPerH() {
        return unprovenPerH;
    }

    boolean timedOut() {
        return timedOut;
    }
}
