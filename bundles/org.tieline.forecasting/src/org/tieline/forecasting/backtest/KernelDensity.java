package org.tieline.forecasting.backtest;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.forecasting.maps.Components;

/**
 * A Gaussian kernel density of vectors, whose kernel has their own covariance. A draw is one of the vectors, whole,
 * plus noise, drawn back toward the mean so that variances and correlations stay those of the data.
 */
public final class KernelDensity {
    private final double[][] vectors;
    private final Components components;
    private final double bandwidth;

    public KernelDensity(double[][] vectors) {
        this.vectors = vectors;
        this.components = Components.of(vectors, 0);
        // Scott's rule, in as many dimensions as the data effectively has: sites that move together count as one.
        double[] variances =
                DoubleStream.of(components.spreads()).map(it -> it * it).toArray();
        double dimensions =
                variances.length == 0 ? 1 : Math.pow(StatUtils.sum(variances), 2) / StatUtils.sumSq(variances);
        this.bandwidth = Math.pow(vectors.length, -1 / (dimensions + 4));
    }

    public double[] draw(RandomGenerator random) {
        double shrink = 1 / Math.sqrt(1 + bandwidth * bandwidth);
        double[] draw = MathArrays.scale(1 - shrink, components.mean());
        DenseAlgebra.addTo(draw, shrink, vectors[random.nextInt(vectors.length)]);
        for (int axis = 0; axis < components.rank(); axis++) {
            DenseAlgebra.addTo(
                    draw,
                    shrink * bandwidth * components.spreads()[axis] * random.nextGaussian(),
                    components.axes()[axis]);
        }
        return draw;
    }
}
