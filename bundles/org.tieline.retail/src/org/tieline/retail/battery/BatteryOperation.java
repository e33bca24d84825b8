package org.tieline.retail.battery;

import java.util.Set;

/**
 * What a battery did over a study.
 *
 * @param drawKw positive when it charges
 * @param costError the most by which a month's program and a meter disagree on the cost of its plan
 * @param shortcuts those of all months
 */
public record BatteryOperation(double[] drawKw, double[] netKw, double costError, Set<OptimalityDoubt> shortcuts) {}
