package org.tieline.scarcity.curves;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The lower half of the Fourier transform of real numbers; the upper half mirrors it. Even and odd terms go through the
 * library's complex transform together, which halves the work.
 */
record HalfSpectrum(double[] real, double[] imaginary) {
    private static final Map<Integer, HalfSpectrum> TURNS = new ConcurrentHashMap<>();

    /** The least length that can be transformed and holds so many terms. */
    static int lengthFor(int terms) {
        return Integer.highestOneBit(Math.max(4, terms) - 1) * 2;
    }

    /** @param terms as many as {@link #lengthFor} gives */
    static HalfSpectrum of(double[] terms) {
        int half = terms.length / 2;
        double[] even = new double[half];
        double[] odd = new double[half];
        for (int k = 0; k < half; k++) {
            even[k] = terms[2 * k];
            odd[k] = terms[2 * k + 1];
        }
        FastFourierTransformer.transformInPlace(
                new double[][] {even, odd}, DftNormalization.STANDARD, TransformType.FORWARD);
        HalfSpectrum turn = turns(half);
        HalfSpectrum result = new HalfSpectrum(new double[half + 1], new double[half + 1]);
        for (int k = 0; k <= half; k++) {
            int own = k & (half - 1);
            int mirror = (half - k) & (half - 1);
            double oddReal = (odd[own] + odd[mirror]) / 2;
            double oddImaginary = (even[mirror] - even[own]) / 2;
            result.real[k] = (even[own] + even[mirror]) / 2 + turn.real[k] * oddReal - turn.imaginary[k] * oddImaginary;
            result.imaginary[k] =
                    (odd[own] - odd[mirror]) / 2 + turn.real[k] * oddImaginary + turn.imaginary[k] * oddReal;
        }
        return result;
    }

    /** The numbers whose transform this is. */
    double[] terms() {
        int half = real.length - 1;
        HalfSpectrum turn = turns(half);
        double[] even = new double[half];
        double[] odd = new double[half];
        for (int k = 0; k < half; k++) {
            double restReal = (real[k] - real[half - k]) / 2;
            double restImaginary = (imaginary[k] + imaginary[half - k]) / 2;
            even[k] = (real[k] + real[half - k]) / 2 - restImaginary * turn.real[k] + restReal * turn.imaginary[k];
            odd[k] = (imaginary[k] - imaginary[half - k]) / 2
                    + restReal * turn.real[k]
                    + restImaginary * turn.imaginary[k];
        }
        FastFourierTransformer.transformInPlace(
                new double[][] {even, odd}, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] terms = new double[2 * half];
        for (int k = 0; k < half; k++) {
            terms[2 * k] = even[k];
            terms[2 * k + 1] = odd[k];
        }
        return terms;
    }

    /** exp(-iπk/half) for each k. */
    private static HalfSpectrum turns(int half) {
        return TURNS.computeIfAbsent(
                half,
                it -> new HalfSpectrum(
                        IntStream.rangeClosed(0, half)
                                .mapToDouble(k -> Math.cos(Math.PI * k / half))
                                .toArray(),
                        IntStream.rangeClosed(0, half)
                                .mapToDouble(k -> -Math.sin(Math.PI * k / half))
                                .toArray()));
    }

    HalfSpectrum times(HalfSpectrum other) {
        HalfSpectrum product = new HalfSpectrum(new double[real.length], new double[real.length]);
        for (int k = 0; k < real.length; k++) {
            product.real[k] = real[k] * other.real[k] - imaginary[k] * other.imaginary[k];
            product.imaginary[k] = real[k] * other.imaginary[k] + imaginary[k] * other.real[k];
        }
        return product;
    }

    /** The exponential of each value, scaled so that the terms of the result sum to 1. */
    HalfSpectrum normalisedExponential() {
        HalfSpectrum power = new HalfSpectrum(new double[real.length], new double[real.length]);
        for (int k = 0; k < real.length; k++) {
            double size = Math.exp(real[k] - real[0]);
            power.real[k] = size * Math.cos(imaginary[k]);
            power.imaginary[k] = size * Math.sin(imaginary[k]);
        }
        return power;
    }
}
