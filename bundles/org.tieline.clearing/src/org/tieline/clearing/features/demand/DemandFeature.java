package org.tieline.clearing.features.demand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Rules;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.grid.Attached;
import org.tieline.grid.Demand;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Loads and their bids, and the shortage and the spill that close each balance at a price. */
public final class DemandFeature implements MarketFeature {

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        List<DemandPart> intervals = new ArrayList<>();
        return new ProgramPart() {
            @Override
            public void addInterval(int offset) {
                intervals.add(new DemandPart(draft, offset));
            }

            @Override
            public boolean lacksVariables(int offset, IntervalResult prices) {
                return intervals.get(offset).missesShortage(prices.pricesPerMwh());
            }
        };
    }

    @Override
    public void inject(StageResult outcome, int interval, double[] netMw) {
        Attached.inject(outcome.market().demands(), outcome.servedMw().row(interval), -1, netMw);
        if (outcome.market().rules().allowSpill()) {
            DenseAlgebra.addTo(netMw, -1, outcome.get(DemandPart.SPILLED_MW).row(interval));
        }
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        WorstDeviation outOfRangeMw = checks.outOfRangeMw();
        WorstDeviation regretPerMwh =
                outcome.stage().pricing() == Stage.Pricing.FIXED ? checks.regretPerMwh() : new WorstDeviation();
        Rules rules = outcome.market().rules();
        // A limit on a load adds to the price that it sees.
        BitSet limited = new BitSet();
        outcome.grid()
                .constraints()
                .limits()
                .forEach(limit -> limit.loads().keySet().forEach(limited::set));
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double[] servedMw = outcome.servedMw().row(interval);
            double[] unservedMw = outcome.unservedMw().row(interval);
            double[] prices = outcome.uncappedPricesPerMwh().row(interval);
            for (int index = 0; index < servedMw.length; index++) {
                Demand demand = outcome.market().demands().get(index);
                double fixedMw = demand.fixedMw().at(interval);
                double sheddableMw = rules.allowShortage() && fixedMw > 0 ? fixedMw : 0;
                double bidsMw = servedMw[index] + unservedMw[index] - fixedMw;
                outOfRangeMw.seeOutside(unservedMw[index], 0, sheddableMw);
                outOfRangeMw.seeOutside(bidsMw, 0, demand.biddenMw(interval));
                if (limited.get(index)) {
                    continue;
                }
                checkBlock(
                        sheddableMw - unservedMw[index],
                        sheddableMw,
                        rules.valueOfLostLoadPerMwh() - prices[demand.bus()],
                        regretPerMwh);
                for (Demand.Block block : demand.blocksAt(interval)) {
                    checkBlock(
                            Math.max(0, Math.min(bidsMw, block.mw())),
                            block.mw(),
                            block.pricePerMwh() - prices[demand.bus()],
                            regretPerMwh);
                    bidsMw -= block.mw();
                }
            }
        }
    }

    private static void checkBlock(double takenMw, double sizeMw, double gainPerMwh, WorstDeviation regretPerMwh) {
        if (takenMw > Checks.TOLERANCE_MW) {
            regretPerMwh.see(Math.max(0, -gainPerMwh));
        }
        if (takenMw < sizeMw - Checks.TOLERANCE_MW) {
            regretPerMwh.see(Math.max(0, gainPerMwh));
        }
    }

    @Override
    public void addCosts(ReportDraft report) {
        MarketMetrics metrics = report.metrics();
        Rules rules = report.outcome().market().rules();
        Table loads = report.table("load_totals");
        metrics.add(
                MarketMetrics.Role.COST,
                "shortage_cost",
                "Cost of unserved energy",
                loads.sum("unserved_mwh").times(rules.valueOfLostLoadPerMwh()));
        if (rules.allowSpill()) {
            Formula spilled = metrics.add(
                    MarketMetrics.Role.SINK, "spilled_mwh", "Spilled energy", report.total(DemandPart.SPILLED_MW));
            metrics.add(
                    MarketMetrics.Role.COST,
                    "spill_cost",
                    "Cost of spilled energy",
                    spilled.times(-rules.priceFloorPerMwh()));
        }
    }

    /** The operator collects by taking spilled output at negative prices. */
    @Override
    public void addSurplus(ReportDraft report) {
        if (report.outcome().market().rules().allowSpill()) {
            report.metrics()
                    .add(
                            MarketMetrics.Role.SURPLUS,
                            "spill_charges",
                            "Charges for spilled energy",
                            Formula.of(-report.settlement().atBuses(DemandPart.SPILLED_MW)));
        }
    }

    @Override
    public void addTables(ReportDraft report) {
        StageResult outcome = report.outcome();
        List<Demand> demands = report.grid().demands();
        report.addForEachStage(report.overTime("demand", "Demand served")
                .about("Each load's fixed demand less any shortage, plus its accepted bids.")
                .wide(Attached.ids(demands), Units.MW, outcome.servedMw()));
        if (!outcome.unservedMw().isZero()) {
            report.add(report.overTime("unserved", "Unserved demand")
                    .about("The fixed demand that each load does not get.")
                    .wide(Attached.ids(demands), Units.MW, outcome.unservedMw()));
        }
        if (!outcome.get(DemandPart.SPILLED_MW).isZero()) {
            report.add(Table.named("spilled", "Spilled output", outcome.axis())
                    .about("Forced output that nothing can take, by bus.")
                    .wide(report.grid().network().busIds(), Units.MW, outcome.get(DemandPart.SPILLED_MW)));
        }
    }

    @Override
    public List<String> assumptions(ClearedMarket cleared, String currency) {
        List<String> all = new ArrayList<>();
        Rules rules = cleared.market().rules();

        all.add(
                rules.allowShortage()
                        ? "Demand that cannot be served costs " + Numbers.brief(rules.valueOfLostLoadPerMwh()) + " "
                                + currency + "/MWh"
                                + ". That cost is part of the total cost, and sets the price in a shortage."
                        : "Demand and the minimums of reserves must be met in full.");
        if (Double.isFinite(rules.priceCapPerMwh())) {
            all.add("Energy prices are cut to a cap of " + Numbers.brief(rules.priceCapPerMwh()) + " " + currency
                    + "/MWh" + ", which changes payments and not dispatch.");
        }
        if (rules.allowSpill()) {
            all.add("Energy prices have a floor of " + Numbers.brief(rules.priceFloorPerMwh()) + " " + currency + "/MWh"
                    + ", at which forced output that nothing can take is spilled.");
        }

        return all;
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        List<String> loads = cleared.market().demands().stream().map(Demand::id).toList();
        List<String> buses = cleared.market().network().busIds();
        return Occurrences.ofEachStage(cleared)
                .flatMap(it -> Stream.concat(
                        Occurrences.naming(
                                it.totalMwh(Quantity.UNSERVED_MW) + " of demand goes unserved" + it.inStage()
                                        + ", at these loads",
                                it.where(Quantity.UNSERVED_MW, loads, mw -> mw > 0)),
                        Occurrences.naming(
                                it.totalMwh(DemandPart.SPILLED_MW) + " of forced output is spilled" + it.inStage()
                                        + ", at these buses",
                                it.where(DemandPart.SPILLED_MW, buses, mw -> mw > 0))))
                .toList();
    }
}
