package org.tieline.clearing.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.engine.Cleared;
import org.tieline.clearing.engine.Outcome;
import org.tieline.grid.Budget;
import org.tieline.grid.Duty;
import org.tieline.grid.Dynamics;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.study.result.Check;

/**
 * Whether the last stage keeps to all that links intervals, across the seams between windows as well as within them.
 */
public final class OperatingChecks {
    private final Cleared cleared;
    private final Outcome outcome;
    private final Snapshot grid;
    private final double hours;
    private final Worst tooFastMw = new Worst();
    private final Worst tooSoonH = new Worst();
    private final Worst overBudgetMwh = new Worst();
    private final Worst storedMwh = new Worst();

    private OperatingChecks(Cleared cleared) {
        this.cleared = cleared;
        this.outcome = cleared.physical();
        this.grid = cleared.market().grid();
        this.hours = outcome.axis().stepHours();
    }

    public static List<Check> of(Cleared cleared) {
        return new OperatingChecks(cleared).run();
    }

    private List<Check> run() {
        for (int index = 0; index < grid.units().size(); index++) {
            int unit = index;
            if (!cleared.market().isUncoupled(unit)) {
                checkRamps(unit);
            }
            if (cleared.commits() && isAlwaysFree(unit)) {
                checkMinimumTimes(unit);
            }
            checkBudget(
                    grid.units().get(unit).budget(),
                    interval -> outcome.outputMw().get(interval, unit));
        }
        IntStream.range(0, grid.stores().size()).forEach(this::checkStore);
        double toleranceMwh = PhysicalChecks.TOLERANCE_MW * Math.max(1, hours);
        List<Check> checks = new ArrayList<>();
        if (cleared.commits()
                || grid.units().stream().anyMatch(unit -> unit.dynamics().hasRamps())) {
            checks.add(Check.ofWorst(
                    "ramps",
                    "No generator moves faster than its ramps and its start-up and shut-down limits allow.",
                    "MW",
                    tooFastMw.value(),
                    PhysicalChecks.TOLERANCE_MW));
        }
        if (cleared.commits()) {
            checks.add(Check.ofWorst(
                    "minimum_times",
                    "No generator that the market commits stops or starts before its minimum time is up.",
                    "h",
                    tooSoonH.value(),
                    1e-6));
        }
        if (Stream.concat(
                        grid.units().stream().map(Unit::budget),
                        grid.stores().stream().map(Store::cycling))
                .anyMatch(Budget::limits)) {
            checks.add(Check.ofWorst(
                    "energy_budgets",
                    "No energy budget or cycle limit is passed in any period.",
                    "MWh",
                    overBudgetMwh.value(),
                    toleranceMwh));
        }
        if (!grid.stores().isEmpty()) {
            checks.add(Check.ofWorst(
                    "storage_energy",
                    "Each store's level follows from its charge and discharge, and stays within its size.",
                    "MWh",
                    storedMwh.value(),
                    toleranceMwh));
        }
        return checks;
    }

    /** An outage overrides minimum times, whichever stage sees it. */
    private boolean isAlwaysFree(int unit) {
        return cleared.outcomes().stream()
                .map(it -> it.market().grid())
                .allMatch(seen -> IntStream.range(0, seen.axis().count())
                        .allMatch(interval -> seen.units().get(unit).duty().apply(interval) == Duty.FREE));
    }

    /**
     * A change of the unit's own limits is no ramp, and a stop that an earlier stage has imposed is taken as it comes.
     */
    private void checkRamps(int index) {
        Unit unit = grid.units().get(index);
        Dynamics dynamics = unit.dynamics();
        boolean decidesStops = dynamics.startTimeH() <= outcome.stage().recommitWithinH();
        for (int interval = 1; interval < outcome.axis().count(); interval++) {
            double mw = outcome.outputMw().get(interval, index);
            double beforeMw = outcome.outputMw().get(interval - 1, index);
            double minMw = unit.minMw().at(interval);
            double change = outcome.changes().get(interval, index);
            if (change > 0) {
                double leastMw = Math.min(0, unit.maxMw().at(interval)) - dynamics.rampDownMwPerH() * hours;
                tooFastMw.seeOutside(mw, Math.max(minMw, leastMw), dynamics.startUpLimitMw(minMw, hours));
            } else if (change < 0 && decidesStops && unit.duty().apply(interval) == Duty.FREE) {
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

    private void checkMinimumTimes(int index) {
        Dynamics dynamics = grid.units().get(index).dynamics();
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

    private void checkBudget(Budget budget, IntToDoubleFunction mw) {
        double usedMwh = 0;
        for (int interval = 0; budget.limits() && interval < outcome.axis().count(); interval++) {
            usedMwh = (budget.startsAt(interval) ? 0 : usedMwh) + hours * mw.applyAsDouble(interval);
            overBudgetMwh.see(Math.max(0, usedMwh - budget.mwh()));
        }
    }

    /** It works from the net output, so charging and discharging at once would show as lost energy. */
    private void checkStore(int index) {
        Store store = grid.stores().get(index);
        double beforeMwh = store.initialMwh();
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            double mw = outcome.storageMw().get(interval, index);
            double levelMwh = outcome.levelsMwh().get(interval, index);
            storedMwh.see(beforeMwh
                    - hours * (mw > 0 ? mw / store.dischargeEfficiency() : mw * store.chargeEfficiency())
                    - levelMwh);
            storedMwh.seeOutside(levelMwh, 0, store.energyMwh());
            beforeMwh = levelMwh;
        }
        checkBudget(
                store.cycling(),
                interval -> Math.max(0, outcome.storageMw().get(interval, index)) / store.dischargeEfficiency());
    }
}
