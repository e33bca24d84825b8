package org.tieline.clearing.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tieline.clearing.formulation.StoragePart;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.UniqueValues;
import org.tieline.study.Progress;

/** Solves one form of a window, adding line limits and exclusive storage modes until its solution breaks none. */
public final class WindowSolver {
    private final WindowProgram form;
    private final Solver solver;
    private final Optimizer optimizer;
    private final Progress progress;

    public WindowSolver(WindowProgram form, Solver solver, Optimizer optimizer, Progress progress) {
        this.form = form;
        this.solver = solver;
        this.optimizer = optimizer;
        this.progress = progress;
    }

    /** Whether storage has had to be kept from charging and discharging at once. */
    private boolean modesFixed() {
        return form.stores().stream().anyMatch(StoragePart::hasMarks);
    }

    /** Any optimum, with binary variables relaxed and storage free to do both; empty if there is none. */
    public Optional<Solution> relax() {
        while (true) {
            progress.checkCancelled();
            Optional<Solution> optimum = optimizer.solve(form.program());
            if (optimum.isEmpty() || !form.addReachedLimits(optimum.get())) {
                return optimum;
            }
        }
    }

    /** The optimum that the tie rules prefer, for a form without binary variables; empty if there is none. */
    public Optional<Solution> solve() {
        while (true) {
            progress.checkCancelled();
            Optional<Solution> optimum = fixModes() ? optimizer.solve(form.program()) : Optional.empty();
            if (optimum.isEmpty()) {
                return optimum;
            }
            if (form.addReachedLimits(optimum.get())) {
                continue;
            }
            Solution unique = UniqueValues.choose(solver, form.program(), optimum.get(), form.preferences());
            boolean moved = unique.values() != optimum.get().values();
            if (!(moved && form.addReachedLimits(unique)) && !markSimultaneous(unique)) {
                return Optional.of(unique);
            }
        }
    }

    private boolean markSimultaneous(Solution solution) {
        boolean any = false;
        for (StoragePart store : form.stores()) {
            any |= store.markSimultaneous(solution);
        }
        return any;
    }

    /** Chooses the best modes where stores have been marked. Returns false if no choice is feasible. */
    private boolean fixModes() {
        if (!modesFixed()) {
            return true;
        }
        form.stores().forEach(StoragePart::releaseModes);
        Program copy = form.program().copy();
        List<Consumer<double[]>> choices =
                form.stores().stream().map(store -> store.addModeChoices(copy)).toList();
        Optional<double[]> best = IntegerSearch.solve(solver, copy, SearchLimits.exact(progress::isCancelled))
                .values();
        progress.checkCancelled();
        best.ifPresent(values -> choices.forEach(choice -> choice.accept(values)));
        return best.isPresent();
    }
}
