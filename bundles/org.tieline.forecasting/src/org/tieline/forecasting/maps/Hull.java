package org.tieline.forecasting.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.clearing.regions.DenseAlgebra;

/**
 * The convex hull of some points, held as the points themselves. Its faces, which QuickHull would list, grow
 * exponentially with the number of buses. The distance to it is found by Wolfe's method for the nearest point instead.
 */
public final class Hull {
    /** Outside a hull, the distance only weights patterns, so this share of it is near enough. */
    private static final double ACCURACY = 0.01;

    /** In more dimensions nearly every point is a corner, and seeking the others is wasted. */
    private static final int MOST_PRUNED_DIMENSIONS = 6;

    private final List<double[]> corners = new ArrayList<>();
    private final double[] lowest;
    private final double[] highest;
    private final double tolerance;

    /** @param tolerance the distance within which a point is inside */
    public Hull(List<double[]> points, double tolerance) {
        this.tolerance = tolerance;
        this.lowest = points.get(0).clone();
        this.highest = points.get(0).clone();
        for (double[] point : points) {
            Arrays.setAll(lowest, at -> Math.min(lowest[at], point[at]));
            Arrays.setAll(highest, at -> Math.max(highest[at], point[at]));
        }
        // Outer points go first, so that those which they enclose can be dropped.
        List<double[]> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(point -> -outwardness(point)));
        for (double[] point : sorted) {
            if (corners.isEmpty()
                    || point.length > MOST_PRUNED_DIMENSIONS
                    || distance(point, 0, tolerance / 1000) > tolerance / 1000) {
                corners.add(point);
            }
        }
    }

    private double outwardness(double[] point) {
        return IntStream.range(0, point.length)
                .filter(at -> highest[at] > lowest[at])
                .mapToDouble(at -> Math.pow((2 * point[at] - lowest[at] - highest[at]) / (highest[at] - lowest[at]), 2))
                .sum();
    }

    /** A lower bound on the distance, from the box around the points. */
    double boxDistance(double[] point) {
        double square = 0;
        for (int at = 0; at < point.length; at++) {
            double beyond = Math.max(0, Math.max(point[at] - highest[at], lowest[at] - point[at]));
            square += beyond * beyond;
        }
        return Math.sqrt(square);
    }

    /** No more than the tolerance for a point inside. The search ends once the distance is known to be past a limit. */
    public double distance(double[] point, double limit) {
        return distance(point, limit, tolerance);
    }

    private double distance(double[] point, double limit, double inside) {
        Corral corral = new Corral(MathArrays.ebeSubtract(corners.get(0), point));
        double before = Double.POSITIVE_INFINITY;
        while (true) {
            double[] nearest = corral.nearest();
            double upper = Math.sqrt(DenseAlgebra.dot(nearest, nearest));
            if (upper <= inside || upper >= before) {
                return Math.min(upper, before);
            }
            double[] corner = furthestAgainst(nearest);
            double[] toCorner = MathArrays.ebeSubtract(corner, point);
            // All of the hull lies beyond the plane through that corner.
            double lower = DenseAlgebra.dot(nearest, toCorner) / upper;
            if (lower > inside && (lower > limit || upper - lower <= ACCURACY * upper)) {
                return upper;
            }
            corral.add(toCorner);
            before = upper;
        }
    }

    private double[] furthestAgainst(double[] direction) {
        double[] best = corners.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (double[] corner : corners) {
            double along = DenseAlgebra.dot(direction, corner);
            if (along < least) {
                least = along;
                best = corner;
            }
        }
        return best;
    }
}
