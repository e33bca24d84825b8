package org.tieline.swing.market;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.study.NoSolutionException;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Capacity;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Portfolio;

/**
 * The day-ahead market, and the real-time market that starts from its inventory (§2.4).
 *
 * @param crowdedOut real-time offers that their sellers cannot fulfil beside what they sold the day before
 */
public record LinkedMarkets(Optional<Clearing> dayAhead, Clearing realTime, List<Portfolio> crowdedOut) {
    /** @param allowShortage whether a market that lacks reserve goes on with what it can get */
    public static LinkedMarkets clear(Offering offering, boolean allowShortage, SolverSettings effort) {
        Map<Boolean, List<Portfolio>> byMarket =
                offering.portfolios().stream().collect(Collectors.partitioningBy(Portfolio::dayAhead));
        Optional<Clearing> dayAhead = offering.dayAhead()
                .map(need -> checked(
                        Auctioneer.clear(
                                new SwingAuction(
                                        offering.powerFlow(),
                                        need,
                                        byMarket.getOrDefault(true, List.of()),
                                        List.of(),
                                        Map.of(),
                                        offering.bids().stream()
                                                .filter(Block::isPriced)
                                                .toList()),
                                effort),
                        allowShortage));
        Optional<ContractSchedule> before = dayAhead.map(Clearing::plan);
        List<Portfolio> inventory = before.map(ContractSchedule::held).orElse(List.of());
        Map<Boolean, List<Portfolio>> byFit = byMarket.getOrDefault(false, List.of()).stream()
                .collect(Collectors.partitioningBy(it -> fits(it, inventory, offering.minutes())));
        SwingAuction auction = new SwingAuction(
                offering.powerFlow(),
                offering.realTime().with(before.map(it -> it.need().blocks()).orElse(List.of())),
                byFit.getOrDefault(true, List.of()),
                inventory,
                before.map(it -> expired(it, offering.realTimeAt())).orElse(Map.of()),
                List.of());
        Optional<Clearing> covered = before.isEmpty() || offering.buyToSave()
                ? Optional.empty()
                : Auctioneer.clearInFull(auction.with(List.of()), effort);
        return new LinkedMarkets(
                dayAhead,
                checked(covered.orElseGet(() -> Auctioneer.clear(auction, effort)), allowShortage),
                byFit.getOrDefault(false, List.of()));
    }

    private static boolean fits(Portfolio offer, List<Portfolio> inventory, int minutes) {
        return Capacity.fault(
                        Stream.concat(
                                        Stream.of(offer),
                                        inventory.stream()
                                                .filter(it -> it.sellerId().equals(offer.sellerId())))
                                .toList(),
                        minutes)
                .isEmpty();
    }

    /** Options that expire before the real-time market are exercised as the day-ahead plan has it. */
    private static Map<String, Boolean> expired(ContractSchedule plan, int time) {
        return plan.contracts().stream()
                .filter(it -> it.isOption() && !it.canExerciseFrom(time))
                .collect(Collectors.toMap(Contract::id, it -> plan.runOf(it).isPresent()));
    }

    private static Clearing checked(Clearing clearing, boolean allowShortage) {
        Optional<String> shortfall = Shortfalls.ofReserve(clearing.plan());
        if (shortfall.isPresent() && !allowShortage) {
            throw NoSolutionException.infeasible(shortfall.get() + " Ask for less, offer more, or set allow_shortage.");
        }
        return clearing;
    }

    public List<Clearing> all() {
        return Stream.concat(dayAhead.stream(), Stream.of(realTime)).toList();
    }

    /** By how much the real-time corridor passes the day-ahead one: above (2.20), or below and negative (2.19). */
    public double uncoveredMw(int side, int minute) {
        double beforeMw = dayAhead.orElseThrow().plan().need().edgeMw(side, minute);
        return side * Math.max(0, side * (realTime.plan().need().edgeMw(side, minute) - beforeMw)) + 0.0;
    }
}
