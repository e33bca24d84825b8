package org.tieline.capacity.auction;

import java.util.List;
import java.util.Set;
import org.tieline.base.Aggregate;

/**
 * @param awardsMw by offer
 * @param pricesPerMwDay by area
 * @param rejected the offers that were left out for their minimum blocks
 * @param supplies by area, the ends of the steps of the supply that met its curve. The first is its import limit and
 *     what the areas within it have bought
 */
public record ClearedAuction(
        NestedAuction auction,
        double[] awardsMw,
        double[] pricesPerMwDay,
        Set<Integer> rejected,
        List<List<CapacityDemand.Point>> supplies) {
    /** By area, with that of the areas within it. */
    public double[] clearedMw() {
        return auction.sumByArea(offer -> awardsMw[offer]);
    }

    public double priceOfOffer(int offer) {
        return pricesPerMwDay[auction.offers().get(offer).area()];
    }

    /** Over the price of its parent. */
    public double adderPerMwDay(int area) {
        return area == 0
                ? 0
                : pricesPerMwDay[area]
                        - pricesPerMwDay[auction.areas().get(area).parent()];
    }

    /** The part of a minimum block that is paid for, though the curve does not ask for it. */
    public double makeWholeMw(int offer) {
        double lackingMw = auction.offers().get(offer).minMw() - awardsMw[offer];
        return awardsMw[offer] > AuctionClearing.NIL_MW && lackingMw > AuctionClearing.NIL_MW ? lackingMw : 0;
    }

    public double paidMw(int offer) {
        return awardsMw[offer] + makeWholeMw(offer);
    }

    public double paymentPerDay() {
        return Aggregate.sum(awardsMw.length, offer -> paidMw(offer) * priceOfOffer(offer));
    }
}
