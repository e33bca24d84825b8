package org.tieline.regulation.search;

import org.tieline.regulation.market.ClearedInterval;

/**
 * A clearing, with what is known of the optimum.
 *
 * @param leastPerH no accepted set costs less
 * @param sets how many had their program solved
 */
public record ProvenClearing(ClearedInterval cleared, double leastPerH, int sets) {
    /** Smaller gaps are the solver's rounding. */
    private static final double NIL = 1e-7;

    public double gap() {
        double gap = gap(cleared.costPerH(), leastPerH);
        return gap < NIL ? 0 : gap;
    }

    public boolean isWithin(double wantedGap) {
        return gap() <= wantedGap + NIL;
    }

    static double gap(double costPerH, double boundPerH) {
        return (costPerH - boundPerH) / Math.max(1, Math.abs(costPerH));
    }
}
