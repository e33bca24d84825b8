package org.tieline.clearing.engine;

import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.Solver;
import org.tieline.study.Progress;

/**
 * What a study solves with, and how hard it searches for a commitment in each window.
 *
 * @param gap the share of the cost by which a commitment may lie above the proven bound
 */
public record Effort(Solver solver, double gap, double timeLimitS, Progress progress) {
    /** For a study that commits nothing. */
    public static Effort exact(Solver solver, Progress progress) {
        return new Effort(solver, 0, Double.POSITIVE_INFINITY, progress);
    }

    SearchLimits startSearch() {
        return SearchLimits.of(gap, timeLimitS, progress::isCancelled);
    }
}
