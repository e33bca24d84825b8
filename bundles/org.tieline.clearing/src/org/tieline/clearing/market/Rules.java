package org.tieline.clearing.market;

/**
 * The rules of a market design that hold in all its stages.
 *
 * @param priceFloorPerMwh infinite if there is none, as is {@code priceCapPerMwh}
 * @param fastStartH the longest start time and minimum up time of a unit that fast-start pricing relaxes
 */
public record Rules(
        double valueOfLostLoadPerMwh,
        boolean allowShortage,
        double carbonPricePerT,
        boolean losses,
        double priceFloorPerMwh,
        double priceCapPerMwh,
        double fastStartH,
        boolean payLostOpportunity) {
    public boolean allowSpill() {
        return Double.isFinite(priceFloorPerMwh);
    }

    public double capped(double pricePerMwh) {
        return Math.max(priceFloorPerMwh, Math.min(priceCapPerMwh, pricePerMwh));
    }
}
