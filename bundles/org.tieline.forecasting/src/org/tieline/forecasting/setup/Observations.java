package org.tieline.forecasting.setup;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.settings.HistorySource;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Matrix;

/** The series that hold a market's past prices, outputs and flows. */
final class Observations {
    private final ModelData data;
    private final Map<Element, Series> byElement = new LinkedHashMap<>();

    Observations(ForecastStudy study, ModelData data, Set<String> gridSeries) {
        this.data = data;
        if (study.getHistory() == HistorySource.SIMULATED) {
            return;
        }
        Grid grid = data.grid();
        Map<String, Series> spare = new HashMap<>();
        data.model().getSeries().stream()
                .filter(it -> !gridSeries.contains(it.getId()))
                .forEach(it -> spare.put(it.getId(), it));
        addNamed("price_", grid.getBuses(), spare);
        addNamed("output_", grid.getGenerators(), spare);
        addNamed("flow_", Grids.branches(grid), spare);
        study.getObservedPrices().forEach(it -> byElement.put(it.getBus(), it.getSeries()));
        study.getObservedOutputs().forEach(it -> byElement.put(it.getGenerator(), it.getSeries()));
        study.getObservedFlows().forEach(it -> byElement.put(it.getBranch(), it.getSeries()));
        boolean flags = byElement.keySet().stream().anyMatch(it -> !(it instanceof Bus));
        boolean prices = byElement.keySet().stream().anyMatch(Bus.class::isInstance);
        if ((study.getHistory() == HistorySource.OBSERVED || exist()) && !(flags && prices)) {
            throw data.error(
                    study,
                    "An observed history needs prices, and outputs or flows to tell its patterns by. Add series named"
                            + " price_BUS, and output_GENERATOR or flow_BRANCH, or set history to simulated.");
        }
    }

    private void addNamed(String prefix, List<? extends Element> elements, Map<String, Series> spare) {
        for (Element element : elements) {
            Optional.ofNullable(spare.get(prefix + element.getId())).ifPresent(it -> byElement.put(element, it));
        }
    }

    boolean exist() {
        return !byElement.isEmpty();
    }

    /** A simulated history has the prices of all buses. */
    boolean hasPrices(String busId) {
        return !exist() || byElement.keySet().stream().anyMatch(it -> it instanceof Bus && busId.equals(it.getId()));
    }

    Stream<String> seriesIds() {
        return byElement.values().stream().map(Series::getId);
    }

    /** By interval and quantity. */
    Matrix read(TimeAxis axis, Quantities quantities, Set<String> notes) {
        List<String> ids = quantities.ids();
        Map<Integer, double[]> columns = new HashMap<>();
        byElement.forEach((element, series) -> {
            int first = element instanceof Bus
                    ? 0
                    : element instanceof Generator ? quantities.firstOutput() : quantities.firstFlow();
            int end = element instanceof Bus
                    ? quantities.firstOutput()
                    : element instanceof Generator ? quantities.firstFlow() : ids.size();
            int at = ids.subList(first, end).indexOf(element.getId());
            if (at < 0) {
                throw data.error(
                        series,
                        "It is the history of " + Metamodel.describe(element)
                                + ", which this market design does not see. Set network to nodal, or remove the"
                                + " series.");
            }
            columns.put(
                    first + at,
                    SeriesValues.over(series, data.values(series), axis, element instanceof Bus ? "¤/MWh" : "MW"));
            SeriesValues.treatment(series, data.values(series), axis)
                    .forEach(it -> notes.add("A series of the observed history " + it));
        });
        Matrix history = new Matrix(axis.count(), quantities.size());
        for (int index = 0; index < axis.count(); index++) {
            int interval = index;
            double[] values = new double[quantities.size()];
            Arrays.fill(values, Double.NaN);
            columns.forEach((at, column) -> values[at] = column[interval]);
            history.setRow(interval, quantities.withTotals(values));
        }
        notes.add("The history has " + byElement.size() + " of the " + ids.size()
                + " prices, outputs and flows. Any other has no flag, is not scored, and is no part of the"
                + " mean price.");
        return history;
    }
}
