package org.tieline.study;

import java.util.List;

/**
 * How to run a study, as against what to ask.
 *
 * @param solver {@code highs} or {@code ojalgo}
 */
public record RunOptions(int threads, long seed, String solver, Progress progress) {
    public static final List<String> SOLVERS = List.of("highs", "ojalgo");
    public static final long DEFAULT_SEED = 1;

    public static RunOptions defaults() {
        return new RunOptions(Runtime.getRuntime().availableProcessors(), DEFAULT_SEED, SOLVERS.get(0), Progress.NONE);
    }

    public RunOptions withProgress(Progress other) {
        return new RunOptions(threads, seed, solver, other);
    }
}
