package org.tieline.forecasting.backtest;

import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.maps.Forecaster;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.SubstituteMarkets;
import org.tieline.study.result.Matrix;

/** Training reduced to one scenario for each pattern: its mean load, availability and offers (Heo 2015, 3.3.5). */
public final class Reduction {
    private final Training training;
    private final int[][] members;
    private final Market means;
    private final Matrix values;

    public Reduction(Training training) {
        this.training = training;
        Inputs inputs = training.inputs();
        this.members = IntStream.range(0, inputs.trainEnd())
                .boxed()
                .collect(Collectors.groupingBy(it -> training.patterns()[it], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        this.means = SubstituteMarkets.of(inputs.actual(), members.length, profile -> {
            double[] mean = Stream.of(members)
                    .mapToDouble(all ->
                            IntStream.of(all).mapToDouble(profile::at).average().orElseThrow())
                    .toArray();
            return pattern -> mean[pattern];
        });
        if (training.simulation().isPresent()) {
            this.values = Simulator.values(training.simulator().clear(means, members.length), inputs.quantities());
        } else {
            this.values = new Matrix(members.length, inputs.quantities().size());
            Forecaster forecaster = training.predictor().over(means);
            IntStream.range(0, members.length)
                    .forEach(it -> values.setRow(it, forecaster.predict(it).values()));
        }
    }

    public int count() {
        return members.length;
    }

    public double weight(int pattern) {
        return (double) members[pattern].length / training.inputs().trainEnd();
    }

    public double[] netLoadMw(int pattern) {
        return training.inputs().sites().netLoadMw(means, pattern);
    }

    public double value(int pattern, int quantity) {
        return values.get(pattern, quantity);
    }

    /** The mean of what the scenario stands for. */
    public double trueMean(int pattern, int quantity) {
        return IntStream.of(members[pattern])
                .mapToDouble(it -> training.history().get(it, quantity))
                .average()
                .orElseThrow();
    }

    /** The mean absolute error of taking the scenario for each of its intervals, over some quantities. */
    public double error(int pattern, int first, int end) {
        return IntStream.of(members[pattern])
                .mapToObj(interval -> IntStream.range(first, end)
                        .mapToDouble(at -> Math.abs(training.history().get(interval, at) - values.get(pattern, at))))
                .flatMapToDouble(it -> it)
                .filter(it -> !Double.isNaN(it))
                .average()
                .orElse(Double.NaN);
    }
}
