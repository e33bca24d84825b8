package org.tieline.forecasting.backtest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.settings.Density;
import org.tieline.forecasting.setup.Inputs;

/** Draws load and availability around their forecast, from densities of training. */
final class Uncertainty {
    /** With fewer days than this, all hours share one density. */
    private static final int LEAST_PER_HOUR = 20;

    private final Inputs inputs;
    private final Map<Integer, KernelDensity> byHour = new HashMap<>();

    Uncertainty(Inputs inputs) {
        this.inputs = inputs;
        List<Integer> all = IntStream.range(0, inputs.trainEnd()).boxed().toList();
        Map<Integer, List<Integer>> groups = all.stream().collect(Collectors.groupingBy(this::hourOf));
        Set<Integer> hours = IntStream.range(inputs.trainEnd(), inputs.axis().count())
                .mapToObj(this::hourOf)
                .collect(Collectors.toSet());
        if (hours.stream()
                .allMatch(hour -> groups.getOrDefault(hour, List.of()).size()
                                * Math.min(1, inputs.axis().stepHours())
                        >= LEAST_PER_HOUR)) {
            hours.forEach(hour -> byHour.put(hour, densityOf(groups.getOrDefault(hour, all))));
            inputs.notes()
                    .add("Each hour of the day has a density of its own, which is the same in all seasons and for"
                            + " any forecast.");
        } else {
            KernelDensity pooled = densityOf(all);
            hours.forEach(hour -> byHour.put(hour, pooled));
            inputs.notes()
                    .add("Training has fewer than " + LEAST_PER_HOUR
                            + " days, so all hours of the day share one density.");
        }
    }

    private int hourOf(int interval) {
        return inputs.axis().time(interval).getHour();
    }

    private KernelDensity densityOf(List<Integer> intervals) {
        return new KernelDensity(intervals.stream()
                .map(it -> MathArrays.ebeSubtract(inputs.sites().mw(inputs.actual(), it), centre(it, inputs.actual())))
                .toArray(double[][]::new));
    }

    /** What a draw is added to: the forecast or, for a density of wind, all else as it is in a market and no wind. */
    private double[] centre(int interval, Market market) {
        boolean ofWind = inputs.density() == Density.WIND;
        double[] mw = inputs.sites().mw(ofWind ? market : inputs.expected(), interval);
        Arrays.setAll(mw, site -> ofWind && inputs.sites().isWind(site) ? 0 : mw[site]);
        return mw;
    }

    /** A market whose intervals are the draws. They depend on the seed and the interval alone. */
    Market draw(int interval, int samples, long seed) {
        RandomGenerator random = new SplittableRandom(new SplittableRandom(seed).nextLong() + interval).split();
        KernelDensity density = Objects.requireNonNull(byHour.get(hourOf(interval)));
        double[] centre = centre(interval, inputs.expected());
        double[][] mw = new double[samples][];
        Arrays.setAll(mw, draw -> MathArrays.ebeAdd(centre, density.draw(random)));
        return inputs.sites().drawn(inputs.expected(), interval, mw);
    }
}
