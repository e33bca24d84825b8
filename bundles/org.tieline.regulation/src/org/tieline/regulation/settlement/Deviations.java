package org.tieline.regulation.settlement;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far a plant's output leaves what it has bought regulation for (equations 25 to 29).
 *
 * @param peakMw the largest deviation beyond its band
 * @param jumpsMw each change between signals that is wider than its band, by how much
 * @param energyMwh the absolute difference from its scheduled energy, for which the band makes no allowance
 */
public record Deviations(double peakMw, double[] jumpsMw, double energyMwh) {
    static Deviations of(double[] actualMw, double scheduleMw, double belowMw, double aboveMw, double hours) {
        return new Deviations(
                Math.max(
                        0,
                        Arrays.stream(actualMw)
                                .map(mw -> Math.max(scheduleMw - mw - belowMw, mw - scheduleMw - aboveMw))
                                .max()
                                .orElse(0)),
                IntStream.range(1, actualMw.length)
                        .mapToDouble(it -> Math.abs(actualMw[it] - actualMw[it - 1]) - belowMw - aboveMw)
                        .filter(it -> it > 0)
                        .toArray(),
                hours
                        * Math.abs(Arrays.stream(actualMw)
                                .map(mw -> mw - scheduleMw)
                                .average()
                                .orElse(0)));
    }

    /** What is left when a battery widens the band by so much, and makes up so much energy. */
    Deviations covered(double widerMw, double madeUpMwh) {
        return new Deviations(
                Math.max(0, peakMw - widerMw),
                Arrays.stream(jumpsMw)
                        .map(it -> it - widerMw)
                        .filter(it -> it > 0)
                        .toArray(),
                Math.max(0, energyMwh - madeUpMwh));
    }

    public double mileageMw() {
        return Arrays.stream(jumpsMw).sum();
    }

    double penalty(Tolerances.Prices prices) {
        return prices.peakPerMw() * peakMw + prices.mileagePerMw() * mileageMw() + prices.energyPerMwh() * energyMwh;
    }
}
