package org.tieline.forecasting.backtest;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.forecasting.maps.AffineMap;
import org.tieline.forecasting.maps.HullRegions;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;

/**
 * A way to forecast. Its cells are by interval of the period, and use nothing from after training but earlier outcomes.
 *
 * @param point by quantity
 * @param quantiles for each of {@link Forecasts#LEVELS}, by bus
 * @param congestion by branch, the chance that it is at a limit
 */
public record ForecastMethod(String name, Table.Cells point, List<Table.Cells> quantiles, Table.Cells congestion) {
    public static ForecastMethod patterns(Training training, Forecasts forecasts) {
        int first = training.inputs().trainEnd();
        return new ForecastMethod(
                "patterns",
                (interval, at) -> forecasts.values().get(interval - first, at),
                IntStream.range(0, Forecasts.LEVELS.size())
                        .<Table.Cells>mapToObj(
                                level -> (interval, bus) -> forecasts.quantile(level, interval - first, bus))
                        .toList(),
                (interval, branch) -> forecasts.congestion().get(interval - first, branch));
    }

    /** Repeats the outcome of so many intervals before. */
    public static ForecastMethod persistence(Training training, int lag) {
        return withPastErrors(
                "persistence",
                training,
                lag,
                (interval, at) -> training.history().get(interval - lag, at),
                (interval, branch) -> congested(training, interval - lag, branch));
    }

    /** One linear regression of all results on the forecast net load. A branch has its frequency of congestion. */
    public static ForecastMethod regression(Training training) {
        Inputs inputs = training.inputs();
        IntFunction<double[]> netLoadMw = interval -> inputs.sites().netLoadMw(inputs.expected(), interval);
        AffineMap map = new AffineMap(
                IntStream.range(0, inputs.trainEnd()).mapToObj(netLoadMw).toArray(double[][]::new),
                training.history()::row,
                HullRegions.leastSpreadMw(inputs));
        Matrix fitted = new Matrix(inputs.historyEnd(), inputs.quantities().size());
        IntStream.range(0, inputs.historyEnd()).forEach(it -> fitted.setRow(it, map.at(netLoadMw.apply(it))));
        double[] frequencies = Tabulate.doubles(
                inputs.quantities().co2() - inputs.quantities().firstFlow(),
                branch -> Aggregate.mean(inputs.trainEnd(), it -> congested(training, it, branch)));
        return withPastErrors("regression", training, 0, fitted, (interval, branch) -> frequencies[branch]);
    }

    /** Its quantiles are its point forecast plus those of its errors in training. */
    private static ForecastMethod withPastErrors(
            String name, Training training, int first, Table.Cells point, Table.Cells congestion) {
        int buses = training.inputs().quantities().firstOutput();
        double[][] errors = new double[Forecasts.LEVELS.size()][buses];
        for (int index = 0; index < buses; index++) {
            int bus = index;
            double[] sorted = IntStream.range(first, training.inputs().trainEnd())
                    .mapToDouble(it -> training.history().get(it, bus) - point.get(it, bus))
                    .sorted()
                    .toArray();
            for (int level = 0; level < errors.length; level++) {
                errors[level][bus] = Spread.quantile(sorted, Forecasts.LEVELS.get(level));
            }
        }
        return new ForecastMethod(
                name,
                point,
                Stream.of(errors)
                        .<Table.Cells>map(error -> (interval, bus) -> point.get(interval, bus) + error[bus])
                        .toList(),
                congestion);
    }

    /** 1 or 0, and NaN for a branch that was not observed. */
    static double congested(Training training, int interval, int branch) {
        return Math.abs(training.catalogue()
                .get(training.patterns()[interval])
                .number(training.inputs().actual().grid().units().size() + branch));
    }
}
