package org.tieline.windrules.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Place;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.settings.SettingsPackage.Literals;
import org.tieline.windrules.settings.WindRulesStudy;

/** Finds each plant's forecast. The study's settings come first, then a plant's own series, then the fleet's. */
final class Forecasts {
    /** A forecast whose energy is off by more than this factor is probably in another unit. */
    private static final double DOUBTFUL_FACTOR = 2;

    private final List<Optional<Source>> own;
    private final Optional<Source> shared;

    Forecasts(WindRulesStudy study, ModelData data, List<Generator> generators) {
        Optional<Source> stated = Source.stated(study, Literals.WIND_RULES_STUDY__FORECAST_SHARE)
                .or(() -> Source.stated(study, Literals.WIND_RULES_STUDY__FORECAST_MW));
        own = generators.stream()
                .map(it -> Source.named(data, it.getId() + "_forecast", "MW").filter(found -> stated.isEmpty()))
                .toList();
        shared = stated.or(() -> Source.named(data, "forecast", "MW"))
                .filter(found -> own.stream().anyMatch(Optional::isEmpty));
    }

    boolean coverAll() {
        return shared.isPresent() || own.stream().allMatch(Optional::isPresent);
    }

    List<Source> sources() {
        return Stream.concat(own.stream().flatMap(Optional::stream), shared.stream())
                .toList();
    }

    List<Plant> addTo(List<Plant> plants, Readings readings, Place place, List<String> warnings) {
        double fleetMw = Aggregate.sum(plants, Plant::capacityMw);
        double[] shares = shared.map(it -> shares(it, fleetMw, readings, place)).orElse(new double[0]);
        List<Plant> forecast = new ArrayList<>();
        for (Plant plant : plants) {
            double capacityMw = plant.capacityMw();
            double[] mw = own.get(forecast.size())
                    .map(it -> readings.bounded(
                            readings.of(it), capacityMw, "The forecast of " + Wording.quote(plant.id()), place))
                    .orElseGet(() -> scaled(shares, capacityMw));
            forecast.add(new Plant(plant.id(), capacityMw, plant.availableMw(), mw));
        }
        List<String> doubtful =
                forecast.stream().filter(Forecasts::isDoubtful).map(Plant::id).toList();
        if (!doubtful.isEmpty()) {
            warnings.add("The forecast of " + Wording.list(doubtful)
                    + " has under half or over twice the energy that is available. Forecasts are in MW; give a"
                    + " share of capacity as forecast_share.");
        }
        return forecast;
    }

    private static double[] shares(Source source, double fleetMw, Readings readings, Place place) {
        double[] mw = scaled(readings.of(source), source.unit().equals("MW") ? 1 : fleetMw);
        return scaled(readings.bounded(mw, fleetMw, "The forecast of the fleet", place), 1 / fleetMw);
    }

    private static double[] scaled(double[] values, double factor) {
        return Tabulate.doubles(values.length, t -> values[t] * factor);
    }

    private static boolean isDoubtful(Plant plant) {
        double ratio = DoubleStream.of(plant.forecastMw()).sum()
                / DoubleStream.of(plant.availableMw()).sum();
        return ratio > DOUBTFUL_FACTOR || ratio < 1 / DOUBTFUL_FACTOR;
    }
}
