package org.tieline.clearing.features.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.clearing.features.budgets.Budgets;
import org.tieline.clearing.features.reserves.StoreReserves;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.VariableRange;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Budget;
import org.tieline.grid.Store;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Variable;

/** One store through a window. It does not cycle where that gains nothing. */
public final class StoragePart {
    /** By store; positive when it discharges. */
    public static final Quantity NET_MW =
            new Quantity(market -> market.grid().stores().size());
    /** By store, at the end of the interval. */
    public static final Quantity LEVEL_MWH = new Quantity(NET_MW::size);

    public static final EnergyAccount.Kind LEVEL = new EnergyAccount.Kind(
            SystemState.Carried.of(
                    LEVEL_MWH,
                    grid -> grid.stores().stream()
                            .mapToDouble(Store::initialMwh)
                            .toArray()),
            (grid, store) -> Budget.NONE);
    /** What has been drawn from a store. Its level, and not this, holds it to a plan. */
    public static final EnergyAccount.Kind CYCLES = Budgets.account(
            grid -> grid.stores().size(),
            (grid, store) -> grid.stores().get(store).cycling(),
            (volumes, store) -> Math.max(0, volumes.get(NET_MW)[store])
                    / volumes.market().grid().stores().get(store).dischargeEfficiency());

    private final ProgramDraft draft;

    private final Store store;
    private final List<Variable> charges = new ArrayList<>();
    private final List<Variable> discharges = new ArrayList<>();
    private final List<Linear> levelsMwh = new ArrayList<>();

    private final EnergyAccount level;
    private final StorageModes modes;

    private final VariableRange extent;

    public StoragePart(ProgramDraft draft, int index) {
        VariableRange start = VariableRange.at(draft.program());
        this.draft = draft;

        this.store = draft.market().grid().stores().get(index);
        Window window = draft.window();
        double hours = draft.market().stepHours();
        this.level = new EnergyAccount(LEVEL, index);
        this.modes = new StorageModes(draft.program(), store, hours);
        Linear beforeMwh =
                Double.isNaN(level.mwh(window.state())) ? addLevelMwh() : Linear.of(level.mwh(window.state()));
        List<Linear> drawnMw = new ArrayList<>();
        for (int offset = 0; offset < window.length(); offset++) {
            charges.add(draft.offer(offset, "charge of " + store.id(), store.powerMw(), 0, 1));
            discharges.add(draft.offer(offset, "discharge of " + store.id(), store.powerMw(), 0, 1));
            drawnMw.add(Linear.of(discharges.get(offset)).times(1 / store.dischargeEfficiency()));
            levelsMwh.add(addLevelMwh());
            Constraint balance = draft.program()
                    .addConstraint(
                            "energy in " + store.id(),
                            beforeMwh
                                    .minus(levelsMwh.get(offset))
                                    .times(1 / hours)
                                    .plus(store.chargeEfficiency(), Linear.of(charges.get(offset)))
                                    .minus(drawnMw.get(offset)),
                            0,
                            0);
            draft.waterValues().add(level, balance, 1, Linear.ZERO);
            modes.add(charges.get(offset), discharges.get(offset), beforeMwh);
            draft.inject(offset, store.bus(), 1, netMw(offset));
            draft.publish(NET_MW, offset, index, netMw(offset));
            draft.publish(LEVEL_MWH, offset, index, levelsMwh.get(offset));
            StoreReserves.add(draft, index, offset, netMw(offset), levelsMwh.get(offset));
            beforeMwh = levelsMwh.get(offset);
        }
        if (window.isGuided()) {
            followPlan(beforeMwh);
        } else {
            returnToInitialLevel(beforeMwh);
        }
        Budgets.add(
                draft,
                new EnergyAccount(CYCLES, index),
                "storage " + Wording.quote(store.id()),
                drawnMw,
                List.of(),
                false);
        if (draft.form().has(ProgramForm.Option.BINARY_MODES)) {
            IntStream.range(0, window.length()).forEach(offset -> modes.addChoice(draft.program(), offset));
        }
        this.extent = start.upToNow(draft.program());
    }

    /** In MW for one interval, which keeps the balance's coefficients near 1 whatever the interval's length. */
    private Linear addLevelMwh() {
        double hours = draft.market().stepHours();
        return Linear.of(draft.program().addVariable("level of " + store.id()).bounds(0, store.energyMwh() / hours))
                .times(hours);
    }

    StorageModes modes() {
        return modes;
    }

    private void returnToInitialLevel(Linear finalMwh) {
        Linear targetMwh = Linear.of(store.initialMwh());
        require(finalMwh.minus(relief("above")), targetMwh.plus(missedMwh(1, store.energyMwh() - store.initialMwh())));
        require(targetMwh.minus(missedMwh(-1, store.initialMwh())), finalMwh.plus(relief("below")));
    }

    /** Eased in full it may at least stay where it is, so a store is never the reason that a market cannot clear. */
    private Linear missedMwh(int side, double roomMwh) {
        double awayMwh = side * (level.mwh(draft.window().state()) - store.initialMwh());
        double stayingMwh = awayMwh > 0 ? awayMwh : 0;
        double mostMwh = switch (draft.window().finalLevel()) {
            case FIRM -> draft.form().has(ProgramForm.Option.EASING) ? 0 : stayingMwh;
            case RETURNING -> stayingMwh;
            case OPEN -> roomMwh;
        };
        return draft.reliefs().ease(new Easing.Limit(level, side), mostMwh, ConstraintRelaxations.TARGET);
    }

    /** What it keeps beyond the plan of the stage before has the plan's value. What it leaves short costs more. */
    private void followPlan(Linear finalMwh) {
        Window window = draft.window();
        int end = window.first() + window.length();
        double plannedMwh = window.guide().plannedMwh(level, end - 1);
        double valuePerMwh = window.guide().value(level, end).perMwh();
        String name = "target of " + store.id();
        Linear surplusMwh = draft.departure(name, 0, store.energyMwh() - plannedMwh, -valuePerMwh);
        Linear shortMwh = draft.departure(name, 0, plannedMwh, window.stage().departurePerMwh(valuePerMwh));
        draft.program()
                .addConstraint(
                        name,
                        finalMwh.minus(surplusMwh)
                                .plus(shortMwh)
                                .minus(Linear.of(plannedMwh))
                                .times(1 / draft.market().stepHours()),
                        0,
                        0);
    }

    /** It is blamed last, as a store could always take up a little of any surplus. */
    private Linear relief(String side) {
        return draft.reliefs()
                .allow(
                        levelsMwh.size() - 1,
                        store.energyMwh(),
                        10 * ConstraintRelaxations.ELEMENT / draft.market().stepHours(),
                        (amount, solution) -> "storage " + Wording.quote(store.id()) + " must end " + amount + " MWh "
                                + side + " its initial level");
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
                IntStream.range(0, charges.size()).mapToObj(this::netMw).toList(),
                discharges.stream().map(List::of).toList(),
                charges,
                extent.variables(draft.program()),
                Linear.ZERO);
    }
}
