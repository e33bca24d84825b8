package org.tieline.windrules.market;

/**
 * A plant's sums over the period.
 *
 * @param penalties all that the rule takes, a fee or a tariff included
 * @param violations the intervals in which output was outside the band
 */
public record Account(double energyRevenue, double subsidy, double penalties, double deliveredMwh, int violations) {
    public double netRevenue() {
        return energyRevenue + subsidy - penalties;
    }
}
