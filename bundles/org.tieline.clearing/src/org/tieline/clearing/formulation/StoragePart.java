package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.Reserves;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Store;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Variable;

/** One store through a window. It does not cycle where that gains nothing. */
final class StoragePart {
    private final Draft draft;
    private final int index;
    private final Store store;
    private final List<Variable> charges = new ArrayList<>();
    private final List<Variable> discharges = new ArrayList<>();
    private final List<Linear> levelsMwh = new ArrayList<>();
    private final List<Map<Integer, Linear>> awards = new ArrayList<>();
    private final EnergyAccount level;
    private final StorageModes modes;

    private final Extent extent;

    StoragePart(Draft draft, int index) {
        Extent start = Extent.at(draft.program());
        this.draft = draft;
        this.index = index;
        this.store = draft.market().grid().stores().get(index);
        Window window = draft.window();
        double hours = draft.market().stepHours();
        this.level = new EnergyAccount(EnergyAccount.Kind.LEVEL, index);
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
            addReserves(offset);
            holdMode(offset);
            beforeMwh = levelsMwh.get(offset);
        }
        if (window.isGuided()) {
            followPlan(beforeMwh);
        } else {
            returnToInitialLevel(beforeMwh);
        }
        Budgets.add(
                draft,
                new EnergyAccount(EnergyAccount.Kind.CYCLES, index),
                "storage " + Wording.quote(store.id()),
                drawnMw,
                List.of());
        if (draft.form().has(Form.Feature.STORAGE_MODES)) {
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

    private void holdMode(int offset) {
        List<LossBase> bases = draft.form().lossBases();
        if (!bases.isEmpty()) {
            Optional.ofNullable(bases.get(offset).chargingByStore().get(index))
                    .ifPresent(charging -> modes.hold(offset, charging));
        }
    }

    StorageModes modes() {
        return modes;
    }

    private void addReserves(int offset) {
        Map<Integer, Linear> byOffer = new LinkedHashMap<>();
        Linear highestMw = netMw(offset);
        Linear lowestMw = highestMw;
        Linear emptiestMwh = levelsMwh.get(offset);
        Linear fullestMwh = emptiestMwh;
        for (int number : draft.market().storeOffers().get(index)) {
            Reserves.Offer offer = draft.market().reserves().offers().get(number);
            Linear mw = Linear.of(draft.offer(
                    offset,
                    offer.product().id() + " of " + store.id(),
                    Math.min(offer.maxMw(), 2 * store.powerMw()),
                    offer.pricePerMwh(),
                    0));
            byOffer.put(number, mw);
            if (offer.product().up()) {
                highestMw = highestMw.plus(mw);
                emptiestMwh = emptiestMwh.plus(-offer.product().sustainH() / store.dischargeEfficiency(), mw);
            } else {
                lowestMw = lowestMw.minus(mw);
                fullestMwh = fullestMwh.plus(offer.product().sustainH() * store.chargeEfficiency(), mw);
            }
        }
        awards.add(byOffer);
        if (!byOffer.isEmpty()) {
            require(highestMw, Linear.of(store.powerMw()));
            require(Linear.of(-store.powerMw()), lowestMw);
            require(Linear.ZERO, emptiestMwh);
            require(fullestMwh, Linear.of(store.energyMwh()));
        }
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
            case FIRM -> draft.form().has(Form.Feature.EASING) ? 0 : stayingMwh;
            case RETURNING -> stayingMwh;
            case OPEN -> roomMwh;
        };
        return draft.reliefs().ease(new Easing.Limit(level, side), mostMwh, Reliefs.TARGET);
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
                        10 * Reliefs.ELEMENT / draft.market().stepHours(),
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

    /** At the end of the interval. */
    Linear levelMwh(int offset) {
        return levelsMwh.get(offset);
    }

    Map<Integer, Linear> awardsByOffer(int offset) {
        return awards.get(offset);
    }

    Asset asset() {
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
