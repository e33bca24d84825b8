package org.tieline.clearing.wording;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.Cleared;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Rules;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.Duty;
import org.tieline.grid.Network;
import org.tieline.grid.Unit;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** What the results of a cleared market rest on, or leave out. */
public final class Assumptions {
    private final Cleared cleared;
    private final Market market;
    private final Rules rules;
    private final String currency;
    private final List<String> all = new ArrayList<>();

    public Assumptions(Cleared cleared, String currency) {
        this.cleared = cleared;
        this.market = cleared.market();
        this.rules = market.rules();
        this.currency = currency;
        addTime();
        addGenerators();
        addNetwork();
        addPrices();
        addStorage();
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
        for (Outcome outcome : cleared.outcomes()) {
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

    private void addGenerators() {
        List<Unit> units = market.grid().units();
        if (!cleared.commits()) {
            all.add("Every generator that is available runs, at no less than its minimum. Start costs and minimum"
                    + " times play no part"
                    + (units.stream().anyMatch(unit -> unit.dynamics().hasRamps())
                            ? ", but ramp limits hold."
                            : ", and output may change at any rate."));
        } else if (IntStream.range(0, units.size())
                .anyMatch(unit -> units.get(unit).duty().apply(0) == Duty.FREE
                        && Double.isNaN(units.get(unit).dynamics().initialStatusH()))) {
            all.add("A generator without an initial status begins on or off as suits the market, at no cost.");
        }
        all.add("Nothing fails unexpectedly"
                + (cleared.hasReserves() ? ", and reserves are held but never called." : ", and no reserve is held."));
        all.add(
                rules.carbonPricePerT() == 0
                        ? "CO2 has no price."
                        : "Generators pay " + Numbers.brief(rules.carbonPricePerT()) + " " + currency
                                + "/t of CO2 and add that to their offers.");
    }

    private void addNetwork() {
        Network network = market.network();
        all.add(
                rules.losses()
                        ? "Losses are linearised around the cleared flows. Reactive power and voltage are left out."
                        : "Losses, reactive power and voltage are left out.");
        if (!network.busIds()
                .equals(network.sites().stream().map(Network.Site::id).toList())) {
            all.add(
                    network.busCount() == 1
                            ? "The network is a copper plate: no limit is seen, and all buses have one price."
                            : "The market is zonal: it sees no limit within a zone, and chooses the flows between"
                                    + " zones freely within theirs.");
        } else if (market.islands().count() > 1) {
            all.add("The AC network falls into " + market.islands().count()
                    + " islands. Each balances and is priced on its own, apart from what links carry between them.");
        }
        market.security()
                .ifPresent(security -> all.add("Flows stay within emergency ratings after the loss of any one of "
                        + Wording.count(security.studiedCount(), "branch") + ", with no redispatch."));
    }

    private void addPrices() {
        all.add(
                rules.allowShortage()
                        ? "Demand that cannot be served costs " + price(rules.valueOfLostLoadPerMwh())
                                + ". That cost is part of the total cost, and sets the price in a shortage."
                        : "Demand and the minimums of reserves must be met in full.");
        if (Double.isFinite(rules.priceCapPerMwh())) {
            all.add("Energy prices are cut to a cap of " + price(rules.priceCapPerMwh())
                    + ", which changes payments and not dispatch.");
        }
        if (rules.allowSpill()) {
            all.add("Energy prices have a floor of " + price(rules.priceFloorPerMwh())
                    + ", at which forced output that nothing can take is spilled.");
        }
    }

    private String price(double perMwh) {
        return Numbers.brief(perMwh) + " " + currency + "/MWh";
    }

    private void addStorage() {
        if (market.grid().stores().isEmpty()) {
            return;
        }
        all.add("Storage never charges and discharges at once. It ends each window, or its look-ahead, at its initial"
                + " level"
                + (cleared.outcomes().size() > 1
                        ? " in the first stage; later stages steer toward the plan of the stage before, and value"
                                + " energy as that did."
                        : "."));
        int fixed = cleared.outcomes().stream()
                .mapToInt(outcome -> outcome.log().withFixedModes())
                .sum();
        if (fixed > 0) {
            all.add("In " + Wording.count(fixed, "window")
                    + " storage would have gained by doing both at once. A mode was chosen there, and"
                    + " prices are those with that mode fixed.");
        }
    }
}
