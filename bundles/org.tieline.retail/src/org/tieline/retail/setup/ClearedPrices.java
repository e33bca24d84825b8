package org.tieline.retail.setup;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.study.MarketStudy;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.study.NoSolutionException;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.StudyResult;

/** The prices that another study of the model clears. */
final class ClearedPrices {
    private final PreparedStudy clearing;
    private final String name;
    private final Place place;

    ClearedPrices(RetailStudy study, ModelData data) {
        this.name = study.getPriceStudy().strip();
        this.place = data.placeOf(study).in("price_study");
        this.clearing = PreparedStudy.of(data, name, Map.of());
        if (!(clearing.study() instanceof MarketStudy)) {
            throw new InputException(place, Wording.quote(name) + " clears no market. Name a study such as dispatch.");
        }
    }

    void check() {
        clearing.check();
    }

    /** Runs it, and returns the prices on the axis by the id of a bus. */
    Function<String, double[]> run(TimeAxis axis, RunOptions options, Consumer<String> warnings) {
        StudyResult result = clearing.run(options).result();
        if (!result.passedAllChecks()) {
            throw NoSolutionException.solverFailed("The study " + Wording.quote(name)
                    + " fails its own checks, so its prices are not used. Run it alone to see which.");
        }
        Stream.concat(clearing.ignored().stream(), result.warnings().stream())
                .forEach(it -> warnings.accept("The study " + Wording.quote(name) + " warns: " + it));
        GridOverlay overlay = result.overlay()
                .orElseThrow(() -> new InputException(
                        place, Wording.quote(name) + " gives no prices. Name a study such as dispatch."));
        Map<String, double[]> byBus = new HashMap<>();
        return busId -> byBus.computeIfAbsent(busId, bus -> {
            double[] prices = Tabulate.doubles(overlay.axis().count(), it -> overlay.pricePerMwh(it, bus));
            return new TimeSeries(overlay.axis(), prices, place.in("the price at the bus " + Wording.quote(bus)))
                    .over(axis);
        });
    }
}
