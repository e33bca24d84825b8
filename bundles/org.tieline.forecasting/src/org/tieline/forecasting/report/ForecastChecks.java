package org.tieline.forecasting.report;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tieline.base.Aggregate;
import org.tieline.clearing.checks.MarketChecks;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.maps.Forecaster;
import org.tieline.forecasting.maps.Prediction;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Units;

/** The checks of a forecast that its tables do not make themselves. */
final class ForecastChecks {
    private static final double TOLERANCE = 1e-6;

    /** Prices near the value of lost load have fewer decimals to agree in. */
    private static final double LARGE = 1e3;

    private ForecastChecks() {}

    static void add(Training training, Forecasts forecasts, Exhibits out) {
        out.checkWorst(
                "chances_sum",
                "The chances of all patterns add up to 1 in each interval.",
                Units.SHARE,
                Aggregate.max(
                        forecasts.axis().count(),
                        row -> Math.abs(StatUtils.sum(forecasts.chances().row(row)) - 1)),
                1e-9);
        training.simulation().ifPresent(outcome -> {
            out.checks().addAll(MarketChecks.of(outcome));
        });
        if (training.inputs().exact() && training.inputs().observed().isEmpty()) {
            Forecaster forecaster = training.predictor().over(training.inputs().actual());
            out.checkWorst(
                    "maps_match_clearing",
                    "After training, wherever the true net load lies in a known region, its map gives the"
                            + " solver's prices, outputs and flows.",
                    "MW or ¤/MWh",
                    training.tested()
                            .mapToDouble(it -> deviation(training, forecaster.predict(it), it))
                            .max()
                            .orElse(0),
                    TOLERANCE);
        }
    }

    private static double deviation(Training training, Prediction prediction, int interval) {
        double[] cleared = training.history().row(interval);
        return IntStream.range(
                        0, prediction.covered() ? training.inputs().quantities().co2() : 0)
                .filter(at ->
                        !(Double.isNaN(cleared[at]) && Double.isNaN(prediction.values()[at])))
                .mapToDouble(at ->
                        Math.abs(prediction.values()[at] - cleared[at]) / Math.max(1, Math.abs(cleared[at]) / LARGE))
                .max()
                .orElse(0);
    }
}
