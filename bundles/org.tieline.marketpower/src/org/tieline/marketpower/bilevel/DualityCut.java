package org.tieline.marketpower.bilevel;

import java.util.Map;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solver;
import org.tieline.optimization.Variable;

/**
 * Strong duality of the owner's part of the operator's problem, as a row. The optimality conditions imply it, but their
 * relaxation does not. Its only products are those of an offer and all that is sold at it, of which uniform offers have
 * few. So a search that splits on the digits of those offers soon has the whole schedule fixed.
 */
final class DualityCut {
    private static final int DIGITS = 10;

    /** With more offers the digits cost the search more than they save. */
    private static final int MOST_OFFERS = 6;

    private DualityCut() {}

    /**
     * @param volumesMw by offer, what it is paid on, in the variables of {@code lower}; negative for a bid
     * @param gapPerH the cost without the offers, less the payment and the dual objective
     */
    static void add(
            Program master,
            Program lower,
            KktConditions own,
            Map<Variable, Linear> volumesMw,
            Linear gapPerH,
            Solver solver) {
        if (volumesMw.keySet().stream().filter(offer -> !offer.isFixed()).count() > MOST_OFFERS) {
            return;
        }
        Linear.Sum sum = new Linear.Sum().add(1, gapPerH);
        volumesMw.forEach((offer, mw) -> {
            sum.add(offer.lower(), own.copy(mw));
            if (!offer.isFixed()) {
                sum.add(
                        1,
                        aboveLowest(
                                master,
                                offer,
                                own.copy(mw),
                                least(lower, mw, solver),
                                -least(lower, mw.times(-1), solver)));
            }
        });
        master.addConstraint("strong duality", sum.toLinear(), Double.NEGATIVE_INFINITY, StrategySearch.tolerance(0));
    }

    private static double least(Program lower, Linear mw, Solver solver) {
        Program copy = lower.copy();
        copy.variables().forEach(variable -> variable.cost(0));
        copy.addCost(1, mw);
        return Optimizer.solveOnce(solver, copy).map(it -> it.value(mw)).orElse(ExpressionBounds.least(lower, mw));
    }

    /**
     * At most the volume times the offer's rise over its lower bound: exact in the digits, and McCormick's in the rest.
     */
    private static Linear aboveLowest(Program master, Variable offer, Linear mw, double leastMw, double mostMw) {
        Linear.Sum rise = new Linear.Sum();
        Linear.Sum product = new Linear.Sum();
        for (int place = 1; place <= DIGITS + 1; place++) {
            double sizePerMwh = Math.scalb(offer.upper() - offer.lower(), -Math.min(place, DIGITS));
            Variable variable = master.addVariable("digit of " + offer.name());
            Linear digit = Linear.of(place <= DIGITS ? variable.binary() : variable.bounds(0, 1));
            Linear sharedMw = Linear.of(
                    master.addVariable("volume at " + offer.name()).bounds(Math.min(0, leastMw), Math.max(0, mostMw)));
            master.requireAtMost(offer.name(), digit.times(leastMw), sharedMw);
            master.requireAtMost(offer.name(), mw.plus(mostMw, digit.minus(Linear.ONE)), sharedMw);
            rise.add(sizePerMwh, digit);
            product.add(sizePerMwh, sharedMw);
        }
        master.addConstraint(offer.name(), Linear.of(offer).minus(rise.toLinear()), offer.lower(), offer.lower());
        return product.toLinear();
    }
}
