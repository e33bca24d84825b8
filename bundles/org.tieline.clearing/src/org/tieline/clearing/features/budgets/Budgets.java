package org.tieline.clearing.features.budgets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.checks.WorstDeviation;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.Departure;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Budget;
import org.tieline.grid.Snapshot;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;

/** Rows that hold energy to a budget whose periods need not line up with windows. */
public final class Budgets {
    /** A cap or a limit that has a price and ends with more room than this is warned of. */
    public static final double NOTABLE_ROOM_SHARE = 0.01;

    private final ProgramDraft draft;
    private final Window window;
    private final EnergyAccount account;
    private final Budget budget;
    private final String name;
    private final double hours;
    private final boolean heldToPlan;

    /** @param freeMwh what it may use without a charge for leaving a plan */
    private record Allowance(Linear mwh, Linear freeMwh) {}

    private Budgets(ProgramDraft draft, EnergyAccount account, String name, boolean heldToPlan) {
        this.heldToPlan = heldToPlan;
        this.draft = draft;
        this.window = draft.window();
        this.account = account;
        this.budget = account.budget(draft.market().grid());
        this.name = name;
        this.hours = draft.stepHours();
    }

    /** Counts what each of so many elements has used in the period of its budget. */
    public static EnergyAccount.Kind account(
            ToIntFunction<Snapshot> count,
            BiFunction<Snapshot, Integer, Budget> budget,
            ToDoubleBiFunction<IntervalResult, Integer> usedMw) {
        return new EnergyAccount.Kind(
                new SystemState.Carried(
                        grid -> new double[count.applyAsInt(grid)],
                        0,
                        (beforeMwh, interval, volumes, element) ->
                                (budget.apply(volumes.market().grid(), element).startsAt(interval) ? 0 : beforeMwh)
                                        + volumes.market().stepHours() * usedMw.applyAsDouble(volumes, element)),
                budget);
    }

    /**
     * @param afterMw a least use in each of the intervals that follow the window, for which enough must be left
     * @param heldToPlan whether it pays for going beyond what a plan has left spare
     */
    public static void add(
            ProgramDraft draft,
            EnergyAccount account,
            String name,
            List<Linear> mw,
            List<Linear> afterMw,
            boolean heldToPlan) {
        new Budgets(draft, account, name, heldToPlan)
                .add(mw, afterMw, amount -> name + " must go " + amount + " MWh past its energy limit");
    }

    /**
     * For an amount other than energy. Returns the row that holds it, by offset.
     *
     * @param blame says that it is passed by an amount
     */
    public static List<Constraint> add(
            ProgramDraft draft, EnergyAccount account, String name, List<Linear> perH, UnaryOperator<String> blame) {
        return new Budgets(draft, account, name, true).add(perH, List.of(), blame);
    }

    public static void check(StageResult outcome, Checks checks, Budget budget, IntToDoubleFunction mw) {
        if (budget.limits()) {
            double hours = outcome.axis().stepHours();
            WorstDeviation overMwh =
                    checks.ofMwh("energy_budgets", "No energy budget or cycle limit is passed in any period.", hours);
            double usedMwh = 0;
            for (int interval = 0; interval < outcome.axis().count(); interval++) {
                usedMwh = (budget.startsAt(interval) ? 0 : usedMwh) + hours * mw.applyAsDouble(interval);
                overMwh.see(Math.max(0, usedMwh - budget.mwh()));
            }
        }
    }

    private List<Constraint> add(List<Linear> mw, List<Linear> afterMw, UnaryOperator<String> blame) {
        List<Constraint> rows = new ArrayList<>();
        int offset = 0;
        while (budget.limits() && offset < mw.size()) {
            int leftInPeriod = budget.endOf(window.first() + offset) - window.first() - offset;
            int end = offset + Math.min(mw.size() - offset, leftInPeriod);
            double spentMwh = budget.startsAt(window.first() + offset) ? 0 : account.mwh(window.state());
            double leftMwh = Math.max(0, budget.mwh() - spentMwh);
            Linear energyMwh = Linear.sum(mw.subList(offset, end).stream()).times(hours);
            Allowance allowed = end - offset < leftInPeriod
                            && !Double.isNaN(window.guide().plannedMwh(account, window.first() + end - 1))
                    ? planned(end, spentMwh, leftMwh)
                    : paced(end, Math.max(leftMwh * (end - offset) / leftInPeriod, energyMwh.constant()), leftMwh);
            Linear overMwh = draft.reliefs()
                    .allow(
                            end - 1,
                            Double.POSITIVE_INFINITY,
                            ConstraintRelaxations.ELEMENT,
                            (amount, solution) -> blame.apply(amount));
            // In MW for one interval, so that its dual is per MWh.
            Constraint row = draft.program()
                    .addConstraint(
                            "energy limit of " + name,
                            energyMwh.minus(overMwh).minus(allowed.mwh()).times(1 / hours),
                            Double.NEGATIVE_INFINITY,
                            0);
            Linear spareMwh = allowed.freeMwh().minus(energyMwh);
            IntStream.range(offset, end).forEach(each -> draft.waterValues().add(account, row, -1, spareMwh));
            rows.addAll(Collections.nCopies(end - offset, row));
            for (Linear later : afterMw.subList(0, Math.min(afterMw.size(), leftInPeriod - (end - offset)))) {
                energyMwh = energyMwh.plus(hours, later);
                draft.program().requireAtMost("energy limit of " + name, energyMwh.minus(overMwh), Linear.of(leftMwh));
            }
            offset = end;
        }
        return rows;
    }

    private Allowance planned(int end, double spentMwh, double leftMwh) {
        int last = window.first() + end - 1;
        WaterValue value = window.guide().value(account, last);
        double plannedMwh = Math.min(leftMwh, window.guide().plannedMwh(account, last) - spentMwh);
        double freeMwh = heldToPlan ? Math.min(leftMwh, plannedMwh + value.spareMwh()) : leftMwh;
        double typicalMw = budget.mwh() / (hours * (budget.endOf(last) - budget.startOf(last)));
        Departure departure = new Departure(
                draft,
                name,
                new WaterValue(value.perMwh(), freeMwh - plannedMwh, value.spareBelowMwh()),
                typicalMw,
                budget.endOf(last));

        return new Allowance(
                Linear.of(plannedMwh).plus(departure.mwh(Double.POSITIVE_INFINITY, leftMwh - plannedMwh)),
                Linear.of(freeMwh));
    }

    /** Without a plan a window has a share of what is left: that of its time, or what a minimum output needs. */
    private Allowance paced(int end, double shareMwh, double leftMwh) {
        double allowedMwh = Math.min(leftMwh, shareMwh);
        Linear mwh = Linear.of(allowedMwh)
                .plus(draft.reliefs()
                        .ease(new Easing.Limit(account, end), leftMwh - allowedMwh, ConstraintRelaxations.PACE));
        return new Allowance(mwh, mwh);
    }
}
