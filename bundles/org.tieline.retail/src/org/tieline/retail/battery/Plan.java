package org.tieline.retail.battery;

/**
 * What a battery means to do in a month.
 *
 * @param drawKw positive when it charges
 * @param costError how far the program's cost is from the bill and the wear as a meter works them out
 * @param approximate whether the program only comes near the tariff, so that a better plan may exist
 */
record Plan(double[] drawKw, double costError, boolean approximate) {}
