package org.tieline.marketpower.bilevel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.features.Portfolio;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.market.Market;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Holdings;
import org.tieline.marketpower.market.OfferLimits;
import org.tieline.optimization.Linear;

/**
 * One window cut in two: the assets whose offers or own limits matter, and the rest of the market. A generator of the
 * owner that must offer its cost and has no link between intervals stays with the rest, where only its profit counts.
 *
 * @param active the holdings on the owner's side, which {@code portfolio} has
 * @param positions for each of those assets, its position among all the owner's
 * @param passive the owner's other generators
 * @param buses those of the active assets, and then any others of the passive ones
 * @param portCount how many are of active assets
 */
record LeaderAndFollowers(
        Day day,
        Holdings active,
        Portfolio portfolio,
        List<Integer> positions,
        List<Integer> passiveUnits,
        List<Asset> passive,
        List<Integer> buses,
        int portCount) {
    static LeaderAndFollowers of(Day day) {
        Holdings all = day.study().holdings();
        List<Asset> assets = day.portfolio(all).assets();
        int stores = all.stores().size();
        Map<Boolean, List<Integer>> split = IntStream.range(0, assets.size())
                .boxed()
                .collect(Collectors.partitioningBy(position -> all.offersFreely(position)
                        || !isUncoupled(day, day.market(), all.units().get(position - stores))
                        || day.study().limits().markup() > 0
                                && assets.get(position).variables().stream().anyMatch(it -> it.cost() != 0)));
        List<Integer> positions = split.getOrDefault(true, List.of());
        List<Integer> others = split.getOrDefault(false, List.of());
        Holdings active = all.withUnits(positions.stream()
                .skip(stores)
                .map(it -> all.units().get(it - stores))
                .toList());
        return new LeaderAndFollowers(
                day,
                active,
                day.portfolio(active),
                positions,
                others.stream().map(it -> all.units().get(it - stores)).toList(),
                others.stream().map(assets::get).toList(),
                Stream.concat(positions.stream(), others.stream())
                        .map(it -> assets.get(it).bus())
                        .distinct()
                        .toList(),
                (int) positions.stream()
                        .map(it -> assets.get(it).bus())
                        .distinct()
                        .count());
    }

    static boolean isUncoupled(Day day, Market market, int unit) {
        IntFunction<CommitmentStatus> duty = market.units().get(unit).duty();
        return market.isUncoupled(unit)
                && IntStream.range(0, day.length())
                        .noneMatch(offset -> duty.apply(day.first() + offset) == CommitmentStatus.FREE);
    }

    /** By index in the whole grid, the units that stay with the rest. */
    List<Integer> restUnits() {
        return IntStream.range(0, day.study().grid().units().size())
                .boxed()
                .filter(it -> !active.units().contains(it))
                .toList();
    }

    List<Integer> restStores() {
        List<Store> stores = day.study().grid().stores();
        return IntStream.range(0, stores.size())
                .boxed()
                .filter(it -> !active.stores().contains(it) && stores.get(it).powerMw() > 0)
                .toList();
    }

    Market rest() {
        Snapshot grid = day.study().grid();
        return day.study()
                .marketOf(
                        restUnits().stream().map(grid.units()::get).toList(),
                        grid.demands(),
                        restStores().stream().map(grid.stores()::get).toList());
    }

    /** What the active assets at a port's bus put in, by the variables of the portfolio. */
    Linear injectionMw(int offset, int port) {
        Linear.Sum sum = new Linear.Sum();
        portfolio.assets().stream()
                .filter(asset -> asset.bus() == buses.get(port))
                .forEach(asset -> sum.add(1, asset.outputMw().get(offset)));
        return sum.toLinear();
    }

    /** A little beyond what the assets can do, so that the prices on both sides of their limits are seen. */
    double leastMw(int offset, int port) {
        return ExpressionBounds.least(portfolio.program(), injectionMw(offset, port)) - 1;
    }

    double mostMw(int offset, int port) {
        return ExpressionBounds.most(portfolio.program(), injectionMw(offset, port)) + 1;
    }

    /** The values of the portfolio's variables in an outcome. */
    double[] schedule(ClearedWindow outcome) {
        return positions.stream()
                .flatMapToDouble(position -> Arrays.stream(outcome.values().get(position)))
                .toArray();
    }

    /** Stands for a price without limit: far beyond every cost and every offer. */
    double farPerMwh() {
        Market market = day.market();
        OfferLimits limits = day.study().limits();
        double dearest = market.units().stream()
                .flatMapToDouble(unit -> IntStream.range(day.first(), day.first() + day.length())
                        .mapToDouble(interval -> Math.abs(
                                market.offerPerMwh(unit, interval, unit.maxMw().at(interval), -1))))
                .max()
                .orElse(0);
        return 4
                * DoubleStream.of(
                                1,
                                dearest,
                                market.rules().valueOfLostLoadPerMwh(),
                                limits.capPerMwh(),
                                -limits.floorPerMwh())
                        .max()
                        .orElseThrow();
    }
}
