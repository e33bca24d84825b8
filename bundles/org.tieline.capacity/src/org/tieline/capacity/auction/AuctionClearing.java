package org.tieline.capacity.auction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;

/**
 * Clears from the innermost areas outward. Each buys what its own curve demands beyond its import limit, and hands the
 * rest of its offers to its parent. Its price is then the larger of its own and its parent's. The largest sum of the
 * areas under all curves would be wrong: it adds an area's own price on top of its parent's.
 */
public final class AuctionClearing {
    /** A watt. Less is the rounding of sums. */
    public static final double NIL_MW = 1e-6;

    /** No slope falls by this much within a watt. */
    private static final double STEP_PER_MW_DAY = 1e-3;

    private final NestedAuction auction;
    private final Set<Integer> rejected;
    private final List<NestedAuction.Offer> offers;
    private final double[] awardsMw;
    /** By area, what has been bought in it so far. */
    private final double[] boughtMw;

    private final List<List<Integer>> open;

    private AuctionClearing(NestedAuction auction, Set<Integer> rejected) {
        this.auction = auction;
        this.rejected = Set.copyOf(rejected);
        this.offers = auction.offers();
        this.awardsMw = new double[offers.size()];
        this.boughtMw = new double[auction.areas().size()];
        this.open = Tabulate.list(boughtMw.length, area -> new ArrayList<>());
        IntStream.range(0, offers.size())
                .filter(offer -> !rejected.contains(offer) && offers.get(offer).mw() > 0)
                .forEach(offer -> open.get(offers.get(offer).area()).add(offer));
    }

    /**
     * @param rejectsBlocks whether an offer of which less than its minimum block is needed is left out, dearest first
     */
    public static ClearedAuction clear(NestedAuction auction, boolean rejectsBlocks) {
        Set<Integer> rejected = new TreeSet<>(meritOrder(auction));
        ClearedAuction cleared = new AuctionClearing(auction, rejected).clear();
        for (Optional<Integer> cut = dearestCut(cleared); rejectsBlocks && cut.isPresent(); cut = dearestCut(cleared)) {
            rejected.add(cut.get());
            cleared = new AuctionClearing(auction, rejected).clear();
        }
        // Leaving out one block raises the need for others, so a block that was left out earlier may fit by now.
        for (Integer offer : List.copyOf(rejected)) {
            rejected.remove(offer);
            ClearedAuction trial = new AuctionClearing(auction, rejected).clear();
            if (dearestCut(trial).isPresent()) {
                rejected.add(offer);
            } else {
                cleared = trial;
            }
        }
        return cleared;
    }

    private static Optional<Integer> dearestCut(ClearedAuction cleared) {
        return IntStream.range(0, cleared.awardsMw().length)
                .filter(offer -> cleared.makeWholeMw(offer) > 0)
                .boxed()
                .max(meritOrder(cleared.auction()));
    }

    private static Comparator<Integer> meritOrder(NestedAuction auction) {
        List<NestedAuction.Offer> offers = auction.offers();
        return Comparator.<Integer>comparingDouble(it -> offers.get(it).pricePerMwDay())
                .thenComparing(it -> offers.get(it).id())
                .thenComparingInt(it -> it);
    }

    private ClearedAuction clear() {
        double[] prices = new double[boughtMw.length];
        List<List<CapacityDemand.Point>> supplies = new ArrayList<>(Collections.nCopies(prices.length, List.of()));
        for (int area = prices.length - 1; area >= 0; area--) {
            open.get(area).sort(meritOrder(auction));
            supplies.set(area, supply(area));
            prices[area] = buy(area);
            int parent = auction.areas().get(area).parent();
            if (parent >= 0) {
                boughtMw[parent] += boughtMw[area];
                open.get(area).stream().filter(offer -> leftMw(offer) > 0).forEach(open.get(parent)::add);
            }
        }
        for (int area = 1; area < prices.length; area++) {
            prices[area] =
                    Math.max(prices[area], prices[auction.areas().get(area).parent()]);
        }
        return new ClearedAuction(auction, awardsMw, prices, rejected, supplies);
    }

    private double leftMw(int offer) {
        return offers.get(offer).mw() - awardsMw[offer];
    }

    private double heldMw(int area) {
        return auction.areas().get(area).importLimitMw() + boughtMw[area];
    }

    private List<CapacityDemand.Point> supply(int area) {
        double mw = heldMw(area);
        List<CapacityDemand.Point> ends = new ArrayList<>(List.of(new CapacityDemand.Point(mw, 0)));
        for (int offer : open.get(area)) {
            mw += leftMw(offer);
            ends.add(new CapacityDemand.Point(mw, offers.get(offer).pricePerMwDay()));
        }
        return ends;
    }

    /** Returns the area's own price: that of its curve or, at a step of the curve, that of the last offer taken. */
    private double buy(int area) {
        CapacityDemand demand = auction.areas().get(area).demand();
        List<Integer> stack = open.get(area);
        double takenPerMwDay = 0;
        for (int first = 0, end = 0; first < stack.size(); first = end) {
            double price = offers.get(stack.get(first)).pricePerMwDay();
            while (end < stack.size() && offers.get(stack.get(end)).pricePerMwDay() == price) {
                end++;
            }
            double wantedMw = demand.demandMw(price) - heldMw(area);
            if (wantedMw <= NIL_MW) {
                break;
            }
            List<Integer> tied = stack.subList(first, end);
            double tiedMw = Aggregate.sum(tied, this::leftMw);
            boughtMw[area] += Math.min(wantedMw, tiedMw);
            takenPerMwDay = price;
            if (wantedMw < tiedMw - NIL_MW) {
                share(tied, wantedMw);
                return price;
            }
            tied.forEach(offer -> awardsMw[offer] = offers.get(offer).mw());
        }
        // Rounding must not decide on which side of a step the volume lies.
        double pastStepPerMwDay = demand.pricePerMwDay(heldMw(area) + NIL_MW);
        double ownPerMwDay = demand.pricePerMwDay(heldMw(area));
        return Math.max(
                takenPerMwDay, ownPerMwDay - pastStepPerMwDay > STEP_PER_MW_DAY ? pastStepPerMwDay : ownPerMwDay);
    }

    /**
     * Blocks that an inner area has begun go first, as they are paid for anyway. Then come the minimum blocks that fit,
     * in the order of their ids. What is left is shared pro rata, and only then is the smallest other block cut.
     */
    private void share(List<Integer> tied, double wantedMw) {
        double restMw = wantedMw;
        for (int offer : tied) {
            if (awardsMw[offer] > NIL_MW) {
                restMw -= award(offer, Math.min(restMw, lackingMw(offer)));
            }
        }
        List<Integer> flexible = new ArrayList<>();
        List<Integer> tooLarge = new ArrayList<>();
        for (int offer : tied) {
            if (lackingMw(offer) <= restMw + NIL_MW) {
                restMw -= award(offer, Math.min(restMw, lackingMw(offer)));
                flexible.add(offer);
            } else {
                tooLarge.add(offer);
            }
        }
        double flexibleMw = Aggregate.sum(flexible, this::leftMw);
        double share = restMw < flexibleMw ? restMw / flexibleMw : 1;
        flexible.forEach(offer -> award(offer, share * leftMw(offer)));
        if (restMw > flexibleMw + NIL_MW && !tooLarge.isEmpty()) {
            award(Collections.min(tooLarge, Comparator.comparingDouble(this::lackingMw)), restMw - flexibleMw);
        }
    }

    /** What the offer still lacks of its minimum block. */
    private double lackingMw(int offer) {
        return Math.max(0, offers.get(offer).minMw() - awardsMw[offer]);
    }

    private double award(int offer, double mw) {
        awardsMw[offer] += mw;
        return mw;
    }
}
