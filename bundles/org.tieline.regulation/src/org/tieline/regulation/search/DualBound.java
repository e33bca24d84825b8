package org.tieline.regulation.search;

import java.util.BitSet;
import org.tieline.base.Tabulate;
import org.tieline.optimization.Solution;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.SetProgram;

/**
 * A lower bound on the cost of every accepted set, from the duals of one. At fixed prices the program falls apart by
 * plant, and an accepted plant does best at one end of its range; weak duality does the rest.
 */
final class DualBound {
    /** A set that must miss its rows by more than this is infeasible. */
    private static final double MISS_MW = 1e-5;

    private final boolean ofFeasibility;
    private final double minShare;
    private final double upPerMwh;
    private final double downPerMwh;
    private final double[] offeredMw;
    private final double[] lossPerMwh;
    private final double constant;

    /** @param ofFeasibility whether the program is the elastic one, whose bound only tells that a set is infeasible */
    DualBound(SetProgram set, Solution solution, boolean ofFeasibility) {
        this.ofFeasibility = ofFeasibility;
        minShare = set.auction().minShare();
        upPerMwh = solution.dual(set.up());
        downPerMwh = solution.dual(set.down());
        double[] prices = set.form().network().pricesPerMwh(solution, row -> false);
        offeredMw = Tabulate.doubles(set.auction().bids(), Bid::uncertainMw);
        lossPerMwh = Tabulate.doubles(
                set.auction().bids(), bid -> (ofFeasibility ? 0 : bid.pricePerMwh()) - prices[bid.bus()]);
        constant = set.form().program().objective(solution.values()) - terms(set.accepted(), set.ratio());
    }

    /** The bound for some plants together with those of {@code open} whose bit is set in the mask. */
    double costPerH(int[] plants, int[] open, int mask, double ratio) {
        double bound = constant;
        for (int plant : plants) {
            bound += term(plant, ratio);
        }
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            bound += term(open[Integer.numberOfTrailingZeros(rest)], ratio);
        }
        if (ofFeasibility) {
            return bound > MISS_MW ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return bound;
    }

    private double terms(BitSet plants, double ratio) {
        return plants.stream().mapToDouble(it -> term(it, ratio)).sum();
    }

    private double term(int plant, double ratio) {
        double slopePerMwh = lossPerMwh[plant] + ratio * (upPerMwh - downPerMwh);
        return offeredMw[plant] * (ratio * downPerMwh + (slopePerMwh < 0 ? slopePerMwh : minShare * slopePerMwh));
    }
}
