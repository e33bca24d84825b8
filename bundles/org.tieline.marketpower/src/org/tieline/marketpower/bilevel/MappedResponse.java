package org.tieline.marketpower.bilevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.OfferLimits;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;

/** The response of a market whose intervals only the owner links: a {@link PriceMap} for each. */
record MappedResponse(LeaderAndFollowers sides, List<PriceMap> maps) implements Response {
    /** The corners of a map grow with this power of the offers in the market. */
    private static final int MOST_PORTS = 3;

    /** Empty if the rest of the market links its intervals, or the maps would be too large. */
    static Optional<Response> of(LeaderAndFollowers sides, Market rest, SolverSettings effort, SearchLimits limits) {
        boolean uncoupled = rest.grid().stores().isEmpty()
                && IntStream.range(0, rest.grid().units().size())
                        .allMatch(unit -> LeaderAndFollowers.isUncoupled(sides.day(), rest, unit));
        if (!uncoupled || sides.portCount() > MOST_PORTS) {
            return Optional.empty();
        }
        List<PriceMap> maps = new ArrayList<>();
        MonitoredFlowgates watchlist = MonitoredFlowgates.of(rest);
        for (int offset = 0; offset < sides.day().length() && maps.size() == offset; offset++) {
            try (Optimizer optimizer = new Optimizer(effort.solver())) {
                new PriceMapper(sides, rest, offset, watchlist, optimizer, effort)
                        .map(limits)
                        .ifPresent(maps::add);
            }
        }
        return maps.size() == sides.day().length() ? Optional.of(new MappedResponse(sides, maps)) : Optional.empty();
    }

    /**
     * The response with the links cut: rivals' stores and budgets as they clear in competition, and no ramps or starts.
     */
    static Optional<Response> approximate(
            LeaderAndFollowers sides, ClearedWindow competitive, SolverSettings effort, SearchLimits limits) {
        Snapshot grid = sides.day().study().grid();
        IntFunction<IntervalResult> cleared =
                interval -> competitive.volumes().get(interval - sides.day().first());
        List<Demand> demands = new ArrayList<>(grid.demands());
        for (int index : sides.restStores()) {
            Store store = grid.stores().get(index);
            demands.add(new Demand(
                    store.id(),
                    store.bus(),
                    "",
                    interval -> -cleared.apply(interval).get(StoragePart.NET_MW)[index],
                    List.of(),
                    List.of()));
        }
        List<Unit> units = sides.restUnits().stream()
                .map(index -> uncoupled(
                        grid.units().get(index),
                        interval -> cleared.apply(interval).outputMw()[index]))
                .toList();
        return of(sides, sides.day().study().marketOf(units, demands, List.of()), effort, limits);
    }

    private static Unit uncoupled(Unit unit, Profile clearedMw) {
        // The range of a unit that may be off reaches 0, from either side.
        IntPredicate free = interval -> unit.duty().apply(interval) == CommitmentStatus.FREE;
        Profile minMw = it ->
                free.test(it) ? Math.min(0, unit.minMw().at(it)) : unit.minMw().at(it);
        Profile maxMw = it ->
                free.test(it) ? Math.max(0, unit.maxMw().at(it)) : unit.maxMw().at(it);
        IntFunction<CommitmentStatus> duty = interval ->
                unit.duty().apply(interval) == CommitmentStatus.OFF ? CommitmentStatus.OFF : CommitmentStatus.ON;
        boolean fixed = unit.budget().limits();
        return unit.withoutDynamics()
                .withOffer(fixed ? clearedMw : minMw, fixed ? clearedMw : maxMw, duty, unit.out(), unit.cost());
    }

    @Override
    public double largestPricePerMwh() {
        OfferLimits limits = sides.day().study().limits();
        return maps.stream()
                .flatMap(map -> map.pieces().stream())
                .filter(piece -> !piece.open())
                .flatMapToDouble(piece -> Arrays.stream(piece.pricesPerMwh()))
                .map(Math::abs)
                .reduce(
                        maps.stream().anyMatch(PriceMap::isPivotal)
                                ? Math.max(limits.capPerMwh(), -limits.floorPerMwh())
                                : 0,
                        Math::max);
    }

    @Override
    public Terms addTo(Program master, double widening) {
        List<PriceMap.Choice> choices =
                maps.stream().map(map -> map.addTo(master, sides.portCount())).toList();
        Linear.Sum paymentPerH = new Linear.Sum();
        Linear.Sum passivePerH = new Linear.Sum();
        choices.forEach(choice -> paymentPerH.add(1, choice.paymentPerH()));
        choices.forEach(choice -> passivePerH.add(1, choice.rentPerH()));
        sides.passive()
                .forEach(unit -> passivePerH.add(-1, Linear.of(unit.costPerH().constant())));
        return new Terms(
                choices.stream().map(PriceMap.Choice::mw).toList(),
                choices.stream().map(PriceMap.Choice::pricesPerMwh).toList(),
                paymentPerH.toLinear(),
                passivePerH.toLinear(),
                List.of());
    }

    @Override
    public boolean isExact() {
        return true;
    }
}
