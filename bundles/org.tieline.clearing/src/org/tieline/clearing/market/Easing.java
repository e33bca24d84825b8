package org.tieline.clearing.market;

/**
 * By how much a window may miss the limits that only stand in for the future: the pace of a budget, and the level at
 * which a store ends. They are the study's own devices, so they must not stop a market that could clear.
 */
@FunctionalInterface
public interface Easing {
    Easing NONE = limit -> 0;
    Easing FULL = limit -> Double.POSITIVE_INFINITY;

    /** @param limit its name, which is unique in the window */
    double mwh(String limit);
}
