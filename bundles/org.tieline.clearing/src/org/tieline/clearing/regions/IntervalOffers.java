package org.tieline.clearing.regions;

/**
 * One interval's numbers for an {@link OfferLayout}. The first three arrays are by piece. None is ever changed, and
 * intervals share those that are the same.
 *
 * @param lowerMw 0 for all but links
 * @param pricePerMwh the cost of the first MW; negative for a bid
 * @param minMw by unit; 0 while it is off
 * @param demandMw by load, its fixed part
 * @param forcedMw by bus, minimum outputs less fixed demand
 */
public record IntervalOffers(
        double[] lowerMw,
        double[] upperMw,
        double[] pricePerMwh,
        double[] minMw,
        double[] demandMw,
        double[] forcedMw,
        double forcedTotalMw) {
    /** With other fixed injections, and the same pieces. */
    public IntervalOffers withForcedMw(double[] byBus) {
        double totalMw = 0;
        for (double mw : byBus) {
            totalMw += mw;
        }
        return new IntervalOffers(lowerMw, upperMw, pricePerMwh, minMw, demandMw, byBus, totalMw);
    }

    public double widthMw(int piece) {
        return upperMw[piece] - lowerMw[piece];
    }
}
