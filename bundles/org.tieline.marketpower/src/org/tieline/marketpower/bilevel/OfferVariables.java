package org.tieline.marketpower.bilevel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.clearing.formulation.Asset;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.Holdings;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.marketpower.market.OfferLimits;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** The owner's offers as variables of a program, within the limits of the market and of a rule. */
final class OfferVariables {
    private static final int ALL = -1;

    private final Program program;
    private final MitigationRule rule;
    private final ClearedWindow competitive;
    private final OfferLimits limits;
    private final Map<Decision, Variable> decisions = new HashMap<>();
    private final Map<Markups.Slot, Variable> adders = new LinkedHashMap<>();
    private final Map<Integer, Linear> costChanges = new HashMap<>();
    private final Map<Variable, Linear> volumesMw = new LinkedHashMap<>();

    /** Slots with equal keys share one variable. A hybrid's offer goes by its bus, and any other by its position. */
    private record Decision(int bus, int position, int offset, int step) {}

    /**
     * @param assets those of the holdings, still at their costs
     * @param reachPerMwh no offer lies further than this from its cost
     */
    OfferVariables(
            Program program,
            Holdings holdings,
            List<Asset> assets,
            MitigationRule rule,
            ClearedWindow competitive,
            double reachPerMwh) {
        this.program = program;
        this.rule = rule;
        this.competitive = competitive;
        this.limits = competitive.day().study().limits();
        for (int position = 0; position < assets.size(); position++) {
            Asset asset = assets.get(position);
            boolean free = holdings.offersFreely(position);
            boolean hybrid = free && holdings.connectionMwByBus().containsKey(asset.bus());
            for (Markups.Slot slot : free || limits.markup() > 0 ? Markups.slots(asset) : List.<Markups.Slot>of()) {
                int offset = rule == MitigationRule.UNIFORM ? ALL : slot.offset();
                Decision key = hybrid
                        ? new Decision(asset.bus(), ALL, offset, Math.min(0, slot.step()))
                        : new Decision(ALL, position, offset, slot.step());
                Variable adder = decisions.computeIfAbsent(
                        key,
                        it -> program.addVariable("offer of " + asset.id())
                                .bounds(free ? -reachPerMwh : 0, reachPerMwh));
                limit(adder, asset, slot, free);
            }
        }
    }

    /** An offer at cost is always allowed. These are A.2 to A.4, A.25 and A.26 of Lavin (2021). */
    private void limit(Variable adder, Asset asset, Markups.Slot slot, boolean free) {
        double costPerMwh = slot.in(asset).cost();
        double mostPerMwh = limits.capPerMwh();
        if (rule == MitigationRule.CAP) {
            mostPerMwh = Math.min(mostPerMwh, competitive.settlementPerMwh(slot.offset(), asset.bus()));
        }
        if (!free) {
            mostPerMwh = Math.min(mostPerMwh, costPerMwh + limits.markup() * Math.abs(costPerMwh));
        }
        adder.bounds(
                Math.max(adder.lower(), Math.min(0, limits.floorPerMwh() - costPerMwh)),
                Math.min(adder.upper(), Math.max(0, mostPerMwh - costPerMwh)));
        adders.put(slot, adder);
        volumesMw.merge(adder, Linear.of(slot.in(asset)).times(slot.sign()), Linear::plus);
        costChanges.put(slot.in(asset).index(), Linear.of(adder).times(slot.sign()));
        if (!free && slot.step() > 0) {
            Markups.Slot below = Markups.Slot.of(asset, slot.offset(), slot.step() - 1);
            program.addConstraint(
                    "rising offer of " + asset.id(),
                    Linear.of(adder).minus(costChange(below.in(asset).index())),
                    Math.min(0, below.in(asset).cost() - costPerMwh),
                    Double.POSITIVE_INFINITY);
        }
    }

    /**
     * A store ends at a fixed level, so raising its uniform offer and its uniform bid together changes nothing. Where
     * the offer alone can make up any difference, this holds the bid at 0 and spares a search all those equal pairs.
     */
    void dropRedundantBids(double reachPerMwh) {
        decisions.forEach((key, bid) -> {
            Variable offer = decisions.get(new Decision(key.bus(), key.position(), key.offset(), 0));
            if (key.step() == Markups.CHARGE
                    && key.bus() == ALL
                    && offer != null
                    && offer.upper() - offer.lower() >= 2 * reachPerMwh) {
                bid.bounds(0, 0);
            }
        });
    }

    /** By offer, the operator's variables that it is paid on; negative for a bid. */
    Map<Variable, Linear> volumesMw() {
        return volumesMw;
    }

    /** What the offers add to the cost of a variable of the operator. */
    Linear costChange(int column) {
        return costChanges.getOrDefault(column, Linear.ZERO);
    }

    Markups read(Solution solution) {
        Map<Markups.Slot, Double> values = new HashMap<>();
        adders.forEach((slot, adder) -> values.put(slot, solution.value(adder)));
        return new Markups(values);
    }
}
