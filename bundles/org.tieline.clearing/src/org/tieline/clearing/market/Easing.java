package org.tieline.clearing.market;

/**
 * By how much a window may miss the limits that only stand in for the future: the pace of a budget, and the level at
 * which a store ends. They are the study's own devices, so they must neither stop a market nor make it shed load.
 */
@FunctionalInterface
public interface Easing {
    Easing NONE = limit -> 0;
    Easing FULL = limit -> Double.POSITIVE_INFINITY;

    /** @param part of a budget, the offset at which its stretch ends; of a level, 1 for above and -1 for below */
    record Limit(EnergyAccount account, int part) {}

    double mwh(Limit limit);
}
