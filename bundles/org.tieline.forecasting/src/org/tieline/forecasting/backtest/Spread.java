package org.tieline.forecasting.backtest;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.forecasting.maps.Prediction;
import org.tieline.forecasting.patterns.Catalogue;
import org.tieline.forecasting.patterns.SystemPattern;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.Quantities;

/** Gathers the draws of one interval. */
final class Spread {
    private final Quantities quantities;
    private final Catalogue catalogue;
    private final int samples;

    /** By bus, and then CO2 and the mean price; by draw. */
    private final double[][] drawn;

    private final Map<SystemPattern, Double> weights = new LinkedHashMap<>();
    private final int reported;
    private int count;
    private int extrapolated;

    Spread(Inputs inputs, Catalogue catalogue, int reported, int samples) {
        this.quantities = inputs.quantities();
        this.catalogue = catalogue;
        this.reported = reported;
        this.samples = samples;
        this.drawn = new double[quantities.firstOutput() + 2][samples];
    }

    void add(Prediction draw) {
        int buses = quantities.firstOutput();
        for (int at = 0; at < drawn.length; at++) {
            drawn[at][count] = draw.values()[at < buses ? at : quantities.co2() + at - buses];
        }
        draw.shares().forEach(share -> weights.merge(share.pattern(), share.weight(), Double::sum));
        extrapolated += draw.covered() ? 0 : 1;
        count++;
    }

    /** By level, and then in the order of the prices, CO2 and the mean price. */
    double[][] quantiles(List<Double> levels) {
        Stream.of(drawn).forEach(Arrays::sort);
        return levels.stream()
                .map(level -> Stream.of(drawn)
                        .mapToDouble(sorted -> quantile(sorted, level))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The least value that such a share does not exceed. Prices jump, so values between two draws may not exist. */
    static double quantile(double[] sorted, double level) {
        return sorted.length == 0 ? Double.NaN : sorted[Math.max(0, (int) Math.ceil(level * sorted.length - 1e-9) - 1)];
    }

    double[] congestion() {
        double[] chances = new double[quantities.co2() - quantities.firstFlow()];
        int units = quantities.firstFlow() - quantities.firstOutput();
        weights.forEach((pattern, weight) ->
                Arrays.setAll(chances, at -> chances[at] + weight * Math.abs(pattern.number(units + at))));
        return MathArrays.scale(1.0 / samples, chances);
    }

    double[] chances() {
        double[] chances = new double[reported + 1];
        weights.forEach((pattern, weight) -> chances[Math.min(reported, catalogue.numberOf(pattern))] += weight);
        return MathArrays.scale(1.0 / samples, chances);
    }

    double extrapolated() {
        return (double) extrapolated / samples;
    }
}
