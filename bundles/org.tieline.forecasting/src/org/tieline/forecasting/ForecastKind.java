package org.tieline.forecasting;

import java.util.function.Function;
import org.tieline.clearing.MarketFields;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.report.ForecastReport;
import org.tieline.forecasting.settings.Density;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.settings.SettingsPackage;
import org.tieline.forecasting.setup.ForecastSetup;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.study.FieldGroups;
import org.tieline.study.JobSize;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code forecast} study. */
public final class ForecastKind extends StudyKind {
    private static final int MANY_DRAWS = 5_000_000;

    public ForecastKind() {
        super("forecast", SettingsPackage.Literals.FORECAST_STUDY);
    }

    @Override
    public HonouredFields honoured(Study study) {
        ForecastStudy settings = (ForecastStudy) study;
        return MarketFields.energy(settings.getMarketDesign())
                .and(MarketFields.FORECASTS)
                .andIf(
                        settings.isMinimumOutputs(),
                        "Without minimum_outputs, only a minimum below 0 counts.",
                        "generator: min_mw*")
                .butNot(
                        "The method needs a lossless market for energy whose intervals stand alone. Prices differ from"
                                + " those of a dispatch study.",
                        FieldGroups.STORAGE,
                        FieldGroups.RAMPS,
                        FieldGroups.ENERGY_BUDGETS,
                        FieldGroups.HURDLE_RATES,
                        MarketFields.RESERVES,
                        MarketFields.LOSSES);
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        Inputs inputs = ForecastSetup.of((ForecastStudy) study, data);
        return options -> run((ForecastStudy) study, inputs, options);
    }

    private static StudyResult run(ForecastStudy settings, Inputs inputs, RunOptions options) {
        int intervals = inputs.axis().count() - inputs.trainEnd();
        if (inputs.density() != Density.NONE && (long) settings.getSamples() * intervals >= MANY_DRAWS) {
            JobSize.announce(
                    options.progress(),
                    JobSize.product(intervals, "interval", settings.getSamples(), "draw"),
                    "Lower samples to make it smaller.");
        }
        Training training = Training.of(inputs, options);
        Forecasts forecasts = new Forecasts(training, settings.getSamples(), settings.getReportedPatterns(), options);
        return ForecastReport.of(settings, training, forecasts);
    }
}
