package org.tieline.clearing.features.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.features.reserves.ReserveQuantities;
import org.tieline.clearing.formulation.ExclusiveModes;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.report.MarketMetrics;
import org.tieline.clearing.report.ReportDraft;
import org.tieline.clearing.wording.Occurrences;
import org.tieline.grid.Attached;
import org.tieline.grid.Store;
import org.tieline.study.result.Units;

/** Stores, which move energy between intervals. */
public final class StorageFeature implements MarketFeature {

    /** All stores of a window. */
    public record Fleet(List<StoragePart> stores) implements ProgramPart {
        @Override
        public List<? extends ExclusiveModes> modes() {
            return stores.stream()
                    .filter(StoragePart::hasModes)
                    .map(StoragePart::modes)
                    .toList();
        }
    }

    @Override
    public boolean appliesTo(Market market) {
        return !market.stores().isEmpty();
    }

    @Override
    public ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist) {
        return new Fleet(Tabulate.list(draft.market().stores().size(), store -> new StoragePart(draft, store)));
    }

    @Override
    public List<SystemState.Carried> state() {
        return List.of(StoragePart.LEVEL.mwh(), StoragePart.CYCLES.mwh());
    }

    @Override
    public boolean canBeEased(Market market) {
        return true;
    }

    @Override
    public void inject(StageResult outcome, int interval, double[] netMw) {
        Attached.inject(
                outcome.market().stores(), outcome.get(StoragePart.NET_MW).row(interval), 1, netMw);
    }

    @Override
    public void check(StageResult outcome, Checks checks) {
        WorstDeviation outOfRangeMw = checks.outOfRangeMw();
        List<Store> stores = outcome.market().stores();
        for (int index = 0; index < stores.size(); index++) {
            Store store = stores.get(index);
            List<Integer> offers = outcome.market().storeOffers().get(index);
            for (int interval = 0; interval < outcome.axis().count(); interval++) {
                outOfRangeMw.seeOutside(
                        outcome.get(StoragePart.NET_MW).get(interval, index),
                        ReserveQuantities.heldMw(outcome, interval, offers, false) - store.mostChargeMw(interval),
                        store.mostDischargeMw(interval) - ReserveQuantities.heldMw(outcome, interval, offers, true));
            }
        }
    }

    @Override
    public void checkOverTime(ClearedMarket cleared, Checks checks) {
        IntStream.range(0, cleared.market().stores().size())
                .forEach(index -> checkStore(cleared.physical(), checks, index));
    }

    /** Where a store may not charge and discharge at once, doing so would show as lost energy. */
    private static void checkStore(StageResult outcome, Checks checks, int index) {
        double hours = outcome.axis().stepHours();
        WorstDeviation storedMwh = checks.ofMwh(
                "storage_energy",
                "Each store's level follows from its charge, discharge, inflow and losses, and stays within its size.",
                hours);
        Store store = outcome.market().stores().get(index);
        Store.Reservoir reservoir = store.reservoir();
        double beforeMwh = reservoir.cyclic()
                ? outcome.get(StoragePart.LEVEL_MWH).get(outcome.axis().count() - 1, index)
                : store.initialMwh();
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double mw = outcome.get(StoragePart.NET_MW).get(interval, index);
            double outMw = StoragePart.dischargeMw(outcome, interval, index);
            double levelMwh = outcome.get(StoragePart.LEVEL_MWH).get(interval, index);
            double spillMw = outcome.get(StoragePart.SPILL_MW).get(interval, index);
            storedMwh.seeOutside(
                    hours * spillMw, 0, hours * reservoir.inflowMw().at(interval));
            storedMwh.see(beforeMwh * reservoir.keptShare(hours)
                    + hours * (reservoir.inflowMw().at(interval) - spillMw)
                    - hours * (outMw / store.dischargeEfficiency() - (outMw - mw) * store.chargeEfficiency())
                    - levelMwh);
            storedMwh.seeOutside(levelMwh, reservoir.minMwh(), store.energyMwh());
            beforeMwh = levelMwh;
        }
        Budgets.check(
                outcome,
                checks,
                store.cycling(),
                interval -> StoragePart.dischargeMw(outcome, interval, index) / store.dischargeEfficiency());
    }

    @Override
    public void addCosts(ReportDraft report) {
        if (report.grid().stores().stream().anyMatch(store -> store.reservoir().costPerMwh() > 0)) {
            report.metrics()
                    .add(
                            MarketMetrics.Role.COST,
                            "storage_cost",
                            "Cost of cycling storage",
                            report.table("storage_totals").sum("cycling_cost"));
        }
    }

    @Override
    public void addTables(ReportDraft report) {
        List<Store> stores = report.grid().stores();
        report.addForEachStage(report.overTime("storage_dispatch", "Storage dispatch")
                .about("Positive when it discharges, negative when it charges.")
                .wide(Attached.ids(stores), Units.MW, report.outcome().get(StoragePart.NET_MW)));
        report.add(report.overTime("storage_levels", "Storage levels")
                .about("What each store holds at the end of the interval.")
                .wide(Attached.ids(stores), Units.MWH, report.outcome().get(StoragePart.LEVEL_MWH)));
        if (stores.stream().anyMatch(store -> !store.reservoir().inflowMw().isZero())) {
            report.add(report.overTime("storage_spill", "Inflow spilled")
                    .about("The inflow that each store does not take.")
                    .wide(Attached.ids(stores), Units.MW, report.outcome().get(StoragePart.SPILL_MW)));
            report.metrics().add("spilled_inflow_mwh", "Inflow spilled", Units.MWH, report.total(StoragePart.SPILL_MW));
        }
    }

    @Override
    public List<String> warnings(ClearedMarket cleared) {
        List<Store> stores = cleared.market().stores();
        double[] endMwh = cleared.physical()
                .get(StoragePart.LEVEL_MWH)
                .row(cleared.physical().axis().count() - 1);
        return Occurrences.naming(
                        "These stores end away from their final_mwh",
                        IntStream.range(0, stores.size())
                                .filter(index -> Math.abs(endMwh[index]
                                                - stores.get(index).reservoir().finalMwh())
                                        > Checks.TOLERANCE_MW)
                                .mapToObj(index -> stores.get(index).id())
                                .toList())
                .toList();
    }

    @Override
    public List<String> assumptions(ClearedMarket cleared, String currency) {
        List<String> all = new ArrayList<>();

        List<Store> stores = cleared.market().stores();
        all.add((stores.stream().anyMatch(store -> store.reservoir().simultaneous())
                        ? "Storage may charge and discharge at once. "
                        : "Storage never charges and discharges at once. ")
                + (cleared.longView()
                                || stores.stream()
                                        .anyMatch(store -> store.reservoir().needsLongView())
                        ? "It ends the study at its final level, or else where it began"
                                + (stores.stream()
                                                .anyMatch(store ->
                                                        store.reservoir().freeEnd())
                                        ? ", unless its end is free"
                                        : "")
                        : "It ends each window, or its look-ahead, at its initial level")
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

        return all;
    }
}
