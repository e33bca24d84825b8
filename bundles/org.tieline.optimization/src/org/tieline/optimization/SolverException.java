package org.tieline.optimization;

/** A solver has failed, or has returned something that does not pass the optimality check. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverException(String message) {
        super(message);
    }
}
