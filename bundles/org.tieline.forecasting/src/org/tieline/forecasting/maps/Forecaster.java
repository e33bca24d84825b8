package org.tieline.forecasting.maps;

/** Forecasts the intervals of one market. */
@FunctionalInterface
public interface Forecaster {
    Prediction predict(int interval);
}
