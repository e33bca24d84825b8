package org.tieline.clearing.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.grid.Circuit;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.Islands;
import org.tieline.study.result.Check;

/** Whether the reported dispatch and flows obey Kirchhoff's laws and every limit. */
public final class PhysicalChecks {
    /** 100 W: room for a hundred volumes that were each moved by the volume tolerance. */
    public static final double TOLERANCE_MW = 100 * Market.VOLUME_TOLERANCE_MW;

    private final Outcome outcome;
    private final Snapshot grid;
    private final List<Connection> branches;
    private final Worst imbalanceMw = new Worst();
    private final Worst offPhysicsMw = new Worst();
    private final Worst overloadMw = new Worst();
    private final Worst outOfRangeMw = new Worst();
    private final Worst storedMwh = new Worst();

    private PhysicalChecks(Outcome outcome) {
        this.outcome = outcome;
        this.grid = outcome.market().grid();
        this.branches = grid.network().connections();
    }

    public static List<Check> of(Outcome outcome) {
        return new PhysicalChecks(outcome).run();
    }

    private List<Check> run() {
        int[] treeOrder = outcome.market().islands().treeOrder();
        for (int interval = 0; interval < grid.axis().count(); interval++) {
            double[] flowsMw = outcome.flowsMw().row(interval);
            checkBuses(interval, flowsMw);
            checkLoops(flowsMw, treeOrder);
            checkStorage(interval);
        }
        List<Check> checks = new ArrayList<>(List.of(
                Check.ofWorst(
                        "nodal_balance",
                        "At every bus, what comes in equals what goes out.",
                        "MW",
                        imbalanceMw.value(),
                        TOLERANCE_MW),
                Check.ofWorst(
                        "flow_physics",
                        "Around every loop, flows follow the reactances and phase shifts.",
                        "MW",
                        offPhysicsMw.value(),
                        TOLERANCE_MW),
                Check.ofWorst(
                        "line_limits",
                        "No line, transformer or link is past a limit.",
                        "MW",
                        overloadMw.value(),
                        TOLERANCE_MW),
                Check.ofWorst(
                        "unit_limits",
                        "Every generator, load and store keeps within its range.",
                        "MW",
                        outOfRangeMw.value(),
                        TOLERANCE_MW)));
        if (!grid.stores().isEmpty()) {
            checks.add(Check.ofWorst(
                    "storage_energy",
                    "Each store's level follows from its charge and discharge, and stays within its size.",
                    "MWh",
                    storedMwh.value(),
                    TOLERANCE_MW * Math.max(1, grid.axis().stepHours())));
        }
        return checks;
    }

    private void checkBuses(int interval, double[] flowsMw) {
        double[] netMw = new double[grid.network().busCount()];
        for (int index = 0; index < grid.units().size(); index++) {
            Unit unit = grid.units().get(index);
            double mw = outcome.outputMw().get(interval, index);
            netMw[unit.bus()] += mw;
            outOfRangeMw.seeOutside(mw, unit.minMw().at(interval), unit.maxMw().at(interval));
        }
        for (int index = 0; index < grid.demands().size(); index++) {
            Demand demand = grid.demands().get(index);
            netMw[demand.bus()] -= outcome.servedMw().get(interval, index);
            outOfRangeMw.seeOutside(
                    outcome.unservedMw().get(interval, index),
                    0,
                    Math.max(0, demand.fixedMw().at(interval)));
            outOfRangeMw.seeOutside(outcome.acceptedBidsMw(interval, index), 0, demand.biddenMw());
        }
        for (int index = 0; index < grid.stores().size(); index++) {
            Store store = grid.stores().get(index);
            netMw[store.bus()] += outcome.storageMw().get(interval, index);
            outOfRangeMw.seeOutside(outcome.storageMw().get(interval, index), -store.powerMw(), store.powerMw());
        }
        for (int index = 0; index < flowsMw.length; index++) {
            Connection branch = branches.get(index);
            netMw[branch.from()] -= flowsMw[index];
            netMw[branch.to()] += flowsMw[index];
            overloadMw.seeOutside(flowsMw[index], branch.minMw(), branch.maxMw());
        }
        Arrays.stream(netMw).forEach(imbalanceMw::see);
    }

    /** The flows on a spanning tree give all angles, and those must give the flows on every other circuit. */
    private void checkLoops(double[] flowsMw, int[] treeOrder) {
        Islands islands = outcome.market().islands();
        List<Circuit> circuits = grid.network().circuits();
        double[] anglesRad = new double[treeOrder.length];
        for (int bus : treeOrder) {
            if (!islands.isReference(bus)) {
                Circuit circuit = circuits.get(islands.circuitToParent(bus));
                double dropRad =
                        flowsMw[islands.circuitToParent(bus)] / circuit.susceptanceMwPerRad() + circuit.shiftRad();
                anglesRad[bus] =
                        bus == circuit.to() ? anglesRad[circuit.from()] - dropRad : anglesRad[circuit.to()] + dropRad;
            }
        }
        for (int index = 0; index < circuits.size(); index++) {
            Circuit circuit = circuits.get(index);
            offPhysicsMw.see(flowsMw[index]
                    - circuit.susceptanceMwPerRad()
                            * (anglesRad[circuit.from()] - anglesRad[circuit.to()] - circuit.shiftRad()));
        }
    }

    /** It works from the net output, so charging and discharging at once would show as lost energy. */
    private void checkStorage(int interval) {
        for (int index = 0; index < grid.stores().size(); index++) {
            Store store = grid.stores().get(index);
            double mw = outcome.storageMw().get(interval, index);
            double drawnMwh = grid.axis().stepHours()
                    * (mw > 0 ? mw / store.dischargeEfficiency() : mw * store.chargeEfficiency());
            double beforeMwh =
                    interval == 0 ? store.initialMwh() : outcome.levelsMwh().get(interval - 1, index);
            double levelMwh = outcome.levelsMwh().get(interval, index);
            storedMwh.see(beforeMwh - drawnMwh - levelMwh);
            storedMwh.seeOutside(levelMwh, 0, store.energyMwh());
        }
    }
}
