package org.tieline.retail.battery;

/**
 * A customer's battery (Lavin 2021, appendix B).
 *
 * @param leastKwh the charge that is never used
 * @param oneWay the efficiency of charging, and of discharging
 * @param exports whether it may discharge more than the load
 */
public record CustomerBattery(
        double kw, double kwh, double leastKwh, double oneWay, double wearPerKwh, boolean exports) {
    public double usableKwh() {
        return kwh - leastKwh;
    }

    public double mostDischargeKw(double loadKw) {
        return exports ? kw : Math.max(0, Math.min(kw, loadKw));
    }

    /** What a kWh at the meter adds to the store; both are negative when it discharges. */
    public double stored(double drawnKwh) {
        return drawnKwh > 0 ? drawnKwh * oneWay : drawnKwh / oneWay;
    }

    /** The inverse of {@link #stored}. */
    double drawn(double storedKwh) {
        return storedKwh > 0 ? storedKwh / oneWay : storedKwh * oneWay;
    }
}
