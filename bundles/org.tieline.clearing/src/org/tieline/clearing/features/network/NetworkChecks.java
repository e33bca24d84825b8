package org.tieline.clearing.features.network;

import java.util.Arrays;
import java.util.List;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.Circuit;
import org.tieline.grid.Connection;
import org.tieline.grid.Flowgate;
import org.tieline.grid.flow.Islands;
import org.tieline.grid.flow.NetworkState;

/** Whether flows obey Kirchhoff's voltage law and every limit, and whether only those limits separate prices. */
final class NetworkChecks {
    private final StageResult outcome;
    private final Market market;

    private final WorstDeviation offPhysicsMw;
    private final WorstDeviation overloadMw;
    private final WorstDeviation insecureMw;
    private final WorstDeviation unexplainedPerMwh;

    NetworkChecks(StageResult outcome, Checks checks) {
        this.outcome = outcome;
        this.market = outcome.market();

        this.offPhysicsMw =
                checks.ofMw("flow_physics", "Around every loop, flows follow the reactances and phase shifts.");
        this.overloadMw = checks.ofMw("line_limits", "No branch, transfer or zone is past a limit.");
        this.insecureMw = market.security().isEmpty()
                ? new WorstDeviation()
                : checks.ofMw("security", "No branch is past its emergency rating after the loss of another.");
        this.unexplainedPerMwh = checks.of(
                "prices_match_limits",
                "Prices differ between buses only by losses and the shadow prices of limits that bind.",
                "¤/MWh",
                Checks.TOLERANCE_PER_MWH);
    }

    void run() {
        Islands islands = market.islands();
        int[] treeOrder = islands.treeOrder();
        double[] before = {};
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double[] flowsMw = outcome.flowsMw().row(interval);
            NetworkState state = market.at(interval);
            if (state.powerFlow().islands() != islands) {
                islands = state.powerFlow().islands();
                treeOrder = islands.treeOrder();
            }
            checkLoops(state, flowsMw, treeOrder);
            overloadMw.see(state.network().worstOverloadMw(flowsMw));
            state.insecure(flowsMw, 0, gate -> true)
                    .forEach(gate -> insecureMw.see(gate.excessMw(gate.flowMw(flowsMw))));
            // Other pricing rules take their shadow prices from other flows.
            if (outcome.stage().pricing() == Stage.Pricing.FIXED) {
                checkBindings(interval);
            }
            // With linear costs, prices and limits often stay as they were, and then so does this answer.
            double[] prices = outcome.uncappedPricesPerMwh().row(interval);
            if (market.networks().varies()
                    || !Arrays.equals(prices, before)
                    || !outcome.get(NodalPrices.LOSS_WEIGHT).isZero()
                    || !outcome.bindings(interval).equals(outcome.bindings(interval - 1))) {
                checkNetwork(interval, prices);
            }
            before = prices;
        }
    }

    /** The flows on a spanning tree give all angles, and those must give the flows on every other circuit. */
    private void checkLoops(NetworkState state, double[] flowsMw, int[] treeOrder) {
        Islands islands = state.powerFlow().islands();
        List<Circuit> circuits = state.network().circuits();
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

    /** A limit with room left has no shadow price beyond its hurdle rate, unless that room counts as reserve. */
    private void checkBindings(int interval) {
        for (BindingLimit binding : outcome.bindings(interval)) {
            Flowgate gate = binding.gate();
            double flowMw = binding.limitedMw(branch -> outcome.flowsMw().get(interval, branch));
            double roomMw = binding.shadowPerMwh() > 0 ? gate.maxMw() - flowMw : flowMw - gate.minMw();
            if (roomMw > Checks.TOLERANCE_MW
                    && gate.kind() != Flowgate.Kind.RESERVE
                    && gate.kind() != Flowgate.Kind.LIMIT) {
                unexplainedPerMwh.see(Math.max(0, Math.abs(binding.shadowPerMwh()) - gate.hurdlePerMwh()));
            }
        }
    }

    /** Turning one bus's angle must gain nothing: its circuits' price differences, net of shadow prices, cancel. */
    private void checkNetwork(int interval, double[] prices) {
        List<Connection> branches = market.at(interval).network().connections();
        double[] shadowPrices =
                Arrays.copyOf(outcome.get(NodalPrices.LOSS_WEIGHT).row(interval), branches.size());
        outcome.bindings(interval).forEach(binding -> binding.gate().addTo(shadowPrices, binding.shadowPerMwh()));
        double[] gain = new double[prices.length];
        double[] susceptance = new double[prices.length];
        for (int index = 0; index < branches.size(); index++) {
            Connection branch = branches.get(index);
            double difference = prices[branch.to()] - prices[branch.from()] - shadowPrices[index];
            if (branch instanceof Circuit circuit && !Double.isNaN(difference)) {
                gain[branch.from()] += circuit.susceptanceMwPerRad() * difference;
                gain[branch.to()] -= circuit.susceptanceMwPerRad() * difference;
                susceptance[branch.from()] += Math.abs(circuit.susceptanceMwPerRad());
                susceptance[branch.to()] += Math.abs(circuit.susceptanceMwPerRad());
            }
        }
        for (int bus = 0; bus < prices.length; bus++) {
            unexplainedPerMwh.see(susceptance[bus] == 0 ? 0 : gain[bus] / susceptance[bus]);
        }
    }
}
