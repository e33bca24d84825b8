package org.tieline.clearing.regions;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Small dense matrices, as arrays of rows. Any side may be 0, which the library's types do not allow. */
public final class Dense {
    /** A singular value below this share of the matrix's scale is rounding. */
    private static final double RANK_TOLERANCE = 1e-9;

    private Dense() {}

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
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }

    public static void addTo(double[] sum, double factor, double[] vector) {
        for (int at = 0; factor != 0 && at < sum.length; at++) {
            sum[at] += factor * vector[at];
        }
    }
}
