package org.tieline.forecasting.report;

import java.util.Comparator;
import java.util.Optional;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;

/** Puts the result of a forecast study together. */
public final class ForecastReport {
    private ForecastReport() {}

    public static StudyResult of(ForecastStudy study, Training training, Forecasts forecasts) {
        Inputs inputs = training.inputs();
        Exhibits out = new Exhibits();
        out.metric(
                "patterns",
                "Patterns in training",
                "count",
                training.catalogue().trained());
        BacktestExhibits backtest = new BacktestExhibits(training, forecasts, out);
        if (inputs.trainEnd() < inputs.historyEnd()) {
            backtest.add(inputs.intervalsFor(study.getPersistenceHours()));
        }
        out.metric("regions", "Regions", "count", training.predictor().regionCount());
        out.metric("training_intervals", "Intervals of training", "count", inputs.trainEnd());
        out.metric(
                "forecast_intervals",
                "Intervals forecast",
                "count",
                forecasts.axis().count());
        new PatternExhibits(training, out).add(forecasts.reported());
        ForecastExhibits shown = new ForecastExhibits(training, forecasts, out);
        shown.addSummaries();
        new TransitionExhibits(training, study.getSegments(), forecasts.reported(), out)
                .add(inputs.intervalsFor(study.getOutlookHours()));
        ReductionExhibits.add(training, out);
        MapTable.add(training, study.getReportedPatterns(), out);
        shown.addByElement();
        ForecastChecks.add(training, forecasts, out);
        // Fans come first, as they are what the study is for.
        out.charts().sort(Comparator.comparing(it -> it.kind() != Chart.Kind.FAN));
        return StudyResult.titled("Forecast by system patterns", out)
                .method(ForecastWords.method(study, inputs))
                .assumptions(ForecastWords.assumptions(study, inputs))
                .warnings(ForecastWords.warnings(training, forecasts))
                .overlay(Optional.of(new ForecastOverlay(inputs, forecasts)))
                .build(Status.COMPLETE, ForecastWords.status(training));
    }
}
