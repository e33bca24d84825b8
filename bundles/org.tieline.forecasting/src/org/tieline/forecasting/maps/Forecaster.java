package org.tieline.forecasting.maps;

import org.tieline.clearing.market.Market;

/** Forecasts an interval of a market. */
@FunctionalInterface
public interface Forecaster {
    Prediction predict(Market market, int interval);
}
