package org.tieline.forecasting;

import org.eclipse.emf.ecore.EClass;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.report.ForecastReport;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.settings.SettingsPackage;
import org.tieline.forecasting.setup.ForecastSetup;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.model.ModelData;
import org.tieline.model.study.Study;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code forecast} study. */
public final class ForecastKind implements StudyKind {
    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public EClass settingsClass() {
        return SettingsPackage.Literals.FORECAST_STUDY;
    }

    @Override
    public void check(Study study, ModelData data) {
        ForecastSetup.of((ForecastStudy) study, data);
    }

    @Override
    public StudyResult run(Study study, ModelData data, RunOptions options) {
        ForecastStudy settings = (ForecastStudy) study;
        Inputs inputs = ForecastSetup.of(settings, data);
        Training training = Training.of(inputs, options);
        Forecasts forecasts = new Forecasts(training, settings.getSamples(), settings.getReportedPatterns(), options);
        return ForecastReport.of(settings, training, forecasts);
    }
}
