package org.tieline.clearing.checks;

import java.util.ArrayList;
import java.util.List;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Attached;
import org.tieline.grid.Circuit;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.Islands;
import org.tieline.study.result.Check;

/** Whether each interval's reported dispatch, reserves and flows obey Kirchhoff's laws and every limit. */
public final class PhysicalChecks {
    /** 100 W: room for a hundred volumes that were each moved by the volume tolerance. */
    public static final double TOLERANCE_MW = 100 * Market.VOLUME_TOLERANCE_MW;

    private final Outcome outcome;
    private final Market market;
    private final Snapshot grid;
    private final List<Connection> branches;
    private final Worst imbalanceMw = new Worst();
    private final Worst offPhysicsMw = new Worst();
    private final Worst overloadMw = new Worst();
    private final Worst insecureMw = new Worst();
    private final Worst outOfRangeMw = new Worst();
    private final Worst unmetMw = new Worst();

    private PhysicalChecks(Outcome outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.grid = market.grid();
        this.branches = grid.network().connections();
    }

    public static List<Check> of(Outcome outcome) {
        return new PhysicalChecks(outcome).run();
    }

    private List<Check> run() {
        int[] treeOrder = market.islands().treeOrder();
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double[] flowsMw = outcome.flowsMw().row(interval);
            imbalanceMw.seeAll(imbalancesMw(outcome, interval));
            checkLoops(flowsMw, treeOrder);
            checkLimits(flowsMw);
            checkParticipants(interval);
            checkRequirements(interval, flowsMw);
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
                        "No branch, transfer or zone is past a limit.",
                        "MW",
                        overloadMw.value(),
                        TOLERANCE_MW),
                Check.ofWorst(
                        "unit_limits",
                        "Every generator, load and store keeps within its range, with its reserves, and a generator"
                                + " that is out is at 0 MW.",
                        "MW",
                        outOfRangeMw.value(),
                        TOLERANCE_MW)));
        if (market.security().isPresent()) {
            checks.add(Check.ofWorst(
                    "security",
                    "No branch is past its emergency rating after the loss of another.",
                    "MW",
                    insecureMw.value(),
                    TOLERANCE_MW));
        }
        if (!market.reserves().requirements().isEmpty()) {
            checks.add(Check.ofWorst(
                    "reserves_met",
                    "Awards, import headroom and the reported shortfall cover every reserve minimum.",
                    "MW",
                    unmetMw.value(),
                    TOLERANCE_MW));
        }
        return checks;
    }

    /** By bus: what comes in less what goes out. */
    public static double[] imbalancesMw(Outcome outcome, int interval) {
        Snapshot grid = outcome.market().grid();
        double[] netMw = outcome.lossesMw().row(interval);
        double[] spilledMw = outcome.spilledMw().row(interval);
        for (int bus = 0; bus < netMw.length; bus++) {
            netMw[bus] = -netMw[bus] - spilledMw[bus];
        }
        inject(grid.units(), outcome.outputMw().row(interval), 1, netMw);
        inject(grid.stores(), outcome.storageMw().row(interval), 1, netMw);
        inject(grid.demands(), outcome.servedMw().row(interval), -1, netMw);
        double[] flowsMw = outcome.flowsMw().row(interval);
        int firstTie = grid.network().circuits().size();
        for (int index = 0; index < flowsMw.length; index++) {
            Connection branch = index < firstTie
                    ? grid.network().circuits().get(index)
                    : grid.network().ties().get(index - firstTie);
            netMw[branch.from()] -= flowsMw[index];
            netMw[branch.to()] += flowsMw[index];
        }
        return netMw;
    }

    private static void inject(List<? extends Attached> elements, double[] mw, int sign, double[] netMw) {
        for (int index = 0; index < mw.length; index++) {
            netMw[elements.get(index).bus()] += sign * mw[index];
        }
    }

    /** The flows on a spanning tree give all angles, and those must give the flows on every other circuit. */
    private void checkLoops(double[] flowsMw, int[] treeOrder) {
        Islands islands = market.islands();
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

    private void checkLimits(double[] flowsMw) {
        for (int index = 0; index < flowsMw.length; index++) {
            overloadMw.seeOutside(
                    flowsMw[index],
                    branches.get(index).minMw(),
                    branches.get(index).maxMw());
        }
        grid.network().gates().forEach(gate -> overloadMw.seeOutside(gate.flowMw(flowsMw), gate.minMw(), gate.maxMw()));
        market.security()
                .ifPresent(security -> security.reached(flowsMw, 0, gate -> true)
                        .forEach(gate -> insecureMw.see(gate.excessMw(gate.flowMw(flowsMw)))));
    }

    private void checkParticipants(int interval) {
        double[] outputMw = outcome.outputMw().row(interval);
        double[] servedMw = outcome.servedMw().row(interval);
        double[] unservedMw = outcome.unservedMw().row(interval);
        for (int index = 0; index < outputMw.length; index++) {
            Unit unit = grid.units().get(index);
            boolean on = outcome.isOn(interval, index);
            double mw = outputMw[index];
            List<Integer> offers = market.unitOffers().get(index);
            outOfRangeMw.seeOutside(
                    mw,
                    on ? unit.minMw().at(interval) + heldMw(interval, offers, false) : 0,
                    on ? unit.maxMw().at(interval) : 0);
            outOfRangeMw.seeOutside(
                    mw + heldMw(interval, offers, true),
                    Double.NEGATIVE_INFINITY,
                    on ? unit.availableMw(interval) : Math.max(0, unit.availableMw(interval)));
            outOfRangeMw.see(unit.out().test(interval) ? mw : 0);
        }
        for (int index = 0; index < servedMw.length; index++) {
            Demand demand = grid.demands().get(index);
            double fixedMw = demand.fixedMw().at(interval);
            outOfRangeMw.seeOutside(unservedMw[index], 0, fixedMw > 0 ? fixedMw : 0);
            outOfRangeMw.seeOutside(servedMw[index] + unservedMw[index] - fixedMw, 0, demand.biddenMw());
        }
        for (int index = 0; index < grid.stores().size(); index++) {
            double powerMw = grid.stores().get(index).powerMw();
            List<Integer> offers = market.storeOffers().get(index);
            outOfRangeMw.seeOutside(
                    outcome.storageMw().get(interval, index),
                    heldMw(interval, offers, false) - powerMw,
                    powerMw - heldMw(interval, offers, true));
        }
    }

    private double heldMw(int interval, List<Integer> offers, boolean up) {
        double mw = 0;
        for (int at = 0; at < offers.size(); at++) {
            int offer = offers.get(at);
            mw += market.reserves().offers().get(offer).product().up() == up
                    ? outcome.awardsMw().get(interval, offer)
                    : 0;
        }
        return mw;
    }

    private void checkRequirements(int interval, double[] flowsMw) {
        for (int index = 0; index < market.reserves().requirements().size(); index++) {
            Reserves.Requirement requirement = market.reserves().requirements().get(index);
            double coveredMw = requirement.offers().stream()
                            .mapToDouble(offer -> outcome.awardsMw().get(interval, offer))
                            .sum()
                    + requirement
                            .imports()
                            .map(gate -> gate.maxMw() - gate.flowMw(flowsMw))
                            .orElse(0.0)
                    + outcome.reserveShortMw().get(interval, index);
            unmetMw.see(
                    requirement.product().bought()
                            ? Math.max(0, requirement.minimumMw().at(interval) - coveredMw)
                            : 0);
        }
    }
}
