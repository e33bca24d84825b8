package org.tieline.forecasting.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.clearing.regions.DenseAlgebra;

/**
 * The few points in Wolfe's method whose mix is nearest to the origin so far. Their differences from the first are
 * kept as a QR decomposition, since normal equations would lose half the digits.
 */
final class Corral {
    private static final double DEPENDENT = 1e-13;

    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();
    private double[] weights = {1};

    Corral(double[] first) {
        points.add(first);
    }

    /** Projecting twice keeps it square to the points' plane, however short it is beside them. */
    double[] nearest() {
        double[] nearest = points.get(0).clone();
        project(nearest, new double[basis.size()]);
        return nearest;
    }

    private void project(double[] vector, double[] parts) {
        for (int pass = 0; pass < 2; pass++) {
            for (int at = 0; at < basis.size(); at++) {
                double part = DenseAlgebra.dot(basis.get(at), vector);
                parts[at] += part;
                DenseAlgebra.addTo(vector, -part, basis.get(at));
            }
        }
    }

    /** Takes in a point, and drops those that the nearest mix no longer needs. */
    void add(double[] point) {
        if (!extendBasis(point)) {
            return;
        }
        points.add(point);
        weights = Arrays.copyOf(weights, points.size());
        while (true) {
            double[] wanted = planeWeights();
            int blocking = -1;
            double step = 1;
            for (int at = 0; at < wanted.length; at++) {
                if (wanted[at] < 0 && weights[at] / (weights[at] - wanted[at]) <= step) {
                    step = weights[at] / (weights[at] - wanted[at]);
                    blocking = at;
                }
            }
            DenseAlgebra.addTo(weights, step, MathArrays.ebeSubtract(wanted, weights));
            if (blocking < 0) {
                return;
            }
            remove(blocking);
        }
    }

    private void remove(int index) {
        points.remove(index);
        double[] before = weights;
        weights = IntStream.range(0, before.length)
                .filter(at -> at != index)
                .mapToDouble(at -> Math.max(0, before[at]))
                .toArray();
        int kept = Math.max(0, index - 1);
        basis.subList(kept, basis.size()).clear();
        triangle.subList(kept, triangle.size()).clear();
        for (int at = kept + 1; at < points.size(); at++) {
            if (!extendBasis(points.get(at))) {
                remove(at);
                return;
            }
        }
    }

    /** Returns false for a point in the plane of the others. */
    private boolean extendBasis(double[] point) {
        double[] rest = MathArrays.ebeSubtract(point, points.get(0));
        double whole = Math.sqrt(DenseAlgebra.dot(rest, rest));
        double[] column = new double[basis.size() + 1];
        project(rest, column);
        double length = Math.sqrt(DenseAlgebra.dot(rest, rest));
        if (length <= DEPENDENT * whole) {
            return false;
        }
        column[basis.size()] = length;
        basis.add(MathArrays.scale(1 / length, rest));
        triangle.add(column);
        return true;
    }

    /** The weights, of any sign, of the point of their plane that is nearest to the origin. */
    private double[] planeWeights() {
        double[] parts = new double[basis.size()];
        project(points.get(0).clone(), parts);
        double[] wanted = new double[points.size()];
        wanted[0] = 1;
        for (int at = parts.length - 1; at >= 0; at--) {
            double[] column = triangle.get(at);
            wanted[at + 1] = -parts[at] / column[at];
            wanted[0] -= wanted[at + 1];
            for (int row = 0; row < at; row++) {
                parts[row] += wanted[at + 1] * column[row];
            }
        }
        return wanted;
    }
}
