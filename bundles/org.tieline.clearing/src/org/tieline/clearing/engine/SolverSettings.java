package org.tieline.clearing.engine;

import java.util.function.Consumer;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.Solver;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;

/**
 * What a study solves with, and how hard it searches in each window for a commitment or for modes of storage.
 *
 * @param gap the share of the cost by which a schedule may lie above the proven bound
 */
public record SolverSettings(Solver solver, double gap, double timeLimitS, Progress progress) {
    /** For a study that has nothing to search. */
    public static SolverSettings exact(Solver solver, Progress progress) {
        return new SolverSettings(solver, 0, Double.POSITIVE_INFINITY, progress);
    }

    SolverSettings withGap(double other) {
        return new SolverSettings(solver, other, timeLimitS, progress);
    }

    SearchLimits startSearch() {
        return SearchLimits.of(gap, timeLimitS, progress::isCancelled);
    }

    public static SolverSettings of(RunOptions options, double gap, double timeLimitS, Consumer<String> warnings) {
        return new SolverSettings(Solver.choose(options.solver(), warnings), gap, timeLimitS, options.progress());
    }
}
