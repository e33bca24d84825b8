package org.tieline.clearing.regions;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Small dense matrices, as arrays of rows. Any side may be 0, which the library's types do not allow. */
public final class DenseAlgebra {
    /** A singular value below this share of the matrix's scale is rounding. */
    private static final double RANK_TOLERANCE = 1e-9;

    private DenseAlgebra() {}

    /** The transpose of the pseudo-inverse, which has the shape of the matrix itself. */
    static double[][] inverseTransposed(double[][] rows, double scale) {
        double[][] inverse = new double[rows.length][rows.length == 0 ? 0 : rows[0].length];
        if (rows.length == 0 || rows[0].length == 0) {
            return inverse;
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false));
        double[] values = parts.getSingularValues();
        for (int at = 0; at < values.length && values[at] > RANK_TOLERANCE * scale; at++) {
            double[] left = parts.getU().getColumn(at);
            double[] right = parts.getV().getColumn(at);
            for (int row = 0; row < rows.length; row++) {
                addTo(inverse[row], left[row] / values[at], right);
            }
        }
        return inverse;
    }

    /** What is left of a vector without its part in the span of some rows, given {@link #inverseTransposed} of them. */
    static double[] outside(double[] vector, double[][] rows, double[][] inverse) {
        double[] rest = vector.clone();
        for (int row = 0; row < rows.length; row++) {
            addTo(rest, -dot(inverse[row], vector), rows[row]);
        }
        return rest;
    }

    public static double dot(double[] first, double[] second) {
        // Four sums at once, as each addition must wait for the one before it.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int at = 0;
        for (; at + 3 < first.length; at += 4) {
            a += first[at] * second[at];
            b += first[at + 1] * second[at + 1];
            c += first[at + 2] * second[at + 2];
            d += first[at + 3] * second[at + 3];
        }
        for (; at < first.length; at++) {
            a += first[at] * second[at];
        }
        return a + b + (c + d);
    }

    public static double sum(double[] values) {
        double even = 0;
        double odd = values.length % 2 == 0 ? 0 : values[values.length - 1];
        for (int at = 0; at + 1 < values.length; at += 2) {
            even += values[at];
            odd += values[at + 1];
        }
        return even + odd;
    }

    public static void addTo(double[] sum, double factor, double[] vector) {
        if (factor != 0) {
            for (int at = 0; at < sum.length; at++) {
                sum[at] += factor * vector[at];
            }
        }
    }
}
