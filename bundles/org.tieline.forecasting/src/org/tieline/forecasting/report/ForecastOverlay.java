package org.tieline.forecasting.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.grid.Demand;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.GridOverlay;

/** The forecast on a diagram of the network. It has no shadow prices, and so explains no price. */
final class ForecastOverlay implements GridOverlay {
    private final Inputs inputs;
    private final Forecasts forecasts;
    private final Map<String, Integer> buses = new HashMap<>();
    private final Map<String, Integer> units = new HashMap<>();
    private final Map<String, Integer> branches = new HashMap<>();
    private final Map<String, Demand> loads = new HashMap<>();

    ForecastOverlay(Inputs inputs, Forecasts forecasts) {
        this.inputs = inputs;
        this.forecasts = forecasts;
        Quantities at = inputs.quantities();
        List<String> ids = at.ids();
        inputs.expected().network().sites().forEach(site -> buses.put(site.id(), site.bus()));
        IntStream.range(at.firstOutput(), at.co2())
                .forEach(it -> (it < at.firstFlow() ? units : branches).put(ids.get(it), it));
        inputs.expected().grid().demands().forEach(it -> loads.put(it.id(), it));
    }

    private double value(int interval, Map<String, Integer> places, String id) {
        int at = places.getOrDefault(id, -1);
        return at < 0 ? Double.NaN : forecasts.values().get(interval, at);
    }

    @Override
    public TimeAxis axis() {
        return forecasts.axis();
    }

    @Override
    public double pricePerMwh(int interval, String busId) {
        return value(interval, buses, busId);
    }

    @Override
    public double flowMw(int interval, String branchId) {
        return value(interval, branches, branchId);
    }

    @Override
    public double outputMw(int interval, String generatorId) {
        return value(interval, units, generatorId);
    }

    @Override
    public double demandMw(int interval, String loadId) {
        Demand load = loads.get(loadId);
        return load == null ? Double.NaN : load.fixedMw().at(inputs.trainEnd() + interval);
    }
}
