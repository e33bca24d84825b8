package org.tieline.forecasting.backtest;

import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.study.result.Table;

/** How a contender does over some intervals of the backtest. What has no outcome is left out; with none, NaN. */
public record Scores(Training training, ForecastMethod contender, int[] intervals) {
    /** An outcome this near to a quantile is at it. */
    private static final double SAME_PER_MWH = 1e-6;

    /** The mean absolute error of the quantities from one until before another. */
    public double meanError(int first, int end) {
        return mean(
                first, end, (interval, at) -> Math.abs(contender.point().get(interval, at) - outcome(interval, at)));
    }

    public double priceError() {
        return meanError(0, buses());
    }

    public double priceRootMeanSquare() {
        return Math.sqrt(mean(
                0,
                buses(),
                (interval, bus) -> Math.pow(contender.point().get(interval, bus) - outcome(interval, bus), 2)));
    }

    /** The mean absolute error of the median price. */
    public double medianError() {
        return 2 * quantileLoss(Forecasts.LEVELS.indexOf(0.5));
    }

    /** The pinball loss of prices, over all levels. */
    public double quantileLoss() {
        return Aggregate.mean(Forecasts.LEVELS.size(), this::quantileLoss);
    }

    private double quantileLoss(int level) {
        double share = Forecasts.LEVELS.get(level);
        return mean(0, buses(), (interval, bus) -> {
            double excess = excess(level, interval, bus);
            return Math.max(share * excess, (share - 1) * excess);
        });
    }

    /** The share of prices below a quantile, with or without those at it. */
    public double shareBelow(int level, boolean orAt) {
        return mean(0, buses(), (interval, bus) -> {
            double excess = excess(level, interval, bus);
            return Double.isNaN(excess) ? excess : excess < (orAt ? SAME_PER_MWH : -SAME_PER_MWH) ? 1 : 0;
        });
    }

    /** The share of prices from the lowest quantile to the highest. */
    public double shareWithin() {
        return shareBelow(Forecasts.LEVELS.size() - 1, true) - shareBelow(0, false);
    }

    /** The Brier score of congestion, summed over branches so that the many which never bind do not hide it. */
    public double brier() {
        Quantities quantities = training.inputs().quantities();
        return IntStream.range(0, quantities.co2() - quantities.firstFlow())
                .mapToDouble(at -> mean(
                        at,
                        at + 1,
                        (interval, branch) -> Math.pow(
                                contender.congestion().get(interval, branch)
                                        - ForecastMethod.congested(training, interval, branch),
                                2)))
                .filter(it -> !Double.isNaN(it))
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    private int buses() {
        return training.inputs().quantities().firstOutput();
    }

    private double excess(int level, int interval, int bus) {
        return outcome(interval, bus) - contender.quantiles().get(level).get(interval, bus);
    }

    private double outcome(int interval, int quantity) {
        return training.history().get(interval, quantity);
    }

    private double mean(int first, int end, Table.Cells cells) {
        double sum = 0;
        long count = 0;
        for (int interval : intervals) {
            for (int at = first; at < end; at++) {
                double value = cells.get(interval, at);
                if (!Double.isNaN(value)) {
                    sum += value;
                    count++;
                }
            }
        }
        return sum / count;
    }
}
