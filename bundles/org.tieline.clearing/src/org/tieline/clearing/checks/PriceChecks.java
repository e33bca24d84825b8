package org.tieline.clearing.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Prices;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.Circuit;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Unit;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.Check;

/** Whether the reported prices support the reported dispatch, which proves that no cheaper one exists. */
public final class PriceChecks {
    /** A hundredth of a cent per MWh. */
    private static final double TOLERANCE_PER_MWH = 100 * OptimalityCheck.TOLERANCE;

    /** As a share of the prices at a branch. */
    private static final double LOSS_TOLERANCE = 1e-5;

    private static final double ROOM_MW = PhysicalChecks.TOLERANCE_MW;

    private final Outcome outcome;
    private final Market market;
    private final List<Connection> branches;
    private final BitSet uncoupled = new BitSet();
    private final Worst regretPerMwh = new Worst();
    private final Worst unexplainedPerMwh = new Worst();
    private final Worst misvaluedShare = new Worst();

    private PriceChecks(Outcome outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.branches = market.network().connections();
        IntStream.range(0, market.grid().units().size())
                .filter(market::isUncoupled)
                .forEach(uncoupled::set);
    }

    public static List<Check> of(Outcome outcome) {
        PriceChecks checks = new PriceChecks(outcome);
        // Other pricing rules leave some regret on purpose, and take their shadow prices from other flows.
        boolean supporting = outcome.stage().pricing() == Stage.Pricing.FIXED;
        double[] before = {};
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double[] prices = outcome.uncappedPricesPerMwh().row(interval);
            if (supporting) {
                checks.checkOffers(interval, prices);
                checks.checkBids(interval, prices);
                checks.checkBindings(interval);
            }
            // With linear costs, prices and limits often stay as they were, and then so does this answer.
            if (!Arrays.equals(prices, before)
                    || !outcome.lossWeights().isZero()
                    || !outcome.bindings(interval).equals(outcome.bindings(interval - 1))) {
                checks.checkNetwork(interval, prices);
            }
            if (outcome.market().rules().losses() && outcome.haveLossesSettled(interval)) {
                checks.checkLosses(interval, prices);
            }
            before = prices;
        }
        List<Check> all = List.of(
                Check.ofWorst(
                        "prices_match_offers",
                        "At its price, no load would rather have more or less, nor any generator that only its range"
                                + " limits.",
                        "¤/MWh",
                        checks.regretPerMwh.value(),
                        TOLERANCE_PER_MWH),
                Check.ofWorst(
                        "prices_match_limits",
                        "Prices differ between buses only by losses and the shadow prices of limits that bind.",
                        "¤/MWh",
                        checks.unexplainedPerMwh.value(),
                        TOLERANCE_PER_MWH),
                Check.ofWorst(
                        "optimality",
                        "Every dispatch and pricing run meets the Karush-Kuhn-Tucker conditions of its program.",
                        "MW or ¤/MWh",
                        outcome.log().worstOptimalityError(),
                        2 * OptimalityCheck.TOLERANCE));
        List<Check> chosen = new ArrayList<>(all.subList(supporting ? 0 : 1, all.size()));
        if (outcome.market().rules().losses()) {
            chosen.add(Check.ofWorst(
                    "prices_match_losses",
                    "The losses of one more MW on each branch are valued at the prices of its own two ends.",
                    "share",
                    checks.misvaluedShare.value(),
                    LOSS_TOLERANCE));
        }
        return chosen;
    }

    /** From the cleared flows: r f² rises by 2 r f per MW, of which each end bears half. */
    private void checkLosses(int interval, double[] prices) {
        List<Circuit> circuits = market.network().circuits();
        for (int index = 0; index < circuits.size(); index++) {
            Circuit circuit = circuits.get(index);
            double endsPerMwh = prices[circuit.from()] + prices[circuit.to()];
            double costPerMwh = circuit.lossPerMw2() * outcome.flowsMw().get(interval, index) * endsPerMwh;
            if (!Double.isNaN(endsPerMwh)) {
                misvaluedShare.see((outcome.lossWeights().get(interval, index) - costPerMwh)
                        / (1 + Math.abs(prices[circuit.from()]) + Math.abs(prices[circuit.to()])));
            }
        }
    }

    private void checkOffers(int interval, double[] prices) {
        for (int index = 0; index < market.grid().units().size(); index++) {
            Unit unit = market.grid().units().get(index);
            double mw = outcome.outputMw().get(interval, index);
            if (!outcome.isOn(interval, index) || !uncoupled.get(index)) {
                continue;
            }
            if (mw > unit.minMw().at(interval) + ROOM_MW) {
                regretPerMwh.see(Math.max(0, market.offerPerMwh(unit, interval, mw, -1) - prices[unit.bus()]));
            }
            if (mw < unit.maxMw().at(interval) - ROOM_MW) {
                regretPerMwh.see(Math.max(0, prices[unit.bus()] - market.offerPerMwh(unit, interval, mw, 1)));
            }
        }
    }

    private void checkBids(int interval, double[] prices) {
        for (int index = 0; index < market.grid().demands().size(); index++) {
            Demand demand = market.grid().demands().get(index);
            double fixedMw = market.rules().allowShortage()
                    ? Math.max(0, demand.fixedMw().at(interval))
                    : 0;
            checkBlock(
                    fixedMw - outcome.unservedMw().get(interval, index),
                    fixedMw,
                    market.rules().valueOfLostLoadPerMwh() - prices[demand.bus()]);
            if (demand.blocks().isEmpty()) {
                continue;
            }
            double leftMw = outcome.acceptedBidsMw(interval, index);
            for (Demand.Block block : demand.blocks()) {
                checkBlock(
                        Math.max(0, Math.min(leftMw, block.mw())),
                        block.mw(),
                        block.pricePerMwh() - prices[demand.bus()]);
                leftMw -= block.mw();
            }
        }
    }

    private void checkBlock(double takenMw, double sizeMw, double gainPerMwh) {
        if (takenMw > ROOM_MW) {
            regretPerMwh.see(Math.max(0, -gainPerMwh));
        }
        if (takenMw < sizeMw - ROOM_MW) {
            regretPerMwh.see(Math.max(0, gainPerMwh));
        }
    }

    /** A limit with room left has no shadow price beyond its hurdle rate, unless that room counts as reserve. */
    private void checkBindings(int interval) {
        for (Prices.Binding binding : outcome.bindings(interval)) {
            Flowgate gate = binding.gate();
            double flowMw = gate.flowMw(branch -> outcome.flowsMw().get(interval, branch));
            double roomMw = binding.shadowPerMwh() > 0 ? gate.maxMw() - flowMw : flowMw - gate.minMw();
            if (roomMw > ROOM_MW && gate.kind() != Flowgate.Kind.RESERVE) {
                unexplainedPerMwh.see(Math.max(0, Math.abs(binding.shadowPerMwh()) - gate.hurdlePerMwh()));
            }
        }
    }

    /** Turning one bus's angle must gain nothing: its circuits' price differences, net of shadow prices, cancel. */
    private void checkNetwork(int interval, double[] prices) {
        double[] shadowPrices = Arrays.copyOf(outcome.lossWeights().row(interval), branches.size());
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
