package org.tieline.windrules.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The spectrum of the wind-rules study, against the definitions. */
class WindSpectrumTest {
    private static Solved spectrumOf(int minutes, double[] mw, String... settings) {
        return new Sketch()
                .series("wind", minutes, mw)
                .add("generators id=W bus=A max_mw=100 available_mw=wind")
                .run(
                        "wind-rules",
                        Stream.concat(Stream.of("price=30"), Stream.of(settings))
                                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"1024,8,15", "1003,8,15", "700,3,60", "97,1,5"})
    void itsAreaIsTheVarianceAndEachPointAFourierSum(int count, int segments, int minutes) {
        double[] mw = new Random(count).doubles(count, 0, 100).toArray();
        int length = count / segments;
        double hours = minutes / 60.0;
        Solved solved = spectrumOf(minutes, mw, "spectrum_segments=" + segments);
        double[] cyclesPerHour = solved.column("spectrum", "cycles_per_h");

        double variance = 0;
        double[] expected = new double[cyclesPerHour.length];
        for (int first = 0; first < segments * length; first += length) {
            double mean = Arrays.stream(mw, first, first + length).sum() / length;
            double[] part = Arrays.stream(mw, first, first + length)
                    .map(it -> it - mean)
                    .toArray();
            variance += DoubleStream.of(part).map(it -> it * it).sum() / length / segments;
            for (int k = 0; k < expected.length; k++) {
                expected[k] += 2 * hours * power(part, cyclesPerHour[k] * hours) / length / segments;
            }
        }

        solved.has("spectrum", "output", expected);
        double[] found = solved.column("spectrum", "output");
        assertEquals(variance, (DoubleStream.of(found).sum() - found[found.length - 1] / 2) * cyclesPerHour[0], 1e-9);
    }

    private static double power(double[] values, double cyclesPerInterval) {
        double real = 0;
        double imaginary = 0;
        for (int t = 0; t < values.length; t++) {
            real += values[t] * Math.cos(2 * Math.PI * cyclesPerInterval * t);
            imaginary += values[t] * Math.sin(2 * Math.PI * cyclesPerInterval * t);
        }
        return real * real + imaginary * imaginary;
    }

    @ParameterizedTest
    @ValueSource(ints = {16_384, 19_200})
    void itFindsASineOfTwoHours(int count) {
        Solved solved = spectrumOf(
                15,
                IntStream.range(0, count)
                        .mapToDouble(t -> 50 + 10 * Math.sin(Math.PI * t / 4))
                        .toArray());
        double[] densities = solved.column("spectrum", "output");
        int peak = IntStream.range(0, densities.length)
                .reduce((a, b) -> densities[a] >= densities[b] ? a : b)
                .orElseThrow();

        assertEquals(120, solved.column("spectrum", "period_min")[peak], 1e-9);
        // The sine's variance of 50 MW² lies in one point, which is one cycle per segment wide.
        double segmentHours = count / 8 * 0.25;
        assertEquals(50 * segmentHours, densities[peak], 1e-6);
        assertEquals(50 * segmentHours / 29, solved.metric("fluctuation_120_min"), 0.03 * 50 * segmentHours / 29);
        // A segment that is not tapered leaks at most 1 / (pi × points away) of each of the sine's two amplitudes.
        double leaked = densities[peak] * Math.pow(2 / (Math.PI * 0.35 * segmentHours), 2);
        assertTrue(Math.max(solved.metric("fluctuation_30_min"), solved.metric("fluctuation_480_min")) < leaked);
    }

    @Test
    void aTaperKeepsASlowSwingOutOfShortPeriods() {
        double[] mw = IntStream.range(0, 4000)
                .mapToDouble(t -> 50 + 40 * Math.sin(2 * Math.PI * t / 47))
                .toArray();
        Solved tapered = spectrumOf(15, mw, "spectrum_taper=true");

        assertTrue(tapered.metric("fluctuation_30_min") < spectrumOf(15, mw).metric("fluctuation_30_min") / 1000);
        double area = DoubleStream.of(tapered.column("spectrum", "output")).sum()
                * tapered.column("spectrum", "cycles_per_h")[0];
        assertEquals(40 * 40 / 2.0, area, 1);
    }

    @Test
    void theShortestPeriodAveragesTheLast29Points() {
        Solved solved = spectrumOf(15, new Random(1).doubles(8192, 0, 100).toArray());

        solved.hasMetric(
                "fluctuation_30_min",
                Arrays.stream(solved.column("spectrum", "output"), 512 - 29, 512)
                                .sum()
                        / 29);
    }

    @Test
    void hourlyDataHasNoFluctuationAtHalfAnHour() {
        Solved solved = spectrumOf(60, new Random(1).doubles(240, 0, 100).toArray());

        assertFalse(solved.result().metrics().stream().anyMatch(it -> it.name().equals("fluctuation_30_min")));
        assertTrue(Double.isNaN(solved.total("fluctuations", "W", "fluctuation_30_min")));
        assertEquals(
                "Decrease in 120-minute variability",
                solved.result().metric("variability_decrease_pct").label());
    }

    @Test
    void oneIntervalHasARevenueAndNoVariability() {
        spectrumOf(60, new double[] {40}, "sweep=all", "reg_up=1", "reg_down=1")
                .hasMetric("net_revenue", 1200)
                .warns("Variability at 120 minutes has no value");
    }
}
