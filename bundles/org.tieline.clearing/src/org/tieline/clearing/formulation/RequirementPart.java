package org.tieline.clearing.formulation;

import java.util.Map;
import java.util.Optional;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.market.Reserves;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Solution;

/** One reserve requirement in one interval. Its shortfall is its own, so it forces none on another requirement. */
record RequirementPart(Optional<Constraint> row, Linear heldMw, Linear shortMw, Linear curveValuePerH) {
    static RequirementPart add(
            Draft draft,
            int offset,
            Reserves.Requirement requirement,
            Map<Integer, Linear> awardsByOffer,
            NetworkPart network) {
        if (!requirement.product().bought()) {
            return new RequirementPart(Optional.empty(), Linear.ZERO, Linear.ZERO, Linear.ZERO);
        }
        int interval = draft.window().first() + offset;
        String name = "reserve requirement " + Wording.quote(requirement.id());
        double minimumMw = requirement.minimumMw().at(interval);
        Linear shortMw = draft.market().rules().allowShortage()
                ? Linear.of(draft.offer(offset, "shortage of " + name, minimumMw, requirement.shortagePerMwh(), 1))
                : draft.reliefs()
                        .allow(
                                offset,
                                minimumMw,
                                Reliefs.ELEMENT / 2,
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
        requirement.offers().forEach(offer -> held.add(1, awardsByOffer.getOrDefault(offer, Linear.ZERO)));
        if (requirement.imports().isPresent()) {
            Linear headroomMw = Linear.of(draft.offer(offset, "imports for " + name, mostMw, 0, 0));
            network.addHeadroom(requirement.imports().get(), headroomMw);
            held.add(1, headroomMw);
        }
        Linear heldMw = held.toLinear();
        Constraint row =
                draft.program().addConstraint(name, heldMw.plus(shortMw).minus(wantedMw), 0, Double.POSITIVE_INFINITY);
        return new RequirementPart(Optional.of(row), heldMw, shortMw, valuePerH);
    }

    double pricePerMwh(Solution solution) {
        return row.map(it -> Math.max(0, solution.dual(it))).orElse(0.0);
    }
}
