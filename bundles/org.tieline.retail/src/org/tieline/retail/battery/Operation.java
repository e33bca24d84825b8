package org.tieline.retail.battery;

/**
 * What a battery did over a study.
 *
 * @param drawKw positive when it charges
 * @param costError the most by which a month's program and a meter disagree on the cost of its plan
 * @param approximateMonths in how many months a better plan may exist
 */
public record Operation(double[] drawKw, double[] netKw, double costError, int approximateMonths) {}
