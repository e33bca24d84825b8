package org.tieline.capacity.auction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;

/**
 * A seller is pivotal in an area if, without it and the largest others, offers and imports would not reach the point at
 * which the area's curve leaves its highest price. An offer above that price is no rival, as it would not be taken.
 *
 * @param capped the auction in which the offers of pivotal sellers, in those areas, are held to their caps
 * @param withoutCap the ids of such offers that state no cap
 */
public record PivotalScreen(List<Seller> pivotal, NestedAuction capped, List<String> withoutCap) {
    /** @param residualMw offers and imports, less those of the sellers that are taken away */
    public record Seller(String id, int area, double offeredMw, double residualMw, double neededMw) {}

    /** @param together how many sellers are taken away at once */
    public static PivotalScreen of(NestedAuction auction, int together) {
        List<List<NestedAuction.Offer>> byArea = Tabulate.list(auction.areas().size(), area -> new ArrayList<>());
        auction.offers().stream()
                .filter(offer -> offer.mw() > 0)
                .forEach(offer -> auction.upwardFrom(offer.area())
                        .forEach(area -> byArea.get(area).add(offer)));
        List<Seller> pivotal = IntStream.range(0, byArea.size())
                .boxed()
                .flatMap(area -> pivotalIn(auction, area, byArea.get(area), together).stream())
                .toList();
        Set<List<Object>> marks =
                pivotal.stream().map(it -> List.<Object>of(it.id, it.area)).collect(Collectors.toSet());
        List<String> withoutCap = new ArrayList<>();
        List<NestedAuction.Offer> offers = new ArrayList<>();
        for (NestedAuction.Offer offer : auction.offers()) {
            boolean screened = auction.upwardFrom(offer.area())
                    .anyMatch(area -> marks.contains(List.<Object>of(offer.seller(), area)));
            if (screened && Double.isNaN(offer.capPerMwDay()) && offer.pricePerMwDay() > 0) {
                withoutCap.add(offer.id());
            }
            offers.add(screened && offer.capPerMwDay() < offer.pricePerMwDay() ? offer.at(offer.capPerMwDay()) : offer);
        }
        return new PivotalScreen(pivotal, new NestedAuction(auction.areas(), offers), withoutCap);
    }

    private static List<Seller> pivotalIn(
            NestedAuction auction, int index, List<NestedAuction.Offer> offers, int together) {
        NestedAuction.Area area = auction.areas().get(index);
        Map<String, Double> offeredMw = new HashMap<>();
        Map<String, Double> rivalMw = new TreeMap<>();
        for (NestedAuction.Offer offer : offers) {
            offeredMw.merge(offer.seller(), offer.mw(), Double::sum);
            rivalMw.merge(offer.seller(), offer.pricePerMwDay() > area.demand().top() ? 0 : offer.mw(), Double::sum);
        }
        List<Map.Entry<String, Double>> ranked = new ArrayList<>(rivalMw.entrySet());
        ranked.sort(Comparator.comparingDouble(it -> -it.getValue()));
        double supplyMw = area.importLimitMw() + Aggregate.sum(ranked, Map.Entry::getValue);
        double neededMw = area.demand().demandMw(area.demand().top());
        neededMw = Double.isFinite(neededMw) ? neededMw : area.demand().last().mw();
        int others = Math.min(together, ranked.size()) - 1;
        double othersMw =
                Aggregate.sum(Math.max(0, others), rank -> ranked.get(rank).getValue());
        List<Seller> found = new ArrayList<>();
        for (int rank = 0; rank < ranked.size(); rank++) {
            double residualMw =
                    supplyMw - othersMw - ranked.get(Math.max(rank, others)).getValue();
            if (residualMw < neededMw - AuctionClearing.NIL_MW) {
                String seller = ranked.get(rank).getKey();
                found.add(new Seller(seller, index, offeredMw.getOrDefault(seller, 0.0), residualMw, neededMw));
            }
        }
        return found;
    }
}
