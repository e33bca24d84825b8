package org.tieline.clearing.market;

/**
 * What a plan says of an {@link EnergyAccount} in one interval, be it of water, fuel or a battery.
 *
 * @param perMwh what one more MWh would save
 * @param spareMwh how much of a budget the plan could have used and did not
 */
public record WaterValue(double perMwh, double spareMwh) {
    public static final WaterValue NONE = new WaterValue(0, 0);
}
