package org.tieline.clearing.engine;

import org.tieline.optimization.SearchResult;

/** How well the windows of a stage were solved. */
public final class SolveLog {
    private int windows;
    private int timedOut;
    private int withFixedModes;
    private int eased;
    private int reused;
    private double worstGap;
    private double lastBound;
    private double worstOptimalityError;

    synchronized void add(Commitment commitment, double optimalityError) {
        windows++;
        timedOut += commitment.timedOut() ? 1 : 0;
        withFixedModes += commitment.dispatched().modesFixed() ? 1 : 0;
        worstGap = Math.max(worstGap, SearchResult.gap(commitment.dispatched().cost(), commitment.bound()));
        lastBound = commitment.bound();
        worstOptimalityError = Math.max(worstOptimalityError, optimalityError);
    }

    synchronized void addReused(double optimalityError) {
        windows++;
        reused++;
        worstOptimalityError = Math.max(worstOptimalityError, optimalityError);
    }

    /** How many intervals were answered without the solver. */
    public int reused() {
        return reused;
    }

    synchronized void addEased() {
        eased++;
    }

    /** In how many windows the pace of a budget or the final level of a store had to give way. */
    public int eased() {
        return eased;
    }

    public int windows() {
        return windows;
    }

    public int timedOut() {
        return timedOut;
    }

    /** In how many windows storage had to be kept from charging and discharging at once. */
    public int withFixedModes() {
        return withFixedModes;
    }

    /** The largest share of a window's cost by which a better commitment might be cheaper. */
    public double worstGap() {
        return worstGap;
    }

    /** The proven bound on the objective of the last window. */
    public double lastBound() {
        return lastBound;
    }

    public double worstOptimalityError() {
        return worstOptimalityError;
    }
}
