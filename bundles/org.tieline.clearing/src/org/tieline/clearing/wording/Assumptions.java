package org.tieline.clearing.wording;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.clearing.market.Stage;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** What the results of a cleared market rest on, or leave out. */
public final class Assumptions {
    private final ClearedMarket cleared;

    private final List<String> all = new ArrayList<>();

    public Assumptions(ClearedMarket cleared, String currency) {
        this.cleared = cleared;
        addTime();
        MarketFeatures.of(cleared.market()).forEach(feature -> all.addAll(feature.assumptions(cleared, currency)));
    }

    public List<String> all() {
        return List.copyOf(all);
    }

    private void addTime() {
        TimeAxis axis = cleared.physical().axis();
        all.add("The study covers " + Wording.count(axis.count(), "interval") + " of " + Times.describe(axis.step())
                + " from " + axis.label(0) + ". Times are the starts of intervals, in the zone "
                + axis.start().getZone() + ".");
        if (IntStream.range(0, axis.count())
                .anyMatch(interval -> cleared.weight().at(interval) != 1)) {
            all.add("In totals and means, each interval counts for its length times its weight.");
        }
        for (StageResult outcome : cleared.outcomes()) {
            Stage stage = outcome.stage();
            if (stage.horizon() + stage.lookAhead() > 1
                    || cleared.commits()
                    || outcome.log().lengthened() > 0) {
                all.add(describe(stage, outcome == cleared.outcomes().get(0))
                        + (outcome.log().lengthened() == 0
                                ? ""
                                : " In " + Wording.count(outcome.log().lengthened(), "window")
                                        + " it sees further, as it would otherwise shed"
                                        + " load or fail to clear later on."));
            }
        }
    }

    private String describe(Stage stage, boolean first) {
        Duration step = stage.axis().step();
        String text = (stage.id().isEmpty() ? "The market" : "The stage " + Wording.quote(stage.id())) + " decides "
                + describe(step.multipliedBy(stage.horizon()))
                + " at a time"
                + (stage.lookAhead() == 0
                        ? ""
                        : ", looking " + describe(step.multipliedBy(stage.lookAhead())) + " further")
                + ", with perfect foresight of its series in intervals of " + describe(step) + ".";
        if (!first && Double.isFinite(stage.recommitWithinH())) {
            text += stage.recommitWithinH() < 0
                    ? " It keeps the commitment of the stage before."
                    : " It may recommit units that start within " + Numbers.brief(stage.recommitWithinH()) + " h.";
        }
        if (!cleared.commits()) {
            return text;
        }
        return text
                + (!stage.settles()
                        ? " It does not settle."
                        : switch (stage.pricing()) {
                            case FIXED -> " Its prices are those with the commitment fixed.";
                            case FAST_START -> " In its prices, fast units may be partly on.";
                            case RELAXED ->
                                " In its prices, units that it commits may be partly on, which approximates"
                                        + " convex-hull prices.";
                        });
    }

    private static String describe(Duration length) {
        return length.toMinutes() >= 60 ? Numbers.brief(length.toMillis() / 3.6e6) + " h" : Times.describe(length);
    }
}
