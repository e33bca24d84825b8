package org.tieline.forecasting.maps;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.base.Tabulate;
import org.tieline.clearing.regions.DenseAlgebra;

/**
 * The principal components of some points: their mean, and the directions in which they spread.
 *
 * @param axes of length 1, the widest first
 * @param spreads the root mean square along each
 */
public record Components(double[] mean, double[][] axes, double[] spreads) {
    /** The share of the points' size that is lost to rounding. */
    private static final double ROUNDING = 1e-12;

    /** Directions with no more than the least spread are left out, which is what copes with collinear points. */
    public static Components of(double[][] points, double leastSpread) {
        double[] mean = new double[points[0].length];
        Arrays.setAll(
                mean,
                at -> Stream.of(points)
                        .mapToDouble(point -> point[at])
                        .average()
                        .orElseThrow());
        double[][] centred = Stream.of(points)
                .map(point -> MathArrays.ebeSubtract(point, mean))
                .toArray(double[][]::new);
        if (mean.length == 0 || points.length == 1) {
            return new Components(mean, new double[0][], new double[0]);
        }
        SingularValueDecomposition parts =
                new SingularValueDecomposition(new Array2DRowRealMatrix(compact(centred), false));
        double[] all = MathArrays.scale(1 / Math.sqrt(points.length), parts.getSingularValues());
        double least = Math.max(leastSpread, ROUNDING * (MathArrays.safeNorm(mean) + all[0]));
        double[] spreads = DoubleStream.of(all).filter(it -> it > least).toArray();
        return new Components(
                mean,
                IntStream.range(0, spreads.length)
                        .mapToObj(parts.getV()::getColumn)
                        .toArray(double[][]::new),
                spreads);
    }

    /** The triangle of a QR decomposition has the same singular values and directions, and far fewer rows. */
    private static double[][] compact(double[][] rows) {
        int width = rows[0].length;
        return rows.length <= width
                ? rows
                : new QRDecomposition(new Array2DRowRealMatrix(rows, false))
                        .getR()
                        .getSubMatrix(0, width - 1, 0, width - 1)
                        .getData();
    }

    public int rank() {
        return axes.length;
    }

    /** A point's place along each axis. */
    public double[] scores(double[] point) {
        double[] centred = MathArrays.ebeSubtract(point, mean);
        return Tabulate.doubles(axes.length, axis -> DenseAlgebra.dot(axes[axis], centred));
    }

    /** How far a point with these scores lies from the space that the axes span. */
    double offPlane(double[] point, double[] scores) {
        double[] rest = MathArrays.ebeSubtract(point, mean);
        for (int axis = 0; axis < axes.length; axis++) {
            DenseAlgebra.addTo(rest, -scores[axis], axes[axis]);
        }
        return Math.sqrt(DenseAlgebra.dot(rest, rest));
    }
}
