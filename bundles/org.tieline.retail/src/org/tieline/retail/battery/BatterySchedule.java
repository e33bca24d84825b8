package org.tieline.retail.battery;

import java.util.Set;

/**
 * What a battery means to do in a month.
 *
 * @param drawKw positive when it charges
 * @param costError how far the program's cost is from the bill and the wear as a meter works them out
 * @param shortcuts empty if it is the best
 */
record BatterySchedule(double[] drawKw, double costError, Set<OptimalityDoubt> shortcuts) {}
