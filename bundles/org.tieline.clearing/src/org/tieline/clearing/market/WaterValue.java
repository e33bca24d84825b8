package org.tieline.clearing.market;

/**
 * What a plan says of an {@link EnergyAccount} in one interval, be it of water, a battery, a contract or CO2.
 *
 * @param perMwh what one more MWh to use would save
 * @param spareMwh how much more the plan could have used, as {@code spareBelowMwh} is how much less
 */
public record WaterValue(double perMwh, double spareMwh, double spareBelowMwh) {
    public static final WaterValue NONE = new WaterValue(0, 0, Double.POSITIVE_INFINITY);
}
