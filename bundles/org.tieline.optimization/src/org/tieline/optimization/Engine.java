package org.tieline.optimization;

import java.util.Optional;

/**
 * The one interface to a solver. An engine belongs to one program and one thread, and ignores quadratic costs. What it
 * returns is unchecked: use it through {@link Optimizer}.
 */
public interface Engine extends AutoCloseable {
    /**
     * Solves the program as it stands now. With integer variables the duals mean nothing.
     *
     * @return empty if the solver finds it infeasible
     * @throws SolverException on any other outcome
     */
    Optional<Solution> solve();

    /** Forgets what earlier solves have left. */
    void restart();

    @Override
    void close();
}
