package org.tieline.clearing.engine;

import java.util.List;
import java.util.Map;
import org.tieline.clearing.market.EarlierSchedule;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Budget;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Snapshot;

/**
 * What one clearing expects, its look-ahead included.
 *
 * @param states the state at the start of each interval, and after the last
 * @param values by offset
 */
record WindowSchedule(
        Window window,
        List<IntervalResult> volumes,
        List<SystemState> states,
        Map<EnergyAccount, List<WaterValue>> values) {

    SystemState afterKept() {
        return states.get(window.kept());
    }

    /** Past the plan's end things stay as they are then, and what is left of a budget is shared out by time. */
    EarlierSchedule guideFor(Stage later) {
        int parts = later.intervalsPer(window.stage());
        int end = (window.first() + window.length()) * parts;
        Snapshot grid = window.market().grid();
        Snapshot laterGrid = later.market().grid();
        return new EarlierSchedule() {
            private int offset(int interval) {
                return Math.min(window.length() - 1, interval / parts - window.first());
            }

            @Override
            public CommitmentStatus duty(int unit, int interval) {
                if (grid.units().get(unit).dynamics().startTimeH() <= later.recommitWithinH()) {
                    return CommitmentStatus.FREE;
                }
                return volumes.get(offset(interval)).isOn(unit) ? CommitmentStatus.ON : CommitmentStatus.OFF;
            }

            @Override
            public double plannedMwh(EnergyAccount account, int interval) {
                int offset = offset(interval);
                double afterMwh = account.mwh(states.get(offset + 1));
                Budget budget = account.budget(laterGrid);
                if (interval >= end) {
                    return budget.limits() ? pacedMwh(budget, afterMwh, interval) : afterMwh;
                }
                boolean restarts = budget.limits() && budget.startsAt(interval - interval % parts);
                double beforeMwh = restarts ? 0 : account.mwh(states.get(offset));
                return beforeMwh + (afterMwh - beforeMwh) * (interval % parts + 1) / parts;
            }

            private double pacedMwh(Budget budget, double atEndMwh, int interval) {
                int periodStart = interval - interval % budget.periodIntervals();
                int from = Math.max(end, periodStart);
                double usedMwh = periodStart < end ? atEndMwh : 0;
                return usedMwh
                        + (budget.mwh() - usedMwh)
                                * (interval + 1 - from)
                                / (budget.periodIntervals() - (from - periodStart));
            }

            @Override
            public WaterValue value(EnergyAccount account, int interval) {
                Budget budget = account.budget(laterGrid);
                boolean unseenPeriod = budget.limits() && interval - interval % budget.periodIntervals() >= end;
                List<WaterValue> byOffset = values.get(account);
                return byOffset == null || unseenPeriod ? WaterValue.NONE : byOffset.get(offset(interval));
            }

            @Override
            public boolean foresaw(int interval) {
                return interval / parts < grid.axis().count() && grid.isAlike(interval / parts, laterGrid, interval);
            }
        };
    }
}
