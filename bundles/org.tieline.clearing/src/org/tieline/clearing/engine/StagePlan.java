package org.tieline.clearing.engine;

import java.util.List;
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
 * The schedule of one clearing as the stage that follows sees it. Past its end things stay as they are then, and what
 * is left of a budget is shared out by time.
 */
final class StagePlan implements EarlierSchedule {
    private final WindowSchedule plan;
    private final Window window;
    private final Stage later;
    private final List<IntervalResult> committed;
    private final int parts;
    private final int end;
    private final Snapshot grid;
    private final Snapshot laterGrid;

    StagePlan(WindowSchedule plan, Stage later) {
        this(plan, later, plan.volumes());
    }

    private StagePlan(WindowSchedule plan, Stage later, List<IntervalResult> committed) {
        this.plan = plan;
        this.window = plan.window();
        this.later = later;
        this.committed = committed;
        this.parts = later.intervalsPer(window.stage());
        this.end = (window.first() + window.length()) * parts;
        this.grid = window.market().grid();
        this.laterGrid = later.market().grid();
    }

    private int offset(int interval) {
        return Math.min(window.length() - 1, interval / parts - window.first());
    }

    @Override
    public CommitmentStatus duty(int unit, int interval) {
        if (grid.units().get(unit).dynamics().startTimeH() <= later.recommitWithinH()) {
            return CommitmentStatus.FREE;
        }
        return committed.get(offset(interval)).isOn(unit) ? CommitmentStatus.ON : CommitmentStatus.OFF;
    }

    @Override
    public boolean isStage() {
        return true;
    }

    @Override
    public EarlierSchedule ofPricingRun() {
        return plan.pricingRun()
                .<EarlierSchedule>map(it -> new StagePlan(it, later, committed))
                .orElse(this);
    }

    @Override
    public SystemState forPricingRun(int interval, SystemState state) {
        SystemState moved = state.copy();
        if (plan.pricingRun().isPresent() && interval > window.first() * parts) {
            EarlierSchedule pricing = ofPricingRun();
            plan.values()
                    .keySet()
                    .forEach(account -> moved.get(account.kind().mwh())[account.index()] +=
                            pricing.plannedMwh(account, interval - 1) - plannedMwh(account, interval - 1));
        }
        return moved;
    }

    @Override
    public double plannedMwh(EnergyAccount account, int interval) {
        int offset = offset(interval);
        double afterMwh = account.mwh(plan.states().get(offset + 1));
        Budget budget = account.budget(laterGrid);
        if (interval >= end) {
            return budget.limits() ? pacedMwh(budget, afterMwh, interval) : afterMwh;
        }
        boolean restarts = budget.limits() && budget.startsAt(interval - interval % parts);
        double beforeMwh = restarts ? 0 : account.mwh(plan.states().get(offset));
        return beforeMwh + (afterMwh - beforeMwh) * (interval % parts + 1) / parts;
    }

    private double pacedMwh(Budget budget, double atEndMwh, int interval) {
        int periodStart = budget.startOf(interval);
        int from = Math.max(end, periodStart);
        double usedMwh = periodStart < end ? atEndMwh : 0;
        return usedMwh + (budget.mwh() - usedMwh) * (interval + 1 - from) / (budget.endOf(interval) - from);
    }

    @Override
    public WaterValue value(EnergyAccount account, int interval) {
        Budget budget = account.budget(laterGrid);
        boolean unseenPeriod = budget.limits() && budget.startOf(interval) >= end;
        List<WaterValue> byOffset = plan.values().get(account);
        return byOffset == null || unseenPeriod ? WaterValue.NONE : byOffset.get(offset(interval));
    }

    @Override
    public boolean foresaw(int interval) {
        return interval / parts < grid.axis().count() && grid.isAlike(interval / parts, laterGrid, interval);
    }
}
