package org.tieline.capacity.report;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.capacity.auction.CapacityDemand;
import org.tieline.capacity.auction.ClearedAuction;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Units;

/** Holds awards and prices against the rules, with a reading of the curves that the clearing does not use. */
final class AuctionChecks {
    static final double TOLERANCE_MW = 1e-4;
    private static final double TOLERANCE_PER_MW_DAY = 1e-6;

    private AuctionChecks() {}

    static void add(ClearedAuction cleared, Exhibits out) {
        NestedAuction auction = cleared.auction();
        double[] heldMw = Tabulate.doubles(auction.areas(), NestedAuction.Area::importLimitMw);
        IntStream.range(0, auction.offers().size())
                .forEach(offer -> auction.upwardFrom(auction.offers().get(offer).area())
                        .forEach(area -> heldMw[area] += cleared.awardsMw()[offer]));
        out.checkWorst(
                "price_rule",
                "Each area's price is the larger of its parent's and of its own curve at its cleared MW plus its"
                        + " import limit.",
                AuctionReport.PRICE,
                Aggregate.worst(heldMw.length, area -> priceError(cleared, area, heldMw[area])),
                TOLERANCE_PER_MW_DAY);
        out.checkWorst(
                "merit_order",
                "Every offer below the price of its area clears in full, unless its block is rejected, and none above"
                        + " it clears.",
                Units.MW,
                Aggregate.worst(auction.offers().size(), offer -> awardErrorMw(cleared, offer)),
                TOLERANCE_MW);
    }

    /** At a step of the curve, any price between its two sides will do. */
    private static double priceError(ClearedAuction cleared, int index, double mw) {
        NestedAuction.Area area = cleared.auction().areas().get(index);
        double parent = index == 0 ? 0 : cleared.pricesPerMwDay()[area.parent()];
        double price = cleared.pricesPerMwDay()[index];
        return Math.max(
                Math.max(parent, read(area.demand(), mw + TOLERANCE_MW)) - price,
                price - Math.max(parent, read(area.demand(), mw - TOLERANCE_MW)));
    }

    /** The top price, less the part of each fall that lies to the left. */
    private static double read(CapacityDemand curve, double mw) {
        List<CapacityDemand.Point> points = curve.points();
        if (mw > curve.last().mw() && !curve.endless()) {
            return 0;
        }
        return curve.top()
                - Aggregate.sum(points.size() - 1, at -> {
                    CapacityDemand.Point left = points.get(at);
                    CapacityDemand.Point right = points.get(at + 1);
                    double share = mw >= right.mw() ? 1 : Math.max(0, (mw - left.mw()) / (right.mw() - left.mw()));
                    return share * (left.pricePerMwDay() - right.pricePerMwDay());
                });
    }

    private static double awardErrorMw(ClearedAuction cleared, int index) {
        NestedAuction.Offer offer = cleared.auction().offers().get(index);
        double margin = cleared.priceOfOffer(index) - offer.pricePerMwDay();
        double leastMw = margin > TOLERANCE_PER_MW_DAY && !cleared.rejected().contains(index) ? offer.mw() : 0;
        double mostMw = margin < -TOLERANCE_PER_MW_DAY ? 0 : offer.mw();
        return Math.max(leastMw - cleared.awardsMw()[index], cleared.awardsMw()[index] - mostMw);
    }
}
