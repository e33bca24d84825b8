package org.tieline.clearing.features.demand;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.features.generators.UnitState;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Rules;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Demand;
import org.tieline.grid.Unit;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;

/**
 * Loads in one interval, with shortage and spill where the form has them. At an equal price bids go first and those
 * last.
 */
public final class DemandPart {
    /** By bus. */
    public static final Quantity SPILLED_MW = Quantity.byBus();

    private final ProgramDraft draft;
    private final int offset;
    private final Rules rules;

    private final BitSet shedBuses = new BitSet();
    private final double[] forcedMw;

    DemandPart(ProgramDraft draft, int offset) {
        this.draft = draft;
        this.offset = offset;
        this.rules = draft.market().rules();
        this.forcedMw = new double[rules.allowSpill() ? draft.market().network().busCount() : 0];
        IntStream.range(0, draft.market().demands().size()).forEach(this::add);
        if (rules.allowSpill()) {
            addSpill();
        }
    }

    private void add(int load) {
        Demand demand = draft.market().demands().get(load);
        double fixedMw = demand.fixedMw().at(draft.interval(offset));
        Linear unserved = Linear.ZERO;
        if (rules.allowShortage()) {
            if (draft.form().has(ProgramForm.Option.SHORTAGE)) {
                unserved = Linear.of(draft.offer(
                        offset, "shortage of " + demand.id(), Math.max(0, fixedMw), rules.valueOfLostLoadPerMwh(), 1));
            } else if (fixedMw > 0) {
                shedBuses.set(demand.bus());
            }
        }
        Linear served = Linear.of(fixedMw).minus(unserved);
        for (Demand.Block block : demand.blocksAt(draft.interval(offset))) {
            served = served.plus(
                    Linear.of(draft.offer(offset, "bid of " + demand.id(), block.mw(), -block.pricePerMwh(), -1)));
        }
        draft.publish(Quantity.UNSERVED_MW, offset, load, unserved);
        draft.publish(Quantity.SERVED_MW, offset, load, served);
        draft.inject(
                offset, demand.bus(), -1, draft.reliefs().isEnabled() ? served.minus(relief(demand, fixedMw)) : served);
        if (rules.allowSpill()) {
            forcedMw[demand.bus()] += Math.max(0, -fixedMw);
        }
    }

    private Linear relief(Demand demand, double fixedMw) {
        String name = "load " + Wording.quote(demand.id());
        return draft.reliefs()
                .allow(
                        offset,
                        rules.allowShortage() ? 0 : fixedMw,
                        ConstraintRelaxations.ELEMENT,
                        (amount, solution) -> name + " needs " + Numbers.brief(fixedMw) + " MW, of which " + amount
                                + " MW is missing")
                .minus(draft.reliefs()
                        .allow(
                                offset,
                                -fixedMw,
                                ConstraintRelaxations.ELEMENT,
                                (amount, solution) -> name + " injects " + Numbers.brief(-fixedMw) + " MW, of which "
                                        + amount + " MW has nowhere to go"));
    }

    /** Only output that a minimum or a ramp can force may be spilled, so that no offer below the floor gains by it. */
    private void addSpill() {
        List<Unit> units = draft.market().units();
        int interval = draft.interval(offset);
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            boolean off = draft.window().duty(index, offset) == CommitmentStatus.OFF;
            double rampedMw = draft.window().state().get(UnitState.OUTPUT_MW)[index]
                    - (offset + 1) * draft.stepHours() * unit.dynamics().rampDownMwPerH();
            forcedMw[unit.bus()] += off
                    ? 0
                    : Math.max(
                            Math.max(0, unit.minMw().at(interval)),
                            rampedMw > 0 ? Math.min(rampedMw, unit.maxMw().at(interval)) : 0);
        }
        for (int bus = 0; bus < forcedMw.length && draft.form().has(ProgramForm.Option.SHORTAGE); bus++) {
            if (forcedMw[bus] > 0) {
                Linear spilled = Linear.of(draft.offer(
                        offset,
                        "spill at " + draft.market().network().busIds().get(bus),
                        forcedMw[bus],
                        -rules.priceFloorPerMwh(),
                        1));
                draft.publish(SPILLED_MW, offset, bus, spilled);
                draft.inject(offset, bus, -1, spilled);
            }
        }
    }

    /** Whether load would be shed or output spilled at these prices, though this program has no variable for it. */
    boolean missesShortage(double[] pricesPerMwh) {
        double margin = OptimalityCheck.TOLERANCE;
        return !draft.form().has(ProgramForm.Option.SHORTAGE)
                && (shedBuses.stream().anyMatch(bus -> !(pricesPerMwh[bus] < rules.valueOfLostLoadPerMwh() - margin))
                        || IntStream.range(0, forcedMw.length)
                                .anyMatch(bus ->
                                        forcedMw[bus] > 0 && !(pricesPerMwh[bus] > rules.priceFloorPerMwh() + margin)));
    }
}
