package org.tieline.swing.market;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.swing.offers.Portfolio;

/**
 * The offers that matter in a large market, and a bound on what any choice among all offers costs. It relaxes the
 * market with a few offers, values each offer alone at that market's shadow prices, and lets in those that beat their
 * seller's listed ones. What they would gain, taken from the relaxed cost, is the bound (Lagrangian relaxation).
 *
 * @param used the listed offers that the relaxed market takes any part of
 */
record Shortlist(List<Portfolio> listed, List<Portfolio> used, double bound) {
    /** With fewer, the whole market is as quick. */
    private static final int FEWEST_OFFERS = 60;
    /** The part of the gap that the bound may use up. */
    private static final double GAP_SHARE = 0.3;

    /** Empty if the market is small, is to be solved exactly, or lacks reserve. */
    static Optional<Shortlist> of(SwingAuction auction, SolverSettings effort) {
        if (auction.offers().size() < FEWEST_OFFERS || effort.gap() == 0) {
            return Optional.empty();
        }
        int depth = 1;
        List<Portfolio> listed = largest(auction, depth);
        while (listed.size() < auction.offers().size()) {
            SwingProgram swing = SwingProgram.of(auction.with(listed));
            Optional<Solution> relaxed;
            try (Search search = new Search(swing, effort)) {
                relaxed = search.relax(swing.cost());
            }
            if (relaxed.isEmpty()) {
                depth *= 2;
                listed = largest(auction, depth);
                continue;
            }
            Solution solution = relaxed.get();
            Map<Portfolio, Double> gains =
                    gains(auction.offers(), listed, it -> swing.valueAlone(it, solution, effort.solver()));
            double cost = solution.value(swing.cost());
            double bound = cost - Aggregate.sum(gains.values(), it -> it);
            if (SearchResult.gap(cost, bound) <= GAP_SHARE * effort.gap()) {
                return Optional.of(new Shortlist(listed, swing.takenInPart(solution), bound));
            }
            listed = Stream.concat(listed.stream(), gains.keySet().stream()).toList();
        }
        return Optional.empty();
    }

    /** Each seller's largest offers at each of its buses, so that every bus with an offer has shadow prices. */
    private static List<Portfolio> largest(SwingAuction auction, int depth) {
        Map<String, Integer> counts = new HashMap<>();
        List<Portfolio> listed = new ArrayList<>();
        for (Portfolio offer : auction.offers().stream()
                .sorted(Comparator.comparingDouble(Shortlist::mwMinutes)
                        .reversed()
                        .thenComparing(Portfolio::id))
                .toList()) {
            int rank = offer.contracts().stream()
                    .map(it -> it.asset().bus() + " " + offer.sellerId())
                    .distinct()
                    .mapToInt(place -> counts.merge(place, 1, Integer::sum))
                    .min()
                    .orElse(1);
            if (rank <= depth) {
                listed.add(offer);
            }
        }
        return listed;
    }

    private static double mwMinutes(Portfolio offer) {
        return Aggregate.sum(
                offer.contracts(),
                it -> it.power().maxMw() * (it.end().last() - it.begin().first()));
    }

    /** For each seller whose best offer is not listed: that offer, and by how much it beats the listed ones. */
    private static Map<Portfolio, Double> gains(
            List<Portfolio> offers, List<Portfolio> listed, ToDoubleFunction<Portfolio> netCost) {
        Set<String> listedIds = listed.stream().map(Portfolio::id).collect(Collectors.toSet());
        Map<Portfolio, Double> gains = new LinkedHashMap<>();
        for (List<Portfolio> own : offers.stream()
                .sorted(Comparator.comparing(Portfolio::id))
                .collect(Collectors.groupingBy(Portfolio::sellerId, TreeMap::new, Collectors.toList()))
                .values()) {
            double[] costs = Tabulate.doubles(own, netCost);
            // Buying nothing from the seller costs nothing, and is always possible.
            double listedCost = IntStream.range(0, costs.length)
                    .filter(it -> listedIds.contains(own.get(it).id()))
                    .mapToDouble(it -> costs[it])
                    .reduce(0, Math::min);
            int best = IntStream.range(0, costs.length)
                    .reduce((first, second) -> costs[second] < costs[first] ? second : first)
                    .orElseThrow();
            if (costs[best] < listedCost) {
                gains.put(own.get(best), listedCost - costs[best]);
            }
        }
        return gains;
    }
}
