package org.tieline.clearing.checks;

import java.util.List;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.grid.Circuit;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Unit;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.Check;

/** Whether the reported prices support the reported dispatch, which proves that no cheaper one exists. */
public final class PriceChecks {
    /** A hundredth of a cent per MWh. */
    private static final double TOLERANCE_PER_MWH = 100 * OptimalityCheck.TOLERANCE;

    private static final double ROOM_MW = PhysicalChecks.TOLERANCE_MW;

    private final Outcome outcome;
    private final Market market;
    private final List<Connection> branches;
    private final Worst regretPerMwh = new Worst();
    private final Worst unexplainedPerMwh = new Worst();

    private PriceChecks(Outcome outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.branches = market.network().connections();
    }

    public static List<Check> of(Outcome outcome) {
        PriceChecks checks = new PriceChecks(outcome);
        for (int interval = 0; interval < outcome.market().axis().count(); interval++) {
            double[] prices = outcome.pricesPerMwh().row(interval);
            checks.checkOffers(interval, prices);
            checks.checkBids(interval, prices);
            checks.checkNetwork(interval, prices);
        }
        return List.of(
                Check.ofWorst(
                        "prices_match_offers",
                        "At its price, no generator or load would rather have more or less.",
                        "¤/MWh",
                        checks.regretPerMwh.value(),
                        TOLERANCE_PER_MWH),
                Check.ofWorst(
                        "prices_match_limits",
                        "Prices differ between buses only by the shadow prices of lines that are at a limit.",
                        "¤/MWh",
                        checks.unexplainedPerMwh.value(),
                        TOLERANCE_PER_MWH),
                Check.ofWorst(
                        "optimality",
                        "Every solution meets the Karush-Kuhn-Tucker conditions of its program.",
                        "MW or ¤/MWh",
                        outcome.worstOptimalityError(),
                        2 * OptimalityCheck.TOLERANCE));
    }

    private void checkOffers(int interval, double[] prices) {
        for (int index = 0; index < market.grid().units().size(); index++) {
            Unit unit = market.grid().units().get(index);
            double mw = outcome.outputMw().get(interval, index);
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
            double fixedMw = Math.max(0, demand.fixedMw().at(interval));
            checkBlock(
                    fixedMw - outcome.unservedMw().get(interval, index),
                    fixedMw,
                    market.valueOfLostLoadPerMwh() - prices[demand.bus()]);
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

    /** Turning one bus's angle must gain nothing: its circuits' price differences, net of shadow prices, cancel. */
    private void checkNetwork(int interval, double[] prices) {
        double[] gain = new double[prices.length];
        double[] susceptance = new double[prices.length];
        for (int index = 0; index < branches.size(); index++) {
            Connection branch = branches.get(index);
            double shadowPrice = outcome.shadowPricesPerMwh().get(interval, index);
            double flowMw = outcome.flowsMw().get(interval, index);
            if ((shadowPrice > 0 ? branch.maxMw() - flowMw : flowMw - branch.minMw()) > ROOM_MW) {
                unexplainedPerMwh.see(shadowPrice);
            }
            double difference = prices[branch.to()] - prices[branch.from()] - shadowPrice;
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
