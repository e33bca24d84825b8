package org.tieline.windrules.response;

/**
 * How a battery ran.
 *
 * @param flowMw positive as it discharges
 * @param chargePerMwh the price below which it charges; NaN with foresight
 * @param dischargePerMwh the price above which it discharges; NaN with foresight
 */
public record Cycling(double[] flowMw, double heatingCost, double chargePerMwh, double dischargePerMwh) {}
