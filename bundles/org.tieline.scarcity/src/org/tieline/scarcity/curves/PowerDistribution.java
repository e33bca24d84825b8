package org.tieline.scarcity.curves;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.tieline.adequacy.exact.OutageTable;
import org.tieline.base.Tabulate;

/**
 * The distribution of a power, in whole steps of the study's resolution.
 *
 * @param first the number of steps to which the first chance belongs
 */
record PowerDistribution(int first, double[] chances) {
    static final PowerDistribution NOTHING = new PowerDistribution(0, new double[] {1});
    /** A normal distribution has less than 1e-15 beyond this many standard deviations. */
    static final int REACH = 8;
    /** A transform leaves noise of about this size where a chance is 0. */
    private static final double NOISE = 1e-16;

    /** Takes the result of a transform, of which no more than so many chances can differ from 0. */
    static PowerDistribution cleaned(int first, double[] chances, int mostCount) {
        int count = Math.min(mostCount, chances.length);
        while (count > 1 && chances[count - 1] < NOISE) {
            count--;
        }
        double[] kept = Tabulate.doubles(count, step -> chances[step] < NOISE ? 0 : chances[step]);
        return new PowerDistribution(first, kept);
    }

    static PowerDistribution normal(double meanSteps, double sdSteps) {
        int middle = (int) Math.round(meanSteps);
        if (sdSteps * REACH < 1) {
            return new PowerDistribution(middle, new double[] {1});
        }
        int reach = (int) Math.ceil(REACH * sdSteps);
        double[] chances = new double[2 * reach + 1];
        double total = 0;
        for (int step = 0; step < chances.length; step++) {
            double score = (middle - reach + step - meanSteps) / sdSteps;
            chances[step] = Math.exp(-score * score / 2);
            total += chances[step];
        }
        for (int step = 0; step < chances.length; step++) {
            chances[step] /= total;
        }
        return new PowerDistribution(middle - reach, chances);
    }

    /** Each sample is as likely as any other. */
    static PowerDistribution empirical(double[] samplesSteps) {
        int[] steps = DoubleStream.of(samplesSteps)
                .mapToInt(it -> (int) Math.round(it))
                .sorted()
                .toArray();
        double[] chances = new double[steps[steps.length - 1] - steps[0] + 1];
        for (int step : steps) {
            chances[step - steps[0]] += 1.0 / steps.length;
        }
        return new PowerDistribution(steps[0], chances);
    }

    /** The sum with a power that is independent of this one. */
    PowerDistribution plus(PowerDistribution other) {
        if (chances.length == 1 || other.chances.length == 1) {
            return new PowerDistribution(first + other.first, chances.length == 1 ? other.chances : chances);
        }
        int count = chances.length + other.chances.length - 1;
        int length = HalfSpectrum.lengthFor(count);
        HalfSpectrum product = HalfSpectrum.of(Arrays.copyOf(chances, length))
                .times(HalfSpectrum.of(Arrays.copyOf(other.chances, length)));
        return cleaned(first + other.first, product.terms(), count);
    }

    ReserveNeed toNeed(double stepMw) {
        return new ReserveNeed(first * stepMw, OutageTable.of(stepMw, chances).tail());
    }
}
