package org.tieline.scarcity.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Stage;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Series;
import org.tieline.scarcity.settings.ObservedBus;
import org.tieline.scarcity.settings.ScarcityStudy;

/**
 * Energy prices that were observed, in the intervals of the last stage.
 *
 * @param bus the market's index of the bus; none for the load-weighted price
 */
public record Observation(String place, OptionalInt bus, double[] pricesPerMwh) {
    static List<Observation> of(ScarcityStudy study, ModelData data, Stage last, Remarks remarks) {
        Function<Series, double[]> read = series -> {
            SeriesValues.treatment(series, data.values(series), last.axis())
                    .forEach(phrase ->
                            remarks.assumptions().add("The series " + Wording.quote(series.getId()) + " " + phrase));
            return SeriesValues.over(series, data.values(series), last.axis(), "¤/MWh");
        };
        List<Observation> all = new ArrayList<>();
        if (study.getObservedPrices() != null) {
            all.add(new Observation("load-weighted", OptionalInt.empty(), read.apply(study.getObservedPrices())));
        }
        for (ObservedBus observed : study.getObservedBuses()) {
            String id = observed.getBus().getId();
            int bus = last.market().network().sites().stream()
                    .filter(site -> site.id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .bus();
            all.add(new Observation("bus " + id, OptionalInt.of(bus), read.apply(observed.getPrices())));
        }
        return all;
    }
}
