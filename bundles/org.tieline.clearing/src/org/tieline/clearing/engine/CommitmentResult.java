package org.tieline.clearing.engine;

/**
 * A window's dispatch under the best commitment found.
 *
 * @param bound no commitment costs less than this
 * @param timedOut whether the time ran out before the gap was reached
 */
record CommitmentResult(WindowDispatch dispatched, double bound, boolean timedOut) {

    /** Of a window in which no unit is free. */
    static CommitmentResult given(WindowDispatch dispatched) {
        return new CommitmentResult(dispatched, dispatched.cost() - dispatched.unproven(), dispatched.timedOut());
    }
}
