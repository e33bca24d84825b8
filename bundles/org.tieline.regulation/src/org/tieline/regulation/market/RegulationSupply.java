package org.tieline.regulation.market;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;

/**
 * The offers of regulation in one direction.
 *
 * @param mileagePerH the weight of the mileage price in the merit order (equation 10)
 */
public record RegulationSupply(List<Offer> offers, double mileagePerH) {
    /** Amounts below this are the solver's rounding. */
    public static final double NIL_MW = 1e-6;

    private static final double TIE_PER_MWH = 1e-9;

    /** One provider's bid. */
    public record Offer(String id, double maxMw, double capacityPerMwh, double mileagePerMw) {}

    /**
     * What is bought, and the two prices of the marginal provider.
     *
     * @param byOfferMw in the order of the offers
     * @param costPerH as offered, with the expected mileage
     */
    public record Award(double[] byOfferMw, double mw, double costPerH, double capacityPerMwh, double mileagePerMw) {}

    public double rankPerMwh(Offer offer) {
        return offer.capacityPerMwh() + mileagePerH * offer.mileagePerMw();
    }

    public double totalMw() {
        return Aggregate.sum(offers, Offer::maxMw);
    }

    public RegulationSupply pricedAt(double factor) {
        return new RegulationSupply(
                offers.stream()
                        .map(it -> new Offer(
                                it.id(), it.maxMw(), factor * it.capacityPerMwh(), factor * it.mileagePerMw()))
                        .toList(),
                mileagePerH);
    }

    public RegulationSupply with(Offer more) {
        return new RegulationSupply(
                Stream.concat(offers.stream(), Stream.of(more)).toList(), mileagePerH);
    }

    /**
     * Buys in merit order, as far as the offers go. Tied offers share pro rata, and the highest capacity price among
     * them counts. Where nothing is bought the cheapest offer sets the prices, since it would be the first to move.
     */
    public Award buy(double wantedMw) {
        double marginalPerMwh = marginalRankPerMwh(wantedMw);
        double[] byOfferMw = new double[offers.size()];
        double cheaperMw = offers.stream()
                .filter(it -> rankPerMwh(it) < marginalPerMwh - TIE_PER_MWH)
                .mapToDouble(Offer::maxMw)
                .sum();
        List<Offer> tied = offers.stream()
                .filter(it -> it.maxMw() > 0 && Math.abs(rankPerMwh(it) - marginalPerMwh) <= TIE_PER_MWH)
                .toList();
        double tiedShare = Math.min(1, (wantedMw - cheaperMw) / Aggregate.sum(tied, Offer::maxMw));
        double mw = 0;
        double costPerH = 0;
        for (int index = 0; index < byOfferMw.length; index++) {
            Offer offer = offers.get(index);
            double share = rankPerMwh(offer) < marginalPerMwh ? 1 : 0;
            byOfferMw[index] = offer.maxMw() * (tied.contains(offer) ? tiedShare : share);
            mw += byOfferMw[index];
            costPerH += byOfferMw[index] * rankPerMwh(offer);
        }
        Offer setter = tied.stream()
                .max(Comparator.comparingDouble(Offer::capacityPerMwh).thenComparingDouble(Offer::mileagePerMw))
                .orElse(new Offer("", 0, 0, 0));
        return new Award(byOfferMw, mw, costPerH, setter.capacityPerMwh(), setter.mileagePerMw());
    }

    private double marginalRankPerMwh(double wantedMw) {
        double rankPerMwh = 0;
        double leftMw = wantedMw;
        for (Offer offer : offers.stream()
                .filter(it -> it.maxMw() > 0)
                .sorted(Comparator.comparingDouble(this::rankPerMwh))
                .toList()) {
            rankPerMwh = rankPerMwh(offer);
            leftMw -= offer.maxMw();
            if (leftMw <= NIL_MW) {
                break;
            }
        }
        return rankPerMwh;
    }
}
