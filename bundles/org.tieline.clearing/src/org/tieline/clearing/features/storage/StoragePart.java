package org.tieline.clearing.features.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.reserves.StoreReserves;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.Departure;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.VariableRange;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Budget;
import org.tieline.grid.Store;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Variable;

/** One store through a window. It does not cycle where that gains nothing. */
public final class StoragePart {
    /** By store; positive when it discharges. */
    public static final Quantity NET_MW = new Quantity(market -> market.stores().size());
    /** By store, at the end of the interval. */
    public static final Quantity LEVEL_MWH = new Quantity(NET_MW::size);

    /** By store, the inflow that it does not take. */
    public static final Quantity SPILL_MW = new Quantity(NET_MW::size);

    /** By store, where it may charge and discharge at once. */
    private static final Quantity GROSS_DISCHARGE_MW = new Quantity(NET_MW::size);

    public static final EnergyAccount.Kind LEVEL = new EnergyAccount.Kind(
            SystemState.Carried.of(
                    LEVEL_MWH,
                    grid -> Tabulate.doubles(
                            grid.stores(), store -> store.reservoir().cyclic() ? Double.NaN : store.initialMwh())),
            (grid, store) -> Budget.NONE);
    /** What has been drawn from a store. Its level, and not this, holds it to a plan. */
    public static final EnergyAccount.Kind CYCLES = Budgets.account(
            grid -> grid.stores().size(),
            (grid, store) -> grid.stores().get(store).cycling(),
            (volumes, store) ->
                    (volumes.market().stores().get(store).reservoir().simultaneous()
                                    ? volumes.get(GROSS_DISCHARGE_MW)[store]
                                    : Math.max(0, volumes.get(NET_MW)[store]))
                            / volumes.market().stores().get(store).dischargeEfficiency());

    private final ProgramDraft draft;

    private final Store store;
    private final List<Variable> charges = new ArrayList<>();
    private final List<Variable> discharges = new ArrayList<>();

    private final EnergyAccount level;
    private final StorageModes modes;

    private final VariableRange extent;

    public StoragePart(ProgramDraft draft, int index) {
        VariableRange start = VariableRange.at(draft.program());
        this.draft = draft;

        this.store = draft.market().stores().get(index);
        Window window = draft.window();
        double hours = draft.stepHours();
        this.level = new EnergyAccount(LEVEL, index);
        this.modes = new StorageModes(draft.program(), store, hours);
        // A pricing run can start from a level that no store could have.
        Linear firstMwh = Double.isNaN(level.mwh(window.state()))
                ? addLevelMwh()
                : Linear.of(
                        Math.max(store.reservoir().minMwh(), Math.min(store.energyMwh(), level.mwh(window.state()))));
        Linear beforeMwh = firstMwh;
        for (int offset = 0; offset < window.length(); offset++) {
            beforeMwh = addInterval(index, offset, beforeMwh);
        }
        double plannedMwh = window.guide().plannedMwh(level, window.first() + window.length() - 1);
        if (!Double.isNaN(plannedMwh) && (window.followsStage() || !window.endsStudy())) {
            followPlan(beforeMwh, plannedMwh);
        } else if (store.reservoir().cyclic()) {
            draft.program()
                    .addConstraint(
                            "cycle of " + store.id(),
                            beforeMwh.minus(firstMwh).plus(relief("below")).times(1 / hours),
                            0,
                            0);
        } else if (!store.reservoir().freeEnd()) {
            endAt(
                    beforeMwh,
                    Double.isNaN(store.reservoir().finalMwh())
                            ? store.initialMwh()
                            : store.reservoir().finalMwh());
        }
        List<Linear> drawnMw = discharges.stream()
                .map(it -> Linear.of(it).times(1 / store.dischargeEfficiency()))
                .toList();
        Budgets.add(
                draft,
                new EnergyAccount(CYCLES, index),
                "storage " + Wording.quote(store.id()),
                drawnMw,
                List.of(),
                false);
        if (draft.form().has(ProgramForm.Option.BINARY_MODES) && hasModes()) {
            IntStream.range(0, window.length()).forEach(offset -> modes.addChoice(draft.program(), offset));
        }
        this.extent = start.upToNow(draft.program());
    }

    /** Returns the level at its end. */
    private Linear addInterval(int index, int offset, Linear beforeMwh) {
        int interval = draft.interval(offset);
        double hours = draft.stepHours();
        Store.Reservoir reservoir = store.reservoir();
        charges.add(draft.offer(offset, "charge of " + store.id(), store.mostChargeMw(interval), 0, 1));
        discharges.add(draft.offer(
                offset, "discharge of " + store.id(), store.mostDischargeMw(interval), reservoir.costPerMwh(), 1));
        Linear levelMwh = addLevelMwh();
        double inflowMw = reservoir.inflowMw().at(interval);
        // In a tie, water is kept or used before it is spilled.
        Linear spillMw = reservoir.inflowMw().isZero()
                ? Linear.ZERO
                : Linear.of(draft.offer(offset, "spill of " + store.id(), inflowMw, 0, 3));
        Linear keptMwh = beforeMwh
                .times(reservoir.keptShare(hours))
                .plus(hours, Linear.of(inflowMw).minus(spillMw));
        Linear lackingMwh = reservoir.lossPerH() == 0
                ? Linear.ZERO
                : draft.reliefs()
                        .allow(
                                offset,
                                store.energyMwh(),
                                20 * ConstraintRelaxations.ELEMENT / hours,
                                (amount, solution) -> "storage " + Wording.quote(store.id()) + " loses " + amount
                                        + " MWh that it cannot make up");
        Constraint balance = draft.program()
                .addConstraint(
                        "energy in " + store.id(),
                        keptMwh.plus(lackingMwh)
                                .minus(levelMwh)
                                .times(1 / hours)
                                .plus(store.chargeEfficiency(), Linear.of(charges.get(offset)))
                                .plus(-1 / store.dischargeEfficiency(), Linear.of(discharges.get(offset))),
                        0,
                        0);
        draft.waterValues().add(level, balance, 1, Linear.ZERO);
        modes.add(charges.get(offset), discharges.get(offset), keptMwh);
        draft.inject(offset, store.bus(), 1, netMw(offset));
        draft.publish(NET_MW, offset, index, netMw(offset));
        draft.publish(LEVEL_MWH, offset, index, levelMwh);
        draft.publish(SPILL_MW, offset, index, spillMw);
        if (!hasModes()) {
            draft.publish(GROSS_DISCHARGE_MW, offset, index, Linear.of(discharges.get(offset)));
        }
        StoreReserves.add(draft, index, offset, netMw(offset), levelMwh);
        return levelMwh;
    }

    /** In MW for one interval, which keeps the balance's coefficients near 1 whatever the interval's length. */
    private Linear addLevelMwh() {
        double hours = draft.stepHours();
        return Linear.of(draft.program()
                        .addVariable("level of " + store.id())
                        .bounds(store.reservoir().minMwh() / hours, store.energyMwh() / hours))
                .times(hours);
    }

    private void endAt(Linear finalMwh, double targetMwh) {
        require(
                finalMwh.minus(relief("above")),
                Linear.of(targetMwh).plus(missedMwh(1, targetMwh, store.energyMwh() - targetMwh)));
        require(Linear.of(targetMwh).minus(missedMwh(-1, targetMwh, targetMwh)), finalMwh.plus(relief("below")));
    }

    /**
     * Once earlier windows have moved it, it may stay where it is. So it is never their fault if a market cannot clear.
     */
    private Linear missedMwh(int side, double targetMwh, double roomMwh) {
        double awayMwh = side * (level.mwh(draft.window().state()) - targetMwh);
        double stayingMwh = draft.window().first() == 0
                ? 0
                : store.reservoir().needsLongView() ? roomMwh : awayMwh > 0 ? awayMwh : 0;
        double mostMwh = switch (draft.window().finalLevel()) {
            case FIRM -> draft.form().has(ProgramForm.Option.EASING) ? 0 : stayingMwh;
            case RETURNING -> stayingMwh;
            case OPEN -> roomMwh;
        };
        return draft.reliefs().ease(new Easing.Limit(level, side), mostMwh, ConstraintRelaxations.TARGET);
    }

    private void followPlan(Linear finalMwh, double plannedMwh) {
        Window window = draft.window();
        WaterValue value = window.guide().value(level, window.first() + window.length());
        Linear usedMwh = new Departure(
                        draft,
                        store.id(),
                        value,
                        store.powerMw() / 2,
                        window.stage().axis().count())
                .heldInTies()
                .mwh(store.energyMwh() - plannedMwh, plannedMwh);
        draft.program()
                .addConstraint(
                        "target of " + store.id(),
                        finalMwh.plus(usedMwh).minus(Linear.of(plannedMwh)).times(1 / draft.stepHours()),
                        0,
                        0);
    }

    /** What it discharges, before any charge in the same interval is taken off. */
    public static double dischargeMw(StageResult outcome, int interval, int store) {
        return outcome.market().stores().get(store).reservoir().simultaneous()
                ? outcome.get(GROSS_DISCHARGE_MW).get(interval, store)
                : Math.max(0, outcome.get(NET_MW).get(interval, store));
    }

    boolean hasModes() {
        return !store.reservoir().simultaneous();
    }

    StorageModes modes() {
        return modes;
    }

    /** It is blamed last, as a store could always take up a little of any surplus. */
    private Linear relief(String side) {
        return draft.reliefs()
                .allow(
                        charges.size() - 1,
                        store.energyMwh(),
                        10 * ConstraintRelaxations.ELEMENT / draft.stepHours(),
                        (amount, solution) ->
                                "storage " + Wording.quote(store.id()) + " must end " + amount + " MWh " + side
                                        + (Double.isNaN(store.reservoir().finalMwh())
                                                ? " its initial level"
                                                : " its final level"));
    }

    private void require(Linear left, Linear right) {
        draft.program().requireAtMost("storage " + store.id(), left, right);
    }

    /** Positive when it discharges. */
    Linear netMw(int offset) {
        return Linear.of(discharges.get(offset)).minus(Linear.of(charges.get(offset)));
    }

    public Asset asset() {
        return new Asset(
                store.id(),
                store.bus(),
                Tabulate.list(charges.size(), this::netMw),
                discharges.stream().map(List::of).toList(),
                charges,
                extent.variables(draft.program()),
                Linear.ZERO);
    }
}
