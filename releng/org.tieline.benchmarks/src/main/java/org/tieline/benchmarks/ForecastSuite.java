package org.tieline.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.maps.Forecaster;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.setup.ForecastSetup;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.SubstituteMarkets;
import org.tieline.model.file.ModelFiles;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;

/**
 * A forecast beside a cold solve of the same hour on 118 buses. Both take too little time to be told apart from
 * outside, so they are timed in this process, on one thread and after warming up.
 */
final class ForecastSuite {
    private static final int HOURS = 8760;
    private static final int WARM_UPS = 20;
    private static final int ROUNDS = 21;
    private static final int COLD_SOLVES = 300;

    private ForecastSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        PreparedStudy study = PreparedStudy.of(
                ModelFiles.read(SyntheticYear.of(bench, "pglib-opf/pglib_opf_case118_ieee.m", HOURS)),
                "forecast",
                Map.of());
        Inputs inputs = ForecastSetup.of((ForecastStudy) study.study(), study.data());
        RunOptions options = new RunOptions(1, 1, "highs", Progress.NONE);
        Training training = Training.of(inputs, options);
        int tested = HOURS - inputs.trainEnd();
        Forecaster forecaster = training.predictor().over(inputs.expected());
        IntPredicate covered =
                hour -> forecaster.predict(inputs.trainEnd() + hour).covered();
        List<Market> hours = IntStream.range(inputs.trainEnd(), inputs.trainEnd() + COLD_SOLVES)
                .mapToObj(hour -> SubstituteMarkets.of(inputs.expected(), 1, profile -> interval -> profile.at(hour)))
                .toList();
        double[] solveUs = new double[ROUNDS];
        double[] forecastUs = new double[ROUNDS];
        // Taking turns gives both the same share of whatever else the machine does.
        for (int round = -WARM_UPS; round < ROUNDS; round++) {
            solveUs[Math.max(0, round)] = microsPerCall(
                    COLD_SOLVES, COLD_SOLVES, hour -> training.simulator().clear(hours.get(hour), 1));
            forecastUs[Math.max(0, round)] = microsPerCall(20 * tested, tested, covered::test);
        }
        Arrays.sort(solveUs);
        Arrays.sort(forecastUs);
        Bench.row(
                "%d regions, which cover %.1f%% of the backtest.%n",
                training.predictor().regionCount(),
                100.0 * IntStream.range(0, tested).filter(covered).count() / tested);
        Bench.heading("One hour", "Median (µs)", "Least", "Most", "Times cheaper");
        Bench.row("| Cold solve | %.0f | %.0f | %.0f | 1 |", solveUs[ROUNDS / 2], solveUs[0], solveUs[ROUNDS - 1]);
        Bench.row(
                "| Forecast | %.1f | %.1f | %.1f | %.0f |",
                forecastUs[ROUNDS / 2],
                forecastUs[0],
                forecastUs[ROUNDS - 1],
                solveUs[ROUNDS / 2] / forecastUs[ROUNDS / 2]);
    }

    private static double microsPerCall(int calls, int hours, IntConsumer call) {
        long startNs = System.nanoTime();
        IntStream.range(0, calls).forEach(it -> call.accept(it % hours));
        return (System.nanoTime() - startNs) / 1e3 / calls;
    }
}
