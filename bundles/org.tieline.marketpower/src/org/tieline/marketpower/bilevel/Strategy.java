package org.tieline.marketpower.bilevel;

import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.optimization.SearchResult;

/**
 * The best offers found for one window under one rule.
 *
 * @param strategic their outcome if every tie falls the owner's way
 * @param recleared their outcome, once moved off the ties, when the market is cleared again by its own rules
 */
public record Strategy(
        ClearedWindow competitive, ClearedWindow strategic, ClearedWindow recleared, Strategy.Proof proof) {
    /**
     * What the search has shown.
     *
     * @param bound no offers earn more; infinite if nothing was proven
     * @param mapped whether the market's response was mapped in full, and so needed no bounds on its duals
     * @param boundsHold whether ten times wider bounds on the duals would have earned no more
     * @param overstated by how much the search's own profit exceeds that of its schedule at the market's prices
     */
    public record Proof(double bound, boolean mapped, boolean boundsHold, double overstated, boolean timedOut) {}

    /** Solvers' tolerances leave a bound this far above a profit, which is no gap even where the profit is 0. */
    private static final double SOLVER_SLACK = 0.1;

    public double bound() {
        return proof.bound() > strategic.profit() + SOLVER_SLACK ? proof.bound() : strategic.profit();
    }

    public double gap() {
        return SearchResult.gap(-strategic.profit(), -bound());
    }
}
