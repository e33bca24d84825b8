package org.tieline.clearing.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.optimization.OptimalityCheck;

/** The regions that cleared intervals have shown. Threads may search it at once, while none adds to it. */
public final class CriticalRegions {
    /** A region must give back the interval that it is learnt from, well within what clearing itself promises. */
    private static final double SAME = OptimalityCheck.TOLERANCE / 2;

    private final Market market;
    private final OfferLayout layout;
    private final List<CriticalRegion> known = new ArrayList<>();
    private final FullFlows limits;

    /** For a market that {@link OfferLayout#suits}, and all others with its elements and rules. */
    public CriticalRegions(Market market) {
        this.market = market;
        this.limits = new FullFlows(market);
        this.layout = new OfferLayout(market);
    }

    public OfferLayout layout() {
        return layout;
    }

    public int size() {
        return known.size();
    }

    /** The answer of a region that the interval is inside. */
    public Optional<RegionDispatch> find(IntervalOffers offers) {
        return find(offers, known);
    }

    /** The same among some likely ones. */
    public static Optional<RegionDispatch> find(IntervalOffers offers, Iterable<CriticalRegion> regions) {
        for (CriticalRegion region : regions) {
            Optional<RegionDispatch> answer = region.answer(offers, CriticalRegion.INSIDE);
            if (answer.isPresent() && answer.get().inside()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    /** The answers with the least breach, the nearest first. */
    public List<RegionDispatch> nearest(IntervalOffers offers, int count) {
        List<RegionDispatch> nearest = new ArrayList<>();
        for (CriticalRegion region : known) {
            double mostBreach = nearest.size() < count
                    ? Double.MAX_VALUE
                    : nearest.get(count - 1).breach();
            region.answer(offers, mostBreach).ifPresent(answer -> {
                nearest.add(answer);
                nearest.sort(Comparator.comparingDouble(RegionDispatch::breach));
                nearest.subList(Math.min(count, nearest.size()), nearest.size()).clear();
            });
        }
        return nearest;
    }

    /** Forgets the regions that have been of least use, down to so many. */
    public void trim(int count) {
        known.subList(Math.min(count, known.size()), known.size()).clear();
    }

    /** Moves a region halfway to the front, so that searches soon meet the common ones first. */
    public void promote(CriticalRegion region) {
        int at = known.indexOf(region);
        Collections.rotate(known.subList(at / 2, at + 1), 1);
    }

    /**
     * Adds the region of an interval that has cleared, and returns its answer there. It is empty, and nothing is added,
     * if the interval lies on an edge between regions.
     */
    public Optional<RegionDispatch> learn(IntervalOffers offers, StageResult outcome, int interval) {
        double[] volumesMw = new ClearedPieces(layout, offers, outcome, interval).volumesMw();
        double[] prices = outcome.uncappedPricesPerMwh().row(interval);
        byte[] sides = new byte[layout.size()];
        for (int index = 0; index < sides.length; index++) {
            boolean low = volumesMw[index] - offers.lowerMw()[index] <= Market.VOLUME_TOLERANCE_MW;
            boolean high = offers.upperMw()[index] - volumesMw[index] <= Market.VOLUME_TOLERANCE_MW;
            // A piece of no size, such as solar at night, is put where it would be if it had one.
            boolean gains = layout.piece(index).gain(prices) > offers.pricePerMwh()[index];
            sides[index] = (byte) (high && (!low || gains) ? 1 : low ? -1 : 0);
        }
        BindingRows rows = new BindingRows(limits, layout, outcome.flowsMw().row(interval));
        CriticalRegion region = new CriticalRegion(market, layout, rows, sides);
        Optional<RegionDispatch> answer = region.answer(offers, CriticalRegion.INSIDE)
                .filter(it -> it.inside()
                        && region.hasUniquePrices()
                        && same(it.pricesPerMwh(), prices)
                        && same(it.volumesMw(), volumesMw));
        answer.ifPresent(it -> known.add(region));
        return answer;
    }

    private static boolean same(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .allMatch(at -> Math.abs(first[at] - second[at]) <= SAME
                        || Double.isNaN(first[at]) && Double.isNaN(second[at]));
    }
}
