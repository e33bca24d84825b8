package org.tieline.optimization;

import java.util.Optional;

/**
 * The one interface to a solver. An engine belongs to one thread, and ignores quadratic costs. What it returns is
 * unchecked: use it through {@link Optimizer} and {@link IntegerSearch}.
 */
public interface Engine extends AutoCloseable {
    /**
     * Solves a program with its binary variables relaxed.
     *
     * @return empty if the solver finds it infeasible
     * @throws SolverException on any other outcome
     */
    Optional<Solution> solve(Program program);

    /** Searches a program that has binary variables. It is the last use of this engine. */
    SearchResult search(Program program, SearchLimits limits, Optional<double[]> start);

    /** Forgets what earlier solves have left. */
    void restart();

    @Override
    void close();
}
