package org.tieline.windrules.market;

/**
 * A wind plant. Its series lie between 0 and its capacity.
 *
 * @param forecastMw of no length if the study has no forecast
 */
public record Plant(String id, double capacityMw, double[] availableMw, double[] forecastMw) {
    public boolean hasForecast() {
        return forecastMw.length > 0;
    }
}
