package org.tieline.clearing.engine;

/**
 * A window's dispatch under the best commitment found.
 *
 * @param bound no commitment costs less than this
 * @param timedOut whether the time ran out before the gap was reached
 */
record Commitment(Dispatched dispatched, double bound, boolean timedOut) {

    /** Of a window in which no unit is free. */
    static Commitment given(Dispatched dispatched) {
        return new Commitment(dispatched, dispatched.cost() - dispatched.unproven(), dispatched.timedOut());
    }
}
