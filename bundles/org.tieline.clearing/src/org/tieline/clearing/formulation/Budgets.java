package org.tieline.clearing.formulation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.tieline.grid.Budget;
import org.tieline.optimization.Linear;

/** Rows that hold energy to a budget whose periods need not line up with windows. */
final class Budgets {
    private Budgets() {}

    /**
     * A window that ends within a period may use what the plan of the stage before has used by then. Without a plan it
     * may use its share, by time, of what is left.
     *
     * @param afterMw a least use in each of the intervals that follow the window, for which enough must be left
     * @param plannedMwh by interval of the study, the planned use at its end; NaN if there is no plan
     */
    static void add(
            Draft draft,
            String name,
            Budget budget,
            double usedMwh,
            List<Linear> mw,
            List<Linear> afterMw,
            IntToDoubleFunction plannedMwh) {
        int first = draft.window().first();
        int offset = 0;
        while (budget.limits() && offset < mw.size()) {
            int leftInPeriod = budget.periodIntervals() - (first + offset) % budget.periodIntervals();
            int end = Math.min(mw.size(), offset + leftInPeriod);
            double spentMwh = budget.startsAt(first + offset) ? 0 : usedMwh;
            double planned = plannedMwh.applyAsDouble(first + end - 1);
            double allowedMwh = Double.isNaN(planned)
                    ? (budget.mwh() - spentMwh) * (end - offset) / leftInPeriod
                    : planned - spentMwh;
            Linear.Sum sum = new Linear.Sum();
            mw.subList(offset, end).forEach(one -> sum.add(draft.market().stepHours(), one));
            Linear energyMwh = sum.toLinear();
            // Pacing never stands in the way of a minimum output; only the budget itself does.
            allowedMwh = Math.max(0, Math.min(budget.mwh() - spentMwh, Math.max(allowedMwh, energyMwh.constant())));
            Linear overMwh = draft.reliefs()
                    .allow(
                            end - 1,
                            Double.POSITIVE_INFINITY,
                            Reliefs.ELEMENT,
                            (amount, solution) -> name + " must go " + amount + " MWh past its energy limit");
            Linear aheadMwh = draft.reliefs()
                    .ease("pace of " + name + " up to " + end, budget.mwh() - spentMwh - allowedMwh, Reliefs.PACE);
            draft.program()
                    .requireAtMost(
                            "energy limit of " + name, energyMwh.minus(overMwh).minus(aheadMwh), Linear.of(allowedMwh));
            for (Linear later : afterMw.subList(0, Math.min(afterMw.size(), offset + leftInPeriod - end))) {
                energyMwh = energyMwh.plus(draft.market().stepHours(), later);
                draft.program()
                        .requireAtMost(
                                "energy limit of " + name,
                                energyMwh.minus(overMwh),
                                Linear.of(Math.max(0, budget.mwh() - spentMwh)));
            }
            offset = end;
        }
    }
}
