package org.tieline.clearing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.clearing.report.CellIndex;
import org.tieline.clearing.report.MarketReport;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.flow.Islands;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** The method, assumptions and warnings of a dispatch study, for a reader who has only the report. */
final class DispatchWording {
    static final List<String> METHOD = List.of(
            "In each interval the market takes the offers that meet demand at the least cost, and the bids that are"
                    + " worth more than they cost to serve, without overloading any line. Flows follow the linear (DC)"
                    + " model of the network.",
            "The price at a bus is the cost of serving one more MWh there. Its energy part is the mean price in the"
                    + " bus's island, weighted by the demand served. The rest is its congestion part, which comes from"
                    + " lines at their limits.",
            "Generators are paid, and loads pay, the price at their own bus. What loads pay beyond what generators and"
                    + " storage receive is the congestion rent. The shadow price of a limit is what one more MW of it"
                    + " would save in an hour.",
            "Equal offers share the volume in proportion to their size. Where several prices would clear the market,"
                    + " the one with the least congestion is taken, and then the lowest: that of the last offer"
                    + " accepted. A volume below 0.000001 MW counts as none.");

    private final Outcome outcome;
    private final Market market;
    private final String currency;

    DispatchWording(Outcome outcome, String currency) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.currency = currency;
    }

    List<String> assumptions(int windowLength, Profile weight) {
        TimeAxis axis = market.axis();
        List<String> assumptions = new ArrayList<>();
        assumptions.add(
                "The study covers " + Wording.count(axis.count(), "interval") + " of " + Times.describe(axis.step())
                        + " from " + axis.label(0) + ". Times are the starts of intervals, in the zone "
                        + axis.start().getZone() + ".");
        if (IntStream.range(0, axis.count()).anyMatch(interval -> weight.at(interval) != 1)) {
            assumptions.add("In totals and means, each interval counts for its length times its weight.");
        }
        assumptions.add(
                "There are no losses, reactive power, voltage limits, reserves or outages. Every generator in service"
                        + " is running, at no less than its minimum, and may change its output at any rate.");
        assumptions.add("Demand that cannot be served costs " + Numbers.brief(market.valueOfLostLoadPerMwh()) + " "
                + currency + "/MWh. That cost is part of the total cost, and sets the price in a shortage.");
        assumptions.add(
                market.carbonPricePerT() == 0
                        ? "CO2 has no price."
                        : "Generators pay " + Numbers.brief(market.carbonPricePerT()) + " " + currency
                                + "/t of CO2 and add that to their offers.");
        if (!market.grid().stores().isEmpty()) {
            assumptions.add("Storage is scheduled with perfect foresight in windows of "
                    + Numbers.brief(windowLength * axis.stepHours())
                    + " h, and ends each at its initial level. It never charges and discharges at once.");
        }
        if (outcome.windowsWithFixedModes() > 0) {
            assumptions.add("In " + Wording.count(outcome.windowsWithFixedModes(), "window")
                    + " storage would have gained by doing both at once. Its best mode was chosen there, and"
                    + " prices are those with that mode fixed.");
        }
        if (market.islands().count() > 1) {
            assumptions.add("The AC network falls into " + market.islands().count()
                    + " islands. Each balances and is priced on its own, apart from what links carry between them.");
        }
        return assumptions;
    }

    List<String> warnings(MarketReport report) {
        List<String> warnings = new ArrayList<>();
        List<Demand> demands = market.grid().demands();
        List<String> shortLoads = where(
                demands.size(),
                (interval, load) -> outcome.unservedMw().get(interval, load) > 0,
                load -> demands.get(load).id());
        if (!shortLoads.isEmpty()) {
            warnings.add(Numbers.brief(report.unservedMwh()) + " MWh of demand goes unserved, at "
                    + Wording.list(shortLoads) + ".");
        }
        List<String> unsupplied = islandsWithoutSupply();
        if (!unsupplied.isEmpty()) {
            warnings.add("There is demand but no supply in the island of each of these buses: "
                    + Wording.list(unsupplied) + ".");
        }
        List<String> buses = market.network().busIds();
        List<String> unpriced = where(
                buses.size(),
                (interval, bus) -> Double.isNaN(outcome.pricesPerMwh().get(interval, bus)),
                buses::get);
        if (!unpriced.isEmpty()) {
            warnings.add("Nothing in their island can respond to a price, so the price is left empty at times at these"
                    + " buses: "
                    + Wording.list(unpriced) + ".");
        }
        return warnings;
    }

    private List<String> islandsWithoutSupply() {
        Islands islands = market.islands();
        Set<Integer> unsupplied = new TreeSet<>();
        for (Demand demand : market.grid().demands()) {
            if (ever(interval -> demand.fixedMw().at(interval) > 0)) {
                unsupplied.add(islands.of(demand.bus()));
            }
        }
        market.grid().demands().stream()
                .filter(it -> ever(interval -> it.fixedMw().at(interval) < 0))
                .forEach(it -> unsupplied.remove(islands.of(it.bus())));
        market.grid().units().stream()
                .filter(it -> ever(interval -> it.maxMw().at(interval) > 0))
                .forEach(it -> unsupplied.remove(islands.of(it.bus())));
        market.network().ties().stream()
                .filter(it -> !it.isIdle() && islands.of(it.from()) != islands.of(it.to()))
                .forEach(it -> unsupplied.removeAll(List.of(islands.of(it.from()), islands.of(it.to()))));
        return unsupplied.stream().map(islands::name).toList();
    }

    private boolean ever(IntPredicate holds) {
        return IntStream.range(0, market.axis().count()).anyMatch(holds);
    }

    private List<String> where(int elementCount, CellIndex.Test test, IntFunction<String> id) {
        BitSet found = new BitSet();
        for (int interval = 0; interval < market.axis().count(); interval++) {
            for (int element = 0; element < elementCount; element++) {
                if (test.holds(interval, element)) {
                    found.set(element);
                }
            }
        }
        return found.stream().mapToObj(id).toList();
    }
}
