package org.tieline.clearing.regions;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Flowgate;
import org.tieline.optimization.OptimalityCheck;

/**
 * All intervals in which the same pieces are free and the same limits bind. There the optimality conditions are linear
 * equations, so prices, volumes and flows are affine in net load (Heo 2015, appendix B). Any thread may use it.
 */
public final class CriticalRegion {
    /** A tenth of the optimality check's tolerance: what is inside passes that with room to spare. */
    static final double INSIDE = OptimalityCheck.TOLERANCE / 10;

    /** Offers this close are tied, as in {@code UniqueValues}. */
    static final double TIE = OptimalityCheck.TOLERANCE / 2;

    private final Market market;
    private final OfferLayout layout;
    private final BindingRows rows;
    private final byte[] sides;
    private final int[] free;
    private final BoundPieces held;
    private final List<TierConditions> tiers;
    private final IdleIslands idle;
    private final LeastShadows least;
    private final int[] everyPiece;
    private final boolean keepsPrices;
    private volatile @Nullable Priced latest;

    /** @param doubtful the pieces that may not be content with these prices */
    private record Priced(double[] offered, double[] duals, double[] byBus, double[] shadows, int[] doubtful) {}

    /** @param sides by piece: -1 at its lower bound, 1 at its upper, 0 if it is free */
    CriticalRegion(Market market, OfferLayout layout, BindingRows rows, byte[] sides) {
        this.market = market;
        this.layout = layout;
        this.rows = rows;
        this.sides = sides;
        this.free =
                IntStream.range(0, sides.length).filter(it -> sides[it] == 0).toArray();
        this.held = new BoundPieces(layout, sides);
        this.tiers = Goal.ALL.stream()
                .map(goal -> new TierConditions(goal, layout, free, rows))
                .toList();
        this.idle = new IdleIslands(market, layout, free, rows);
        this.least = new LeastShadows(rows, free, idle);
        this.everyPiece = IntStream.range(0, sides.length).toArray();
        this.keepsPrices = !idle.exist()
                && IntStream.of(free).allMatch(it -> layout.piece(it).perMw2h() == 0);
    }

    boolean hasUniquePrices() {
        return least.settlesPrices();
    }

    public List<Flowgate> gates() {
        return Collections.unmodifiableList(rows.gates());
    }

    /** Empty if the answer would miss a limit or an offer by more than so much. The cheapest tests come first. */
    public Optional<RegionDispatch> answer(IntervalOffers offers, double mostBreach) {
        BoundPieces.Part fixed = held.at(offers);
        if (leastBreach(offers, offers.forcedTotalMw() + fixed.totalMw()) > mostBreach) {
            return Optional.empty();
        }
        double[] volumesMw = fixed.volumesMw().clone();
        double[] injectionsMw = offers.forcedMw().clone();
        DenseAlgebra.addTo(injectionsMw, 1, fixed.injectionsMw());
        double[] missingMw = rows.missingMw(injectionsMw, volumesMw);
        double[][] duals = new double[tiers.size()][];
        Arrays.setAll(duals, tier -> tiers.get(tier).solve(offers, missingMw, volumesMw));
        Verdict verdict = new Verdict();
        for (double mw : missingMw) {
            verdict.miss(Math.abs(mw));
        }
        for (int index : free) {
            verdict.keepClear(
                    Math.max(volumesMw[index] - offers.upperMw()[index], offers.lowerMw()[index] - volumesMw[index]));
            layout.piece(index).inject(volumesMw[index], injectionsMw);
        }
        if (verdict.breach > mostBreach || rows.suspectsExceed(injectionsMw, mostBreach + INSIDE)) {
            return Optional.empty();
        }
        double[] flowsMw = flowsMw(injectionsMw, volumesMw);
        for (Flowgate gate : rows.reached(flowsMw)) {
            verdict.keepClear(gate.excessMw(gate.flowMw(flowsMw)));
            rows.suspect(gate);
        }
        if (verdict.breach > mostBreach) {
            return Optional.empty();
        }
        Priced priced = price(offers, volumesMw, duals[0]);
        duals[0] = priced.duals();
        checkDuals(offers, volumesMw, duals, priced, verdict);
        return verdict.breach > mostBreach
                ? Optional.empty()
                : Optional.of(new RegionDispatch(
                        this,
                        verdict.breach,
                        verdict.breach <= INSIDE && !verdict.onEdge,
                        volumesMw,
                        priced.byBus(),
                        flowsMw,
                        priced.shadows()));
    }

    /** With no square among the free pieces, prices change only when offers do. */
    private Priced price(IntervalOffers offers, double[] volumesMw, double[] duals) {
        Priced known = latest;
        if (known != null && known.offered() == offers.pricePerMwh()) {
            return known;
        }
        least.apply(duals);
        idle.price(offers, volumesMw, duals);
        double[] prices = rows.prices(duals);
        double[] shadows = MathArrays.scale(-1, Arrays.copyOfRange(duals, rows.islandCount(), rows.count()));
        if (!keepsPrices) {
            return new Priced(offers.pricePerMwh(), duals, prices, shadows, everyPiece);
        }
        int[] doubtful = IntStream.of(everyPiece)
                .filter(it -> layout.piece(it).perMw2h() > 0
                        || !(sides[it] * (offers.pricePerMwh()[it] - rows.earnings(it, duals, prices)) < -TIE))
                .toArray();
        known = new Priced(offers.pricePerMwh(), duals, prices, shadows, doubtful);
        latest = known;
        return known;
    }

    /** From total supply and demand alone, which rules out most regions. */
    private double leastBreach(IntervalOffers offers, double fixedMw) {
        double surplusMw = fixedMw;
        double shortMw = -surplusMw;
        for (int index : free) {
            OfferLayout.Piece piece = layout.piece(index);
            shortMw -= piece.from() < 0 ? offers.upperMw()[index] : 0;
            surplusMw -= piece.to() < 0 ? offers.upperMw()[index] : 0;
        }
        return Math.max(shortMw, surplusMw) / (free.length + rows.islandCount());
    }

    private double[] flowsMw(double[] injectionsMw, double[] volumesMw) {
        double[] circuitsMw = market.powerFlow().flowsMw(injectionsMw);
        int ties = layout.size() - layout.firstTie();
        double[] flowsMw = ties == 0 ? circuitsMw : Arrays.copyOf(circuitsMw, circuitsMw.length + ties);
        System.arraycopy(volumesMw, layout.firstTie(), flowsMw, circuitsMw.length, ties);
        return flowsMw;
    }

    /** Nothing at a bound may gain by leaving it: by cost or, where that is tied, by the next goal. */
    private void checkDuals(
            IntervalOffers offers, double[] volumesMw, double[][] duals, Priced priced, Verdict verdict) {
        for (int index : priced.doubtful()) {
            if (offers.widthMw(index) > Market.VOLUME_TOLERANCE_MW) {
                double slope = Goal.COST.slope(layout, offers, index, volumesMw[index])
                        - rows.earnings(index, duals[0], priced.byBus());
                boolean tied = sides[index] != 0 && Math.abs(slope) <= TIE;
                verdict.miss(sides[index] == 0 ? Math.abs(slope) : sides[index] * slope);
                verdict.onEdge |= tied && wantsToMove(offers, index, volumesMw[index], duals);
            }
        }
        for (int gate = 0; gate < rows.gates().size(); gate++) {
            int row = rows.islandCount() + gate;
            verdict.miss(-rows.sign(gate) * duals[0][row]);
            int tier = 0;
            while (tier < duals.length - 1 && Math.abs(duals[tier][row]) <= TIE) {
                tier++;
            }
            verdict.onEdge |= rows.sign(gate) * duals[tier][row] < -TIE;
        }
    }

    private boolean wantsToMove(IntervalOffers offers, int index, double volumeMw, double[][] duals) {
        OfferLayout.Piece piece = layout.piece(index);
        double[] column = rows.column(index);
        if (!piece.isLink() && idle.has(market.islands().of(Math.max(piece.from(), piece.to())))) {
            return idle.isContested(offers, sides, index);
        }
        for (int tier = 1; tier <= Goal.deciding(piece).ordinal(); tier++) {
            double slope =
                    Goal.ALL.get(tier).slope(layout, offers, index, volumeMw) - DenseAlgebra.dot(column, duals[tier]);
            if (Math.abs(slope) > TIE) {
                return sides[index] * slope > 0;
            }
        }
        return false;
    }

    private static final class Verdict {
        private double breach;
        private boolean onEdge;

        /** NaN is a miss without end. */
        void miss(double amount) {
            breach = amount <= breach ? breach : Double.isNaN(amount) ? Double.POSITIVE_INFINITY : amount;
        }

        /** For a limit that must not even be touched. */
        void keepClear(double excessMw) {
            miss(excessMw);
            onEdge |= excessMw >= -Market.VOLUME_TOLERANCE_MW;
        }
    }
}
