package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Guide;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Store;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** One store through a window. It does not cycle where that gains nothing. */
public final class StoragePart {
    private final Draft draft;
    private final int index;
    private final Store store;
    private final List<Variable> charges = new ArrayList<>();
    private final List<Variable> discharges = new ArrayList<>();
    private final List<Linear> levelsMwh = new ArrayList<>();
    private final List<Map<Integer, Linear>> awards = new ArrayList<>();
    private final BitSet exclusive = new BitSet();
    private final Map<Integer, Boolean> chargingByOffset = new LinkedHashMap<>();

    private final Extent extent;

    StoragePart(Draft draft, int index) {
        Extent start = Extent.at(draft.program());
        this.draft = draft;
        this.index = index;
        this.store = draft.market().grid().stores().get(index);
        Window window = draft.window();
        double hours = draft.market().stepHours();
        Linear beforeMwh = Linear.of(window.state().levelMwh()[index]);
        List<Linear> drawnMw = new ArrayList<>();
        for (int offset = 0; offset < window.length(); offset++) {
            charges.add(draft.offer(offset, "charge of " + store.id(), store.powerMw(), 0, 1));
            discharges.add(draft.offer(offset, "discharge of " + store.id(), store.powerMw(), 0, 1));
            drawnMw.add(Linear.of(discharges.get(offset)).times(1 / store.dischargeEfficiency()));
            // In MW for one interval, which keeps the balance's coefficients near 1 whatever the interval's length.
            levelsMwh.add(Linear.of(draft.program()
                            .addVariable("level of " + store.id())
                            .bounds(0, store.energyMwh() / hours))
                    .times(hours));
            draft.program()
                    .addConstraint(
                            "energy in " + store.id(),
                            beforeMwh
                                    .minus(levelsMwh.get(offset))
                                    .times(1 / hours)
                                    .plus(store.chargeEfficiency(), Linear.of(charges.get(offset)))
                                    .minus(drawnMw.get(offset)),
                            0,
                            0);
            draft.inject(offset, store.bus(), 1, netMw(offset));
            addReserves(offset);
            holdMode(offset);
            beforeMwh = levelsMwh.get(offset);
        }
        addTarget(beforeMwh);
        boolean guided = window.guide() != Guide.NONE;
        Budgets.add(
                draft,
                "storage " + Wording.quote(store.id()),
                store.cycling(),
                window.state().drawnMwh()[index],
                drawnMw,
                List.of(),
                interval -> guided ? store.cycling().mwh() : Double.NaN);
        if (draft.form().has(Form.Feature.STORAGE_MODES)) {
            IntStream.range(0, window.length()).forEach(offset -> addMode(draft.program(), offset));
        }
        this.extent = start.upToNow(draft.program());
    }

    private void holdMode(int offset) {
        List<LossBase> bases = draft.form().lossBases();
        if (!bases.isEmpty()) {
            Optional.ofNullable(bases.get(offset).chargingByStore().get(index))
                    .ifPresent(charging -> fixMode(offset, charging));
        }
    }

    private void fixMode(int offset, boolean charging) {
        (charging ? discharges : charges).get(offset).bounds(0, 0);
        chargingByOffset.put(offset, charging);
    }

    /** Where its mode has been fixed, whether to charging. */
    public Map<Integer, Boolean> chargingByOffset() {
        return Map.copyOf(chargingByOffset);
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

    /** The first stage returns to the initial level. A later one pays for what it leaves short of the plan. */
    private void addTarget(Linear finalMwh) {
        Window window = draft.window();
        double plannedMwh = window.guide().levelMwh(index, window.first() + window.length());
        if (Double.isNaN(plannedMwh)) {
            Linear targetMwh = Linear.of(store.initialMwh());
            // Eased in full it may stay where it is, so a store is never the reason that a market cannot clear.
            double awayMwh = window.state().levelMwh()[index] - store.initialMwh();
            Linear missedMwh = draft.reliefs().ease("target of " + store.id(), Math.abs(awayMwh), Reliefs.TARGET);
            require(finalMwh.minus(relief("above")), targetMwh.plus(awayMwh > 0 ? 1 : 0, missedMwh));
            require(targetMwh.plus(awayMwh < 0 ? -1 : 0, missedMwh), finalMwh.plus(relief("below")));
        } else {
            double hours = draft.market().stepHours();
            // It steers the solution and is no cost of the market, so it belongs to no interval.
            Variable shortMw = draft.program()
                    .addVariable("target of " + store.id())
                    .bounds(0, Math.max(0, plannedMwh) / hours)
                    .cost(draft.reliefs().isEnabled() ? 0 : window.stage().storageTargetPerMwh());
            draft.sharing().proRata(shortMw, 1);
            require(Linear.of(plannedMwh), finalMwh.plus(hours, Linear.of(shortMw)));
        }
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

    /**
     * Marks the intervals in which it charges and discharges at once, which burns energy. Returns whether there are
     * any.
     */
    public boolean markSimultaneous(Solution solution) {
        boolean any = false;
        for (int offset = 0; offset < charges.size(); offset++) {
            if (Math.min(solution.value(charges.get(offset)), solution.value(discharges.get(offset)))
                            > Market.VOLUME_TOLERANCE_MW
                    && !exclusive.get(offset)) {
                exclusive.set(offset);
                any = true;
            }
        }
        return any;
    }

    public boolean hasMarks() {
        return !exclusive.isEmpty();
    }

    public void releaseModes() {
        exclusive.stream()
                .forEach(offset -> Stream.of(charges, discharges)
                        .forEach(it -> it.get(offset).bounds(0, store.powerMw())));
    }

    /**
     * Gives each marked interval a choice of mode in a copy of the program. The result holds the original to a choice.
     */
    public Consumer<double[]> addModeChoices(Program copy) {
        Map<Integer, Variable> charging = new LinkedHashMap<>();
        exclusive.stream().forEach(offset -> charging.put(offset, addMode(copy, offset)));
        return values -> charging.forEach((offset, mode) -> fixMode(offset, values[mode.index()] > 0.5));
    }

    private Variable addMode(Program program, int offset) {
        Variable charging = program.addVariable("mode of " + store.id()).binary();
        program.addConstraint("mode of " + store.id())
                .plus(1, charges.get(offset))
                .plus(-store.powerMw(), charging)
                .atMost(0);
        program.addConstraint("mode of " + store.id())
                .plus(1, discharges.get(offset))
                .plus(store.powerMw(), charging)
                .atMost(store.powerMw());
        return charging;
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
