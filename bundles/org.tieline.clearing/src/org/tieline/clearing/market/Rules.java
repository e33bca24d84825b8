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
        CarbonPrices carbon,
        boolean losses,
        double priceFloorPerMwh,
        double priceCapPerMwh,
        double fastStartH,
        boolean payLostOpportunity) {
    public boolean allowSpill() {
        return Double.isFinite(priceFloorPerMwh);
    }

    /** A price cap takes the place of the value of lost load, so prices need no cutting. */
    public Rules losslessAndUncapped() {
        return new Rules(
                Math.min(valueOfLostLoadPerMwh, priceCapPerMwh),
                allowShortage,
                carbon,
                false,
                priceFloorPerMwh,
                Double.POSITIVE_INFINITY,
                fastStartH,
                payLostOpportunity);
    }

    public double capped(double pricePerMwh) {
        return Math.max(priceFloorPerMwh, Math.min(priceCapPerMwh, pricePerMwh));
    }
}
