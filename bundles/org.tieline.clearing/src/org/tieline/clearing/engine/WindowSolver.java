package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.clearing.formulation.StoragePart;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.UniqueValues;
import org.tieline.study.Progress;

/** Solves a window program, adding line limits and exclusive storage modes until its solution breaks none. */
final class WindowSolver implements AutoCloseable {
    private final WindowProgram window;
    private final Solver solver;
    private final Progress progress;
    private final Optimizer optimizer;
    private boolean modesFixed;

    WindowSolver(WindowProgram window, Solver solver, Progress progress) {
        this.window = window;
        this.solver = solver;
        this.progress = progress;
        this.optimizer = new Optimizer(solver, window.program());
    }

    WindowProgram window() {
        return window;
    }

    /** Whether the last solve had to forbid charging and discharging at once. */
    boolean modesFixed() {
        return modesFixed;
    }

    /** The optimum that the tie rules prefer, or empty if there is none. */
    Optional<Solution> solve() {
        while (true) {
            progress.checkCancelled();
            Optional<Solution> optimum = fixModes() ? optimizer.solve() : Optional.empty();
            if (optimum.isEmpty()) {
                return optimum;
            }
            if (addLimits(optimum.get())) {
                continue;
            }
            Solution unique = UniqueValues.choose(solver, window.program(), optimum.get(), window.preferences());
            boolean moved = unique.values() != optimum.get().values();
            if (!(moved && addLimits(unique)) && !markSimultaneous(unique)) {
                return Optional.of(unique);
            }
        }
    }

    private boolean addLimits(Solution solution) {
        boolean any = false;
        for (WindowProgram.Interval interval : window.intervals()) {
            any |= interval.network().addReachedLimits(solution);
        }
        return any;
    }

    private boolean markSimultaneous(Solution solution) {
        boolean any = false;
        for (WindowProgram.Interval interval : window.intervals()) {
            any |= interval.storage().markSimultaneous(solution);
        }
        return any;
    }

    /** Chooses the best modes for the stores that have been marked. Returns false if no choice is feasible. */
    private boolean fixModes() {
        modesFixed = window.intervals().stream()
                .anyMatch(interval -> interval.storage().hasMarks());
        if (!modesFixed) {
            return true;
        }
        window.intervals().forEach(interval -> interval.storage().releaseModes());
        Program copy = window.program().continuousCopy();
        List<StoragePart.ModeChoice> choices = new ArrayList<>();
        window.intervals().forEach(interval -> choices.addAll(interval.storage().addModeChoices(copy)));
        Optional<Solution> best = IntegerSearch.solve(solver, copy);
        best.ifPresent(solution -> choices.forEach(choice -> choice.fix(solution)));
        return best.isPresent();
    }

    @Override
    public void close() {
        optimizer.close();
    }
}
