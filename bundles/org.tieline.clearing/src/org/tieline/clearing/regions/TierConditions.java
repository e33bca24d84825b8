package org.tieline.clearing.regions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The optimality conditions of one of the costs that clearing minimises in turn. Its own free pieces have a square in
 * that cost, which sets their volumes. The free pieces of later tiers have none, so they just earn their marginal cost.
 */
final class TierConditions {
    private final Goal goal;
    private final OfferLayout layout;
    private final int[] own;
    private final int[] later;
    private final double[][] ownColumns;
    private final double[][] laterColumns;
    private final double[][] laterInverse;
    private volatile Weighted latest = new Weighted(new double[0], new double[0], new double[0][]);

    /** @param inverse by own piece, the volume that it takes of each MW missing in each row, over its scale */
    private record Weighted(double[] sizesMw, double[] scales, double[][] inverse) {}

    TierConditions(Goal goal, OfferLayout layout, int[] free, BindingRows rows) {
        this.goal = goal;
        this.layout = layout;
        this.own = IntStream.of(free)
                .filter(it -> Goal.deciding(layout.piece(it)) == goal)
                .toArray();
        this.later = IntStream.of(free)
                .filter(it -> Goal.deciding(layout.piece(it)).compareTo(goal) > 0)
                .toArray();
        this.ownColumns = IntStream.of(own).mapToObj(rows::column).toArray(double[][]::new);
        this.laterColumns = IntStream.of(later).mapToObj(rows::column).toArray(double[][]::new);
        this.laterInverse = DenseAlgebra.inverseTransposed(laterColumns, 1);
    }

    /** Sets the volumes of its own pieces, takes them from what is missing, and returns its duals. */
    double[] solve(IntervalOffers offers, double[] missingMw, double[] volumesMw) {
        double[] duals = new double[missingMw.length];
        for (int at = 0; at < later.length; at++) {
            DenseAlgebra.addTo(duals, goal.slope(layout, offers, later[at], 0), laterInverse[at]);
        }
        if (own.length == 0) {
            return duals;
        }
        Weighted weighted = weighted(offers);
        double[] scales = weighted.scales();
        for (int at = 0; at < own.length; at++) {
            volumesMw[own[at]] = scales[at]
                    * scales[at]
                    * (DenseAlgebra.dot(ownColumns[at], duals) - goal.slope(layout, offers, own[at], 0));
            DenseAlgebra.addTo(missingMw, -volumesMw[own[at]], ownColumns[at]);
        }
        // Volumes at the first duals can be huge beside the true ones, so a second pass removes the rounding.
        for (int pass = 0; pass < (goal == Goal.COST ? 2 : 1); pass++) {
            double[] beforeMw = missingMw.clone();
            for (int at = 0; at < own.length; at++) {
                double step = DenseAlgebra.dot(weighted.inverse()[at], beforeMw);
                volumesMw[own[at]] += scales[at] * step;
                DenseAlgebra.addTo(missingMw, -scales[at] * step, ownColumns[at]);
                DenseAlgebra.addTo(duals, step, weighted.inverse()[at]);
            }
        }
        return duals;
    }

    /** Only pieces whose size changes, such as curtailed wind, make it factorise again. */
    private Weighted weighted(IntervalOffers offers) {
        Weighted known = latest;
        boolean same = known.sizesMw().length == own.length;
        for (int at = 0; same && goal == Goal.SHARING && at < own.length; at++) {
            same = known.sizesMw()[at] == offers.upperMw()[own[at]];
        }
        if (!same) {
            double[] scales = IntStream.of(own)
                    .mapToDouble(it -> Math.sqrt(0.5 / goal.square(layout, offers, it)))
                    .toArray();
            double[][] columns = new double[own.length][];
            Arrays.setAll(
                    columns,
                    at -> MathArrays.scale(
                            scales[at], DenseAlgebra.outside(ownColumns[at], laterColumns, laterInverse)));
            known = new Weighted(
                    IntStream.of(own).mapToDouble(it -> offers.upperMw()[it]).toArray(),
                    scales,
                    DenseAlgebra.inverseTransposed(columns, StatUtils.max(scales)));
            latest = known;
        }
        return known;
    }
}
