package org.tieline.forecasting.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.forecasting.backtest.ForecastMethod;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.backtest.Scores;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The scores of the method beside those of persistence and of one regression. */
record BacktestExhibits(Training training, Forecasts forecasts, Exhibits out) {
    void add(int wantedLag) {
        Inputs inputs = training.inputs();
        int lag = Math.min(wantedLag, inputs.trainEnd() - 1);
        if (lag < wantedLag) {
            inputs.warnings()
                    .add("Training is too short for persistence_hours, so persistence looks back "
                            + Wording.count(lag, "interval") + ".");
        }
        List<ForecastMethod> contenders = List.of(
                ForecastMethod.patterns(training, forecasts),
                ForecastMethod.persistence(training, lag),
                ForecastMethod.regression(training));
        int[] all = training.tested().toArray();
        int[] covered = training.tested()
                .filter(it -> forecasts.placing(it - inputs.trainEnd()).covered())
                .toArray();
        int[] extrapolated = training.tested()
                .filter(it -> !forecasts.placing(it - inputs.trainEnd()).covered())
                .toArray();
        List<Scores> whole = scores(contenders, all);
        List<Scores> inside = scores(contenders, covered);
        Table table = addScores(whole, inside, scores(contenders, extrapolated));
        out.metric("coverage", "Backtest in a known region", Units.SHARE, (double) covered.length / all.length);
        out.metric(
                "price_mae_covered",
                "Price error in known regions",
                Units.PRICE,
                table.numbers("price_mae_covered").get(0));
        for (int row = 0; row < contenders.size(); row++) {
            String name = contenders.get(row).name();
            out.metric(
                    row == 0 ? "price_mae" : "price_mae_" + name,
                    "Price error of " + name,
                    Units.PRICE,
                    table.numbers("price_mae").get(row));
        }
        out.metrics()
                .add(Co2Metric.of(
                        "co2_mae",
                        "CO2 error",
                        table.numbers("co2_mae").get(0),
                        training.inputs().quantities()));
        out.metric(
                "quantile_loss",
                "Quantile loss of prices",
                Units.PRICE,
                table.numbers("quantile_loss").get(0));
        out.metric(
                "within_90",
                "Prices between the 5% and 95% quantiles",
                Units.SHARE,
                table.numbers("within_90").get(0));
        addCalibration(whole);
    }

    private List<Scores> scores(List<ForecastMethod> contenders, int[] intervals) {
        return contenders.stream()
                .map(it -> new Scores(training, it, intervals))
                .toList();
    }

    /** Scores take a pass over the backtest each, so they are worked out once. */
    private static Column.OfNumber column(
            String name, String label, String unit, List<Scores> rows, ToDoubleFunction<Scores> score) {
        double[] values = Tabulate.doubles(rows, score);
        return Column.number(name, label, unit, row -> values[row]);
    }

    private Table addScores(List<Scores> all, List<Scores> covered, List<Scores> extrapolated) {
        Quantities at = training.inputs().quantities();
        Table table = out.table("backtest", "Backtest", all)
                .about("Errors after training, as means over intervals and elements. MAE is the mean absolute error."
                        + " The Brier score is summed over branches. Lower is better, but for the share within the"
                        + " quantiles, which should be 0.9 or, where prices stay on one value, more.")
                .text("method", "Method", row -> row.contender().name())
                .add(column("price_mae", "Price MAE", Units.PRICE, all, Scores::priceError))
                .add(column("price_mae_covered", "In known regions", Units.PRICE, covered, Scores::priceError))
                .add(column("price_mae_extrapolated", "Outside them", Units.PRICE, extrapolated, Scores::priceError))
                .add(column("price_rmse", "Price RMSE", Units.PRICE, all, Scores::priceRootMeanSquare))
                .add(column("median_mae", "MAE of the median", Units.PRICE, all, Scores::medianError))
                .add(column("quantile_loss", "Quantile loss", Units.PRICE, all, Scores::quantileLoss))
                .add(column("within_90", "Within 5-95%", Units.SHARE, all, Scores::shareWithin))
                .add(column(
                        "dispatch_mae",
                        "Dispatch MAE",
                        Units.MW,
                        all,
                        it -> it.meanError(at.firstOutput(), at.firstFlow())))
                .add(column("flow_mae", "Flow MAE", Units.MW, all, it -> it.meanError(at.firstFlow(), at.co2())))
                .add(column("co2_mae", "CO2 MAE", Units.CO2, all, it -> it.meanError(at.co2(), at.co2() + 1)))
                .add(column("congestion_brier", "Brier score of congestion", "score", all, Scores::brier))
                .build();
        out.bars(
                "Price errors by method",
                table,
                "method",
                List.of("price_mae", "median_mae", "quantile_loss"),
                "Error");
        return table;
    }

    private void addCalibration(List<Scores> all) {
        List<Column> columns =
                new ArrayList<>(List.of(Column.number("level", "Quantile", Units.SHARE, Forecasts.LEVELS::get)));
        for (Scores scores : all) {
            for (boolean orAt : List.of(false, true)) {
                double[] shares = Tabulate.doubles(Forecasts.LEVELS.size(), it -> scores.shareBelow(it, orAt));
                String name = scores.contender().name();
                columns.add(Column.number(
                        name + (orAt ? "_at_or_below" : "_below"),
                        Wording.capitalize(name) + (orAt ? ": at or below" : ": below"),
                        Units.SHARE,
                        row -> shares[row]));
            }
        }
        Table table = out.table("calibration", "Calibration", Forecasts.LEVELS.size())
                .about("The share of prices that turned out below each forecast quantile. Prices often equal one, so"
                        + " a method is calibrated where the quantile lies between its two columns.")
                .build(columns);
        out.lines(
                "Calibration of price quantiles",
                table,
                "level",
                List.of("patterns_at_or_below", "patterns_below", "level"),
                "Outcomes");
    }
}
