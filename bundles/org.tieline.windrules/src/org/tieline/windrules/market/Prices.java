package org.tieline.windrules.market;

/**
 * What a price-taking plant meets in each interval. Regulation prices are per MW and hour, and 0 where no rule of the
 * study reads them.
 */
public record Prices(
        double stepHours, double[] energyPerMwh, double[] subsidyPerMwh, double[] regUpPerMwh, double[] regDownPerMwh) {
    public static final double HOURS_PER_YEAR = 8760;

    public int count() {
        return energyPerMwh.length;
    }

    public double years() {
        return count() * stepHours / HOURS_PER_YEAR;
    }
}
