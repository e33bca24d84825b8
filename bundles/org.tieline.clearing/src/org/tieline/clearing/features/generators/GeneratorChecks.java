package org.tieline.clearing.features.generators;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.reserves.ReserveQuantities;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Stage;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;

/** Whether generators keep to their limits, and would choose their outputs at the prices. */
final class GeneratorChecks {
    private final StageResult outcome;
    private final Market market;
    private final Snapshot grid;
    private final double hours;

    GeneratorChecks(StageResult outcome) {
        this.outcome = outcome;
        this.market = outcome.market();
        this.grid = market.grid();
        this.hours = market.stepHours();
    }

    void checkIntervals(Checks checks) {
        WorstDeviation outOfRangeMw = checks.outOfRangeMw();
        WorstDeviation regretPerMwh =
                outcome.stage().pricing() == Stage.Pricing.FIXED ? checks.regretPerMwh() : new WorstDeviation();
        BitSet uncoupled = new BitSet();
        IntStream.range(0, grid.units().size()).filter(market::isUncoupled).forEach(uncoupled::set);
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double[] outputMw = outcome.outputMw().row(interval);
            double[] off = outcome.get(Quantity.OFF).row(interval);
            double[] prices = outcome.uncappedPricesPerMwh().row(interval);
            for (int index = 0; index < outputMw.length; index++) {
                Unit unit = grid.units().get(index);
                checkRange(interval, index, off[index] == 0, outputMw[index], outOfRangeMw);
                if (off[index] == 0 && uncoupled.get(index)) {
                    checkOffer(interval, unit, outputMw[index], prices[unit.bus()], regretPerMwh);
                }
            }
        }
    }

    private void checkRange(int interval, int index, boolean on, double mw, WorstDeviation outOfRangeMw) {
        Unit unit = grid.units().get(index);
        List<Integer> offers = market.unitOffers().get(index);
        outOfRangeMw.seeOutside(
                mw,
                on ? unit.minMw().at(interval) + ReserveQuantities.heldMw(outcome, interval, offers, false) : 0,
                on ? unit.maxMw().at(interval) : 0);
        outOfRangeMw.seeOutside(
                mw + ReserveQuantities.heldMw(outcome, interval, offers, true),
                Double.NEGATIVE_INFINITY,
                on ? unit.availableMw(interval) : Math.max(0, unit.availableMw(interval)));
        outOfRangeMw.see(unit.out().test(interval) ? mw : 0);
    }

    private void checkOffer(int interval, Unit unit, double mw, double pricePerMwh, WorstDeviation regretPerMwh) {
        if (mw > unit.minMw().at(interval) + Checks.TOLERANCE_MW) {
            regretPerMwh.see(Math.max(0, market.offerPerMwh(unit, interval, mw, -1) - pricePerMwh));
        }
        if (mw < unit.maxMw().at(interval) - Checks.TOLERANCE_MW) {
            regretPerMwh.see(Math.max(0, pricePerMwh - market.offerPerMwh(unit, interval, mw, 1)));
        }
    }

    void checkOverTime(ClearedMarket cleared, Checks checks) {
        int count = grid.units().size();
        if (cleared.commits()
                || grid.units().stream().anyMatch(unit -> unit.dynamics().hasRamps())) {
            WorstDeviation tooFastMw = checks.ofMw(
                    "ramps", "No generator moves faster than its ramps and its start-up and shut-down limits allow.");
            IntStream.range(0, count)
                    .filter(unit -> !market.isUncoupled(unit))
                    .forEach(unit -> checkRamps(unit, tooFastMw));
        }
        if (cleared.commits()) {
            WorstDeviation tooSoonH = checks.of(
                    "minimum_times",
                    "No generator that the market commits stops or starts before its minimum time is up.",
                    "h",
                    1e-6);
            IntStream.range(0, count)
                    .filter(unit -> isAlwaysFree(cleared, unit))
                    .forEach(unit -> checkMinimumTimes(unit, tooSoonH));
        }
        IntStream.range(0, count)
                .forEach(unit -> Budgets.check(
                        outcome,
                        checks,
                        grid.units().get(unit).budget(),
                        interval -> outcome.outputMw().get(interval, unit)));
    }

    /** An outage overrides minimum times, whichever stage sees it. */
    private static boolean isAlwaysFree(ClearedMarket cleared, int unit) {
        return cleared.outcomes().stream()
                .map(it -> it.market().grid())
                .allMatch(seen -> IntStream.range(0, seen.axis().count())
                        .allMatch(interval -> seen.units().get(unit).duty().apply(interval) == CommitmentStatus.FREE));
    }

    /**
     * A change of the unit's own limits is no ramp, and a stop that an earlier stage has imposed is taken as it comes.
     */
    private void checkRamps(int index, WorstDeviation tooFastMw) {
        Unit unit = grid.units().get(index);
        OperatingLimits dynamics = unit.dynamics();
        boolean decidesStops = dynamics.startTimeH() <= outcome.stage().recommitWithinH();
        for (int interval = 1; interval < outcome.axis().count(); interval++) {
            double mw = outcome.outputMw().get(interval, index);
            double beforeMw = outcome.outputMw().get(interval - 1, index);
            double minMw = unit.minMw().at(interval);
            double change = outcome.get(UnitState.CHANGE).get(interval, index);
            if (change > 0) {
                double leastMw = Math.min(0, unit.maxMw().at(interval)) - dynamics.rampDownMwPerH() * hours;
                tooFastMw.seeOutside(mw, Math.max(minMw, leastMw), dynamics.startUpLimitMw(minMw, hours));
            } else if (change < 0 && decidesStops && unit.duty().apply(interval) == CommitmentStatus.FREE) {
                tooFastMw.seeOutside(
                        beforeMw,
                        Math.min(0, unit.maxMw().at(interval - 1)) - dynamics.rampUpMwPerH() * hours,
                        Math.max(
                                minMw,
                                dynamics.shutDownLimitMw(
                                        Math.max(minMw, unit.minMw().at(interval - 1)), hours)));
            } else if (change == 0
                    && outcome.isOn(interval, index)
                    && minMw == unit.minMw().at(interval - 1)) {
                double derateMw = unit.maxMw().at(interval - 1) - unit.maxMw().at(interval);
                tooFastMw.seeOutside(
                        mw - beforeMw,
                        -Math.max(derateMw, dynamics.rampDownMwPerH() * hours),
                        dynamics.rampUpMwPerH() * hours);
            }
        }
    }

    private void checkMinimumTimes(int index, WorstDeviation tooSoonH) {
        OperatingLimits dynamics = grid.units().get(index).dynamics();
        double sinceChangeH = Double.isNaN(dynamics.initialStatusH())
                ? Double.POSITIVE_INFINITY
                : Math.abs(dynamics.initialStatusH());
        boolean wasOn =
                Double.isNaN(dynamics.initialStatusH()) ? outcome.isOn(0, index) : dynamics.initialStatusH() > 0;
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            if (outcome.isOn(interval, index) != wasOn) {
                tooSoonH.see(Math.max(0, (wasOn ? dynamics.minUpH() : dynamics.minDownH()) - sinceChangeH));
                sinceChangeH = 0;
                wasOn = !wasOn;
            }
            sinceChangeH += hours;
        }
    }
}
