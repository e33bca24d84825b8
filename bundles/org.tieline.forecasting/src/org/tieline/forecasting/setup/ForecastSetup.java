package org.tieline.forecasting.setup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.settings.Density;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.settings.RegionMethod;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.grid.Generator;
import org.tieline.model.market.Forecast;
import org.tieline.model.market.MarketStage;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Matrix;

/** Reads a forecast study's inputs from a valid model. */
public final class ForecastSetup {
    private static final double ROUNDED_MW = 0.5;

    private final ForecastStudy study;
    private final ModelData data;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final LosslessEnergyModel actual;
    private final LosslessEnergyModel expected;
    private final Observations observations;

    private ForecastSetup(ForecastStudy study, ModelData data) {
        this.study = study;
        this.data = data;
        List<MarketStage> stages = study.getMarketDesign().getStages();
        Map<String, String> forecasts =
                stages.isEmpty() ? new HashMap<>() : byId(stages.get(0).getForecasts());
        data.series().keySet().stream()
                .filter(id -> data.series().containsKey(id + "_forecast"))
                .forEach(id -> forecasts.putIfAbsent(id, id + "_forecast"));
        forecasts.putAll(byId(study.getForecasts()));
        this.expected = new LosslessEnergyModel(study, data, forecasts);
        this.actual = new LosslessEnergyModel(
                study,
                data,
                stages.isEmpty() ? Map.of() : byId(stages.get(stages.size() - 1).getForecasts()));
        this.observations = new Observations(study, data, actual.seriesIds());
    }

    /** @throws InputException if the model has too little for a forecast */
    public static Inputs of(ForecastStudy study, ModelData data) {
        return new ForecastSetup(study, data).inputs();
    }

    private static Map<String, String> byId(List<Forecast> forecasts) {
        Map<String, String> ids = new HashMap<>();
        forecasts.forEach(
                it -> ids.put(it.getSeries().getId(), it.getReplacement().getId()));
        return ids;
    }

    private Inputs inputs() {
        TimeAxis stated = StudyPeriod.of(study, data);
        int count = study.getIntervals() == null
                ? Math.max(1, reach(expected.seriesIds().stream(), stated))
                : stated.count();
        TimeAxis axis = new TimeAxis(stated.start(), stated.step(), count);
        List<String> outcomes = actual.seriesIds().stream()
                .filter(Predicate.not(expected.seriesIds()::contains))
                .toList();
        int historyEnd =
                Math.min(count, reach(observations.exist() ? observations.seriesIds() : outcomes.stream(), axis));
        int trainEnd = (int) Math.floor(study.getTrainShare() * historyEnd + 1e-9);
        if (trainEnd < 2 || trainEnd == count) {
            throw data.error(
                    study,
                    "Of " + Wording.count(count, "interval") + ", " + trainEnd
                            + " would be for training. A forecast needs at least two for that and one to forecast. Add"
                            + " series of load or wind that reach further, or change train_share.");
        }
        TimeAxis past = new TimeAxis(axis.start(), axis.step(), historyEnd);
        Market actualMarket = actual.market(past, notes, warnings);
        Market expectedMarket = expected.market(axis, notes, warnings);
        Quantities quantities = new Quantities(actualMarket.grid(), trainEnd, observations::hasPrices);
        quantities.co2Rates().warning().ifPresent(warnings::add);
        Sites sites = new Sites(data.grid(), actualMarket.grid(), trainEnd);
        boolean exact = isExact();
        Optional<Matrix> observed =
                observations.exist() ? Optional.of(observations.read(past, quantities, notes)) : Optional.empty();
        Density density =
                density(!outcomes.isEmpty(), !sites.windIds(actualMarket).isEmpty());
        remark(exact, !outcomes.isEmpty(), density);
        warnOfWhatIsNotSeen(actualMarket, density, outcomes);
        return new Inputs(
                actualMarket,
                expectedMarket,
                trainEnd,
                historyEnd,
                quantities,
                sites,
                observed,
                exact,
                density,
                Grids.orElse(study.getToleranceMw(), observations.exist() ? ROUNDED_MW : Market.VOLUME_TOLERANCE_MW),
                new ArrayList<>(notes),
                new ArrayList<>(warnings));
    }

    /**
     * How many intervals the longest of some series has values for, so that a shorter one is reported and not cut to.
     */
    private int reach(Stream<String> seriesIds, TimeAxis axis) {
        return seriesIds
                .map(id -> Objects.requireNonNull(data.series().get(id)))
                .mapToInt(values -> {
                    int end = values.axis().count();
                    while (end > 0
                            && Double.isNaN(values.value(end - 1))
                            && values.faultAt(end - 1).isEmpty()) {
                        end--;
                    }
                    return (int) Math.max(
                            0,
                            Duration.between(axis.start(), values.axis().time(end))
                                    .dividedBy(axis.step()));
                })
                .max()
                .orElse(axis.count());
    }

    private boolean isExact() {
        boolean hasCosts = data.grid().getGenerators().stream()
                .anyMatch(it -> it.getCostPerMwh() != 0
                        || it.getCostPerMwhSeries() != null
                        || Grids.burnsFuel(it)
                        || it.getCostPerMw2h() != 0
                        || !it.getOfferSteps().isEmpty());
        boolean exact = study.getRegions() == RegionMethod.EXACT
                || study.getRegions() == RegionMethod.AUTOMATIC && (hasCosts || !observations.exist());
        if (!hasCosts && (exact || !observations.exist())) {
            warnings.add("No generator has a cost, so the simulated prices mean nothing.");
        }
        return exact;
    }

    private Density density(boolean hasForecasts, boolean hasWind) {
        Density wanted = study.getUncertainty();
        if (wanted == Density.FORECAST_ERROR && !hasForecasts || wanted == Density.WIND && !hasWind) {
            throw data.error(
                    study,
                    "Its uncertainty is " + wanted + ", but "
                            + (wanted == Density.WIND
                                    ? "no generator has the fuel wind and a series of availability."
                                    : "no series of the grid has a forecast.")
                            + " Add that, or set uncertainty to automatic.");
        }
        return wanted != Density.AUTOMATIC
                ? wanted
                : hasForecasts ? Density.FORECAST_ERROR : hasWind ? Density.WIND : Density.NONE;
    }

    /** @param outcomes the ids of the series that have a forecast */
    private void warnOfWhatIsNotSeen(Market market, Density density, List<String> outcomes) {
        if (market.security().isPresent()
                || market.network().gates().stream()
                        .anyMatch(it -> it.terms().size() > 1
                                && (Double.isFinite(it.minMw()) || Double.isFinite(it.maxMw())))) {
            warnings.add("N-1 limits, and those of zones and transfers with several branches, have no flag. They can"
                    + " part prices while the chance of congestion is 0, and a hull's map is then not exact.");
        }
        List<Generator> generators = data.grid().getGenerators();
        if (density != Density.NONE
                && generators.stream()
                        .anyMatch(it -> Sites.varies(it) && !it.getOutages().isEmpty())) {
            warnings.add("Draws do not see the planned outages of generators that vary, and may give them output"
                    + " then. Do not rely on the quantiles and chances of those intervals.");
        }
        if (density != Density.NONE && actual.costSeriesIds().anyMatch(outcomes::contains)) {
            warnings.add("The errors of forecasts of costs are not drawn, so the fans of prices are too narrow.");
        }
    }

    private void remark(boolean exact, boolean hasForecasts, Density density) {
        if (data.grid().getGenerators().stream()
                .anyMatch(it -> it.getFuelPerMw2h() > 0
                        || it.getNoLoadFuelPerH() != 0
                        || it.getOfferSteps().stream().anyMatch(step -> step.getHeatRate() != null))) {
            notes.add("Where a heat rate changes with output, the forecast of CO2 uses its mean at full output.");
        }
        if (!hasForecasts) {
            notes.add("No series has a forecast, so load and wind are taken as known. The errors of the forecast are"
                    + " those of the method alone."
                    + (density == Density.WIND ? " Only the quantiles and chances take the wind as unknown." : ""));
        }
        if (!exact
                && data.grid().getGenerators().stream()
                        .anyMatch(it -> it.getCostPerMwhSeries() != null
                                || Grids.fuelOf(data.grid(), it)
                                        .filter(fuel -> fuel.getPriceSeries() != null)
                                        .isPresent()
                                || !it.getOutages().isEmpty())) {
            warnings.add(
                    "Costs or outages change over time, but hulls and their maps see only net load. Use exact regions,"
                            + " or a period in which they hold still.");
        }
    }
}
