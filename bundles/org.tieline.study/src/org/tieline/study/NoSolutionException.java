package org.tieline.study;

/** A valid model whose study has no answer. The message names the element, the interval and what is missing. */
public final class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String status;

    private NoSolutionException(String status, String message) {
        super(message);
        this.status = status;
    }

    public static NoSolutionException infeasible(String message) {
        return new NoSolutionException("infeasible", message);
    }

    /** An answer may exist, but the solver found none that passes the product's check. */
    public static NoSolutionException solverFailed(String message) {
        return new NoSolutionException("solver_failed", message);
    }

    /** The status for {@code summary.json}. */
    public String status() {
        return status;
    }
}
