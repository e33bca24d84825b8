package org.tieline.adequacy.planning;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Searches along an amount of capacity, over which risk only falls. */
final class Bisection {
    /** Two sums of the same shortfalls may differ in their last digits. */
    private static final double SAME = 1 + 1e-12;

    private Bisection() {}

    static boolean meets(double risk, double limit) {
        return risk <= limit * SAME;
    }

    /** The least amount at which risk is within the limit, or a little more. The high end must be within it. */
    static double leastMw(DoubleUnaryOperator risk, double limit, double lowMw, double highMw, double toleranceMw) {
        double failsMw = lowMw;
        double meetsMw = highMw;
        // A tolerance finer than the spacing of doubles would never be reached.
        double reachableMw = Math.max(toleranceMw, 2 * Math.ulp(Math.max(Math.abs(lowMw), Math.abs(highMw))));
        while (meetsMw - failsMw > reachableMw) {
            double middleMw = (failsMw + meetsMw) / 2;
            if (meets(risk.applyAsDouble(middleMw), limit)) {
                meetsMw = middleMw;
            } else {
                failsMw = middleMw;
            }
        }
        return meetsMw;
    }

    /** An amount shared among the areas in proportion to their weights. */
    static double[] spread(double mw, double[] weights) {
        double sum = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(it -> mw * it / sum).toArray();
    }
}
