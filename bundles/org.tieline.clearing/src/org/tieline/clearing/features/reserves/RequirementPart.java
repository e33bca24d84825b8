package org.tieline.clearing.features.reserves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.features.network.NetworkPart;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Reserves;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Solution;

/** The reserve requirements of a window. Each has its own shortfall, so it forces none on another. */
final class RequirementPart implements ProgramPart {
    private final ProgramDraft draft;
    private final List<Reserves.Requirement> requirements;
    /** By offset and requirement, for those that are bought. */
    private final List<Map<Integer, Constraint>> rows = new ArrayList<>();

    RequirementPart(ProgramDraft draft) {
        this.draft = draft;
        this.requirements = draft.market().reserves().requirements();
    }

    @Override
    public void addInterval(int offset) {
        rows.add(new TreeMap<>());
        IntStream.range(0, requirements.size())
                .filter(index -> requirements.get(index).product().bought())
                .forEach(index -> rows.get(offset).put(index, add(offset, index)));
    }

    @Override
    public void listDuals(int offset, List<Constraint> limits, List<Constraint> prices) {
        prices.addAll(rows.get(offset).values());
    }

    @Override
    public void readPrices(int offset, Solution solution, Predicate<Constraint> isOpen, IntervalResult prices) {
        double[] perMwh = new double[requirements.size()];
        rows.get(offset).forEach((index, row) -> perMwh[index] = Math.max(0, solution.dual(row)));
        prices.put(ReserveQuantities.PRICE_PER_MWH, perMwh);
    }

    private Constraint add(int offset, int index) {
        Reserves.Requirement requirement = requirements.get(index);
        int interval = draft.interval(offset);
        String name = "reserve requirement " + Wording.quote(requirement.id());
        double minimumMw = requirement.minimumMw().at(interval);
        Linear shortMw = draft.market().rules().allowShortage()
                ? Linear.of(draft.offer(offset, "shortage of " + name, minimumMw, requirement.shortagePerMwh(), 1))
                : draft.reliefs()
                        .allow(
                                offset,
                                minimumMw,
                                ConstraintRelaxations.ELEMENT / 2,
                                (amount, solution) -> name + " needs " + Numbers.brief(minimumMw) + " MW, of which "
                                        + amount + " MW is missing");
        Linear wantedMw = Linear.of(minimumMw);
        Linear valuePerH = Linear.ZERO;
        double mostMw = minimumMw;
        for (Reserves.Step step : requirement.steps()) {
            double price = step.pricePerMwh().at(interval);
            Linear mw =
                    Linear.of(draft.offer(offset, "step of " + name, step.mw().at(interval), -price, -1));
            wantedMw = wantedMw.plus(mw);
            valuePerH = valuePerH.plus(price, mw);
            mostMw += step.mw().at(interval);
        }
        Linear.Sum held = new Linear.Sum();
        requirement.offers().forEach(offer -> held.add(1, draft.amounts(ReserveQuantities.AWARD_MW, offset)[offer]));
        if (requirement.imports().isPresent()) {
            Linear headroomMw = Linear.of(draft.offer(offset, "imports for " + name, mostMw, 0, 0));
            draft.find(NetworkPart.class)
                    .orElseThrow()
                    .at(offset)
                    .addRow(requirement.imports().get().apply(interval), headroomMw);
            held.add(1, headroomMw);
        }
        Linear heldMw = held.toLinear();
        draft.publish(ReserveQuantities.HELD_MW, offset, index, heldMw);
        draft.publish(ReserveQuantities.SHORT_MW, offset, index, shortMw);
        draft.publish(ReserveQuantities.VALUE_PER_H, offset, index, valuePerH);
        return draft.program().addConstraint(name, heldMw.plus(shortMw).minus(wantedMw), 0, Double.POSITIVE_INFINITY);
    }
}
