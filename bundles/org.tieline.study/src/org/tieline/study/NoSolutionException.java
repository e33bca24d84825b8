package org.tieline.study;

import org.tieline.study.result.Status;

/** A valid model whose study has no answer. The message names the element, the interval and what is missing. */
public final class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;

    private NoSolutionException(Status status, String message) {
        super(message);
        this.status = status;
    }

    public static NoSolutionException infeasible(String message) {
        return new NoSolutionException(Status.INFEASIBLE, message);
    }

    /** An answer may exist, but the solver found none that passes the product's check. */
    public static NoSolutionException solverFailed(String message) {
        return new NoSolutionException(Status.SOLVER_FAILED, message);
    }

    /** The status for {@code summary.json}. */
    public Status status() {
        return status;
    }
}
