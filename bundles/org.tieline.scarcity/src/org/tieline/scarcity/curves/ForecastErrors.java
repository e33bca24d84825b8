package org.tieline.scarcity.curves;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tieline.grid.Profile;

/**
 * The forecast errors within one scope, signed so that a positive one uses reserve up: Lavin (2021), equation 4.1.
 *
 * @param meanMw of the sum of the normal errors, as is {@code sdMw}
 * @param pastMw by block: the sums of the histories without outages; none if there is no such history
 * @param pastWithOutagesMw the same for all histories
 */
public record ForecastErrors(
        double meanMw, Profile sdMw, Map<Integer, double[]> pastMw, Map<Integer, double[]> pastWithOutagesMw) {
    /** What comes on top of the outages that are worked out. */
    PowerDistribution besideOutages(int interval, int block, double stepMw) {
        PowerDistribution normal = PowerDistribution.normal(meanMw / stepMw, sdMw.at(interval) / stepMw);
        double[] samplesMw = pastMw.get(block);
        return samplesMw == null ? normal : normal.plus(PowerDistribution.empirical(inSteps(samplesMw, stepMw)));
    }

    /** All that was needed in a block in the past. */
    public ReserveNeed inBlock(int block, boolean normal, double stepMw) {
        double[] samples = inSteps(pastWithOutagesMw.getOrDefault(block, new double[] {0}), stepMw);
        return (normal
                        ? PowerDistribution.normal(StatUtils.mean(samples), Math.sqrt(StatUtils.variance(samples)))
                        : PowerDistribution.empirical(samples))
                .toNeed(stepMw);
    }

    /** How wide the distributions can be, in an interval. */
    public double spanMw(int interval) {
        return Math.abs(meanMw) + 2 * PowerDistribution.REACH * sdMw.at(interval);
    }

    private static double[] inSteps(double[] mw, double stepMw) {
        return DoubleStream.of(mw).map(it -> it / stepMw).toArray();
    }
}
