package org.tieline.windrules.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A one-sided power spectral density: the mean periodogram of equal segments that do not overlap. Each loses its mean,
 * is weighted, and is padded with zeros to a power of two.
 *
 * @param densities in MW² per cycle an hour, at equal steps from frequency 0 to one cycle in two intervals
 * @param weights one for each interval of a segment, with a mean square of 1
 */
public record PowerSpectrum(double[] densities, double stepHours, int segments, double[] weights) {
    /** The paper averages this many points around a period. */
    private static final int NEAREST_POINTS = 29;
    /** In a short study those would reach periods far from the one named, so they stop at this share of it. */
    private static final double WIDEST_SHARE = 0.1;

    private static final int SHORTEST_SEGMENT = 4;
    private static final double RESIDUE = 1e-9;

    public static PowerSpectrum of(double[] mw, double stepHours, int mostSegments, boolean tapered) {
        int segments = Math.max(1, Math.min(mostSegments, mw.length / SHORTEST_SEGMENT));
        int length = mw.length / segments;
        int padded = Math.max(2, Integer.highestOneBit(2 * length - 1));
        double[] weights = weights(length, tapered);
        double[] densities = new double[padded / 2 + 1];
        double scale = stepHours / length / segments;
        for (int segment = 0; segment < segments; segment += 2) {
            // Two real segments share one complex transform, whose power at k and -k sums to twice theirs at k.
            double[] real = centred(mw, segment * length, weights, padded);
            double[] imaginary =
                    segment + 1 < segments ? centred(mw, (segment + 1) * length, weights, padded) : new double[padded];
            FastFourierTransformer.transformInPlace(
                    new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < densities.length; k++) {
                int mirror = (padded - k) % padded;
                densities[k] += scale
                        * (real[k] * real[k]
                                + imaginary[k] * imaginary[k]
                                + real[mirror] * real[mirror]
                                + imaginary[mirror] * imaginary[mirror]);
            }
        }
        return new PowerSpectrum(densities, stepHours, segments, weights);
    }

    private static double[] weights(int length, boolean tapered) {
        double[] weights = new double[length];
        for (int i = 0; i < length; i++) {
            // The Hann window, sin², has a mean square of 3/8.
            weights[i] = tapered ? Math.pow(Math.sin(Math.PI * (i + 0.5) / length), 2) / Math.sqrt(3.0 / 8) : 1;
        }
        return weights;
    }

    private static double[] centred(double[] mw, int first, double[] weights, int padded) {
        int length = weights.length;
        // Measured from the first value, so that a constant gives exactly 0.
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += mw[first + i] - mw[first];
        }
        double[] values = new double[padded];
        for (int i = 0; i < length; i++) {
            values[i] = weights[i] * (mw[first + i] - mw[first] - sum / length);
        }
        return values;
    }

    public int length() {
        return weights.length;
    }

    public double cyclesPerHour(double bin) {
        return bin / (2 * (densities.length - 1) * stepHours);
    }

    /** The area under the density, which by Parseval's identity is the variance within segments. */
    public double areaMw2() {
        double ends = (densities[0] + densities[densities.length - 1]) / 2;
        return (DoubleStream.of(densities).sum() - ends) * cyclesPerHour(1);
    }

    /** The mean density around a period; NaN if that is shorter than two intervals or longer than a segment. */
    public double fluctuation(double periodMinutes) {
        double intervals = periodMinutes / 60 / stepHours;
        if (intervals < 2 - RESIDUE || intervals > length() + RESIDUE) {
            return Double.NaN;
        }
        int top = densities.length - 1;
        double centre = 2 * top / intervals;
        // Padding adds bins but no resolution, so the points are counted as the unpadded segment would have them.
        long bins = Math.round(NEAREST_POINTS * 2.0 * top / length());
        long last = Math.min(top, Math.round(centre + (bins - 1) / 2.0));
        double reach = Math.max(0.5, WIDEST_SHARE * centre) + RESIDUE;
        return mean((int) Math.max(last - bins + 1, Math.ceil(centre - reach)), (int) Math.min(last, centre + reach));
    }

    /** The mean density of a run of bins, both ends included. */
    public double mean(int first, int last) {
        return Arrays.stream(densities, first, last + 1).average().orElseThrow();
    }
}
