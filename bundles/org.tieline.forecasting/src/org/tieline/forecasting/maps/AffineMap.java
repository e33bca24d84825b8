package org.tieline.forecasting.maps;

import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.clearing.regions.DenseAlgebra;

/**
 * A least-squares fit of many results to net load (Heo 2015, 3.24). In a direction in which the observations do not
 * spread it has no slope, which changes nothing within their hull.
 */
public final class AffineMap {
    private final Components inputs;
    private final double[] mean;
    private final double[][] slopesByAxis;

    /** @param results by the index of a point */
    public AffineMap(double[][] points, IntFunction<double[]> results, double leastSpread) {
        this.inputs = Components.of(points, leastSpread);
        this.mean = new double[results.apply(0).length];
        for (int index = 0; index < points.length; index++) {
            DenseAlgebra.addTo(mean, 1.0 / points.length, results.apply(index));
        }
        // Scores on different axes are orthogonal, so each slope is a simple regression.
        this.slopesByAxis = new double[inputs.rank()][mean.length];
        for (int index = 0; index < points.length; index++) {
            double[] scores = inputs.scores(points[index]);
            double[] centred = MathArrays.ebeSubtract(results.apply(index), mean);
            for (int axis = 0; axis < scores.length; axis++) {
                DenseAlgebra.addTo(
                        slopesByAxis[axis],
                        scores[axis] / points.length / Math.pow(inputs.spreads()[axis], 2),
                        centred);
            }
        }
    }

    public double[] at(double[] point) {
        double[] results = mean.clone();
        double[] scores = inputs.scores(point);
        for (int axis = 0; axis < scores.length; axis++) {
            DenseAlgebra.addTo(results, scores[axis], slopesByAxis[axis]);
        }
        return results;
    }
}
