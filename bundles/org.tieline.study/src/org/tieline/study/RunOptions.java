package org.tieline.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How to run a study, as against what to ask.
 *
 * @param solver {@code highs} or {@code ojalgo}
 * @param kept a folder in which a study may keep finished parts, for a later run to take up
 */
public record RunOptions(int threads, long seed, String solver, Progress progress, Optional<Path> kept) {
    public static final List<String> SOLVERS = List.of("highs", "ojalgo");
    public static final long DEFAULT_SEED = 1;

    public RunOptions(int threads, long seed, String solver, Progress progress) {
        this(threads, seed, solver, progress, Optional.empty());
    }

    public static RunOptions defaults() {
        return new RunOptions(Runtime.getRuntime().availableProcessors(), DEFAULT_SEED, SOLVERS.get(0), Progress.NONE);
    }

    public RunOptions withProgress(Progress other) {
        return new RunOptions(threads, seed, solver, other, kept);
    }

    public RunOptions keepingIn(Path folder) {
        return new RunOptions(threads, seed, solver, progress, Optional.of(folder));
    }
}
