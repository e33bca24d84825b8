package org.tieline.regulation.settlement;

/** The deviations, as shares of a schedule, at which a penalty takes a plant's whole revenue. */
public record Tolerances(double peak, double mileage, double energy) {
    /** The prices of the three penalties. */
    public record Prices(double peakPerMw, double mileagePerMw, double energyPerMwh) {}

    /** Equations 34 to 36. A negative clearing price would reward deviations, so it counts as 0. */
    public Prices prices(double clearingPerMwh, double hours, int signals) {
        double pricePerMwh = Math.max(0, clearingPerMwh);
        return new Prices(
                pricePerMwh * hours / peak, pricePerMwh * hours / (2 * signals * mileage), pricePerMwh / energy);
    }
}
