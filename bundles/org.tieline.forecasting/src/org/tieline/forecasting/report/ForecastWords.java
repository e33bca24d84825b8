package org.tieline.forecasting.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.wording.Warnings;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.maps.HullRegions;
import org.tieline.forecasting.maps.Prediction;
import org.tieline.forecasting.settings.Density;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.grid.Profile;

/** The method, assumptions and warnings of a forecast, in sentences. */
final class ForecastWords {
    private ForecastWords() {}

    static String status(Training training) {
        return training.simulation()
                .map(it -> training.simulator().solver().title() + " cleared "
                        + Wording.count(it.axis().count(), "interval") + ". No solver made a forecast.")
                .orElse("From the observed history alone, with no solver.");
    }

    static List<String> method(ForecastStudy study, Inputs inputs) {
        List<String> method = new ArrayList<>(List.of(
                "This is the extended system pattern method of Heo (2015), Studies on electric power markets,"
                        + " chapter 3. A pattern says which generators and branches are at a limit, to within "
                        + Numbers.brief(inputs.toleranceMw())
                        + " MW. Net load is load less what is available from generators that vary.",
                "Training is the " + Wording.count(inputs.trainEnd(), "interval") + " before "
                        + inputs.axis().label(inputs.trainEnd()) + " of "
                        + (inputs.observed().isPresent() ? "an observed" : "a simulated")
                        + " history. Nothing later is learnt from.",
                inputs.exact()
                        ? "Each region that training visits is taken exactly from the optimality conditions of the"
                                + " model, with its affine map to prices, outputs and flows. A pattern has several"
                                + " regions where offers have steps."
                        : "A pattern's region is the convex hull of its net loads, and its map a least-squares fit."
                                + " The distance to a hull is found by Wolfe's method. Draws are placed by at most "
                                + HullRegions.DIMENSIONS_FOR_DRAWS + " principal components of net load.",
                "A net load outside all regions is extrapolated: the maps of the " + Prediction.NEAREST
                        + " nearest are weighted by the inverse square of their distance, and held to the"
                        + " limits of generators and branches and to the prices seen in training."));
        if (inputs.density() != Density.NONE) {
            method.add("Each interval has " + Wording.count(study.getSamples(), "draw")
                    + " from a Gaussian kernel density of "
                    + (inputs.density() == Density.WIND
                            ? "the wind in training, whatever its forecast."
                            : "the errors of the forecasts of load and availability in training.")
                    + " It keeps the correlation between sites. Draws are held to max_mw or, without one, to the"
                    + " plant's highest in training or its forecast, whichever is more.");
        }
        return method;
    }

    static List<String> assumptions(ForecastStudy study, Inputs inputs) {
        List<String> assumptions = new ArrayList<>(
                List.of("Every available generator is on" + (study.isMinimumOutputs() ? "" : ", with no minimum output")
                        + ", and the network stays as it is. The mean price weights buses by their load in training."));
        List<String> wind = inputs.sites().windIds(inputs.actual());
        if (!wind.isEmpty()) {
            assumptions.add("Wind is " + Wording.list(wind) + ".");
        }
        if (inputs.density() == Density.NONE) {
            assumptions.add("Nothing is drawn, so all quantiles equal the forecast.");
        }
        assumptions.addAll(inputs.notes());
        return assumptions;
    }

    static List<String> warnings(Training training, Forecasts forecasts) {
        List<String> warnings = new ArrayList<>(training.inputs().warnings());
        training.simulation()
                .ifPresent(outcome -> new Warnings(new ClearedMarket(List.of(outcome), Profile.constant(1), false), 0)
                        .all()
                        .forEach(it -> warnings.add("In the simulation: " + it)));
        int count = forecasts.axis().count();
        long outside = IntStream.range(0, count)
                .filter(row -> !forecasts.placing(row).covered())
                .count();
        if (outside > 0) {
            warnings.add("Of " + Wording.count(count, "forecast") + ", " + outside
                    + " lie outside every known region and are extrapolated. They may be far off; the table"
                    + " 'forecast' marks them.");
        }
        return warnings;
    }
}
