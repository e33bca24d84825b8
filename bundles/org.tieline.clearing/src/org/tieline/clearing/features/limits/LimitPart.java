package org.tieline.clearing.features.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.network.NetworkPart;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.Departure;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Flowgate;
import org.tieline.grid.SumLimit;
import org.tieline.grid.Unit;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** The limits on sums in one window. */
final class LimitPart implements ProgramPart {
    /** By limit, its weighted sum. */
    static final Quantity SUM_MW =
            new Quantity(market -> market.grid().constraints().limits().size());
    /** By how much it is missed. That of a period stands in its last interval. */
    static final Quantity MISSED_MW = new Quantity(SUM_MW::size);
    /** Positive at its max and negative at its min. */
    static final Quantity SHADOW_PER_MWH = new Quantity(SUM_MW::size);

    static final EnergyAccount.Kind PERIOD = Budgets.account(
            grid -> grid.constraints().limits().size(),
            (grid, limit) -> grid.constraints().limits().get(limit).periods(),
            (volumes, limit) -> volumes.get(SUM_MW)[limit]);

    private final ProgramDraft draft;
    private final Window window;
    private final List<SumLimit> limits;
    /** By limit and offset. */
    private final List<List<Constraint>> rows;

    LimitPart(ProgramDraft draft) {
        this.draft = draft;
        this.window = draft.window();
        this.limits = draft.market().grid().constraints().limits();
        this.rows = Stream.<List<Constraint>>generate(ArrayList::new)
                .limit(limits.size())
                .toList();
    }

    @Override
    public void addInterval(int offset) {
        for (int index = 0; index < limits.size(); index++) {
            SumLimit limit = limits.get(index);
            Linear.Sum sum = new Linear.Sum();
            if (!limit.flows().isEmpty()) {
                // The row that defines it gives the limit its share in the prices of buses.
                Linear flowMw = Linear.of(draft.program()
                        .addVariable(nameOf(limit))
                        .bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
                draft.find(NetworkPart.class).orElseThrow().at(offset).addRow(limit.gate(), flowMw.times(-1));
                sum.add(1, flowMw);
            }
            limit.units().forEach((unit, factor) -> sum.add(factor, draft.amounts(Quantity.OUTPUT_MW, offset)[unit]));
            limit.stores()
                    .forEach((store, factor) -> sum.add(factor, draft.amounts(StoragePart.NET_MW, offset)[store]));
            limit.loads().forEach((load, factor) -> sum.add(factor, draft.amounts(Quantity.SERVED_MW, offset)[load]));
            Linear sumMw = sum.toLinear();
            draft.publish(SUM_MW, offset, index, sumMw);
            if (!limit.isOverPeriods()) {
                rows.get(index).add(hold(index, offset, sumMw, 1));
            }
        }
    }

    private static String nameOf(SumLimit limit) {
        return "limit " + Wording.quote(limit.id());
    }

    /** @param hours what turns the sum into the unit of the bounds */
    private Constraint hold(int index, int offset, Linear sumMw, double hours) {
        SumLimit limit = limits.get(index);
        double min = limit.min().at(window.first() + offset);
        double max = limit.max().at(window.first() + offset);
        Linear overMw = missed(limit, offset, max, "above its max", hours);
        Linear underMw = missed(limit, offset, min, "below its min", hours);
        draft.publish(MISSED_MW, offset, index, overMw.plus(underMw));
        return draft.program()
                .addConstraint(nameOf(limit), sumMw.minus(overMw).plus(underMw), min / hours, max / hours);
    }

    private Linear missed(SumLimit limit, int offset, double bound, String side, double hours) {
        if (Double.isInfinite(bound)) {
            return Linear.ZERO;
        }
        if (limit.isHard()) {
            String unit = limit.isOverPeriods() ? " MWh" : " MW";
            return draft.reliefs()
                    .allow(
                            offset,
                            Double.POSITIVE_INFINITY,
                            ConstraintRelaxations.NETWORK,
                            (amount, solution) -> nameOf(limit) + " would have to be " + amount + unit + " " + side
                                    + " of " + Numbers.brief(bound) + unit + ", which a penalty would allow")
                    .times(1 / hours);
        }
        Variable mw = draft.program().addVariable(nameOf(limit)).bounds(0, Double.POSITIVE_INFINITY);
        draft.addCost(offset, limit.penaltyPerMwh(), Linear.of(mw));
        draft.sharing().set(mw, 2 * Preference.RANK_WEIGHT, 0);
        return Linear.of(mw);
    }

    @Override
    public void finish() {
        for (int index = 0; index < limits.size(); index++) {
            for (int offset = 0; limits.get(index).isOverPeriods() && offset < window.length(); ) {
                offset = addPeriod(index, offset);
            }
        }
    }

    /** Adds the part of a period that the window holds, and returns the offset after it. */
    private int addPeriod(int index, int offset) {
        SumLimit limit = limits.get(index);
        EnergyAccount account = new EnergyAccount(PERIOD, index);
        double hours = draft.stepHours();
        int interval = window.first() + offset;
        int periodEnd = limit.periods().endOf(interval);
        int end = Math.min(window.length(), periodEnd - window.first());
        int last = window.first() + end - 1;
        double minMwh = limit.min().at(interval);
        double maxMwh = limit.max().at(interval);
        double soFarMwh = limit.periods().startsAt(interval) ? 0 : account.mwh(window.state());
        Linear.Sum sum = new Linear.Sum().add(1 / hours, Linear.of(soFarMwh));
        IntStream.range(offset, end).forEach(each -> sum.add(1, draft.amounts(SUM_MW, each)[index]));
        Linear sumMw = sum.toLinear();
        double plannedMwh = window.guide().plannedMwh(account, last);
        Constraint row;
        if (last + 1 == periodEnd) {
            row = hold(index, end - 1, sumMw, hours);
        } else if (Double.isNaN(plannedMwh)) {
            // Only the look-ahead reaches into this period.
            row = draft.program()
                    .addConstraint(nameOf(limit), sumMw, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        } else {
            WaterValue value = window.guide().value(account, last);
            double typicalMw = Math.max(
                            Math.abs(plannedMwh) / (last + 1 - limit.periods().startOf(last)),
                            Math.abs(limit.periods().mwh())
                                    / (periodEnd - limit.periods().startOf(last)))
                    / hours;
            double usableMwh = window.followsStage() && value.perMwh() > 0 && Double.isInfinite(minMwh)
                    ? Math.max(0, mostMwh(limit, last + 1, periodEnd) - (maxMwh - plannedMwh))
                    : Double.POSITIVE_INFINITY;
            Linear awayMwh = new Departure(draft, nameOf(limit), value, typicalMw, periodEnd)
                    .atMost(limit.penaltyPerMwh())
                    .mwh(usableMwh, Double.POSITIVE_INFINITY);
            if (Double.isFinite(usableMwh)) {
                // What the rest of the period could not use is worth nothing.
                awayMwh = awayMwh.minus(
                        Linear.of(draft.program().addVariable(nameOf(limit)).bounds(0, Double.POSITIVE_INFINITY)));
            }
            row = draft.program()
                    .addConstraint(
                            nameOf(limit), sumMw.plus(-1 / hours, awayMwh), plannedMwh / hours, plannedMwh / hours);
            minMwh = plannedMwh - value.spareBelowMwh();
            maxMwh = plannedMwh + value.spareMwh();
            if (!mayFall(limit) && limit.isHard()) {
                draft.program()
                        .requireAtMost(
                                nameOf(limit),
                                sumMw.minus(missed(limit, end - 1, limit.max().at(interval), "above its max", hours)),
                                Linear.of(limit.max().at(interval) / hours));
            }
        }
        for (int each = offset; each < end; each++) {
            rows.get(index).add(row);
            draft.waterValues()
                    .add(
                            account,
                            row,
                            -1,
                            Linear.of(maxMwh).plus(-hours, sumMw),
                            sumMw.times(hours).minus(Linear.of(minMwh)));
        }
        return end;
    }

    /** The most that its sum can rise between two intervals; infinite unless that is plain. */
    private double mostMwh(SumLimit limit, int from, int to) {
        List<Unit> units = draft.market().units();
        return mayFall(limit)
                ? Double.POSITIVE_INFINITY
                : draft.stepHours()
                        * IntStream.range(from, to)
                                .mapToDouble(interval -> Aggregate.sum(
                                        limit.units().entrySet(),
                                        it -> it.getValue()
                                                * units.get(it.getKey()).availableMw(interval)))
                                .sum();
    }

    /** If its sum cannot, its max holds at every moment of the period. */
    private boolean mayFall(SumLimit limit) {
        return !limit.flows().isEmpty()
                || !limit.stores().isEmpty()
                || !limit.loads().isEmpty()
                || limit.units().entrySet().stream()
                        .anyMatch(it -> it.getValue() < 0
                                || draft.market()
                                                .units()
                                                .get(it.getKey())
                                                .minMw()
                                                .at(window.first())
                                        < 0);
    }

    @Override
    public void listDuals(int offset, List<Constraint> limitRows, List<Constraint> prices) {
        rows.forEach(byOffset -> limitRows.add(byOffset.get(offset)));
    }

    @Override
    public void readPrices(int offset, Solution solution, Predicate<Constraint> isOpen, IntervalResult prices) {
        double[] shadows = rows.stream()
                .mapToDouble(byOffset -> -solution.dual(byOffset.get(offset)))
                .map(it -> Math.abs(it) > OptimalityCheck.TOLERANCE ? it : 0)
                .toArray();
        prices.put(SHADOW_PER_MWH, shadows).bindings().removeIf(it -> it.gate().kind() == Flowgate.Kind.LIMIT);
        IntStream.range(0, shadows.length)
                .filter(index -> shadows[index] != 0)
                .forEach(index -> prices.bindings()
                        .add(new BindingLimit(
                                limits.get(index).gate(),
                                shadows[index],
                                solution.value(draft.amounts(SUM_MW, offset)[index]))));
    }

    /** A limit can make a load worth shedding at any price of its bus. */
    @Override
    public boolean lacksVariables(int offset, IntervalResult prices) {
        return !draft.form().has(ProgramForm.Option.SHORTAGE)
                && limits.stream().anyMatch(it -> !it.loads().isEmpty());
    }
}
