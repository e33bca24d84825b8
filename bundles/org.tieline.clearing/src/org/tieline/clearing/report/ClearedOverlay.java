package org.tieline.clearing.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.Islands;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Matrix;

/** A cleared market by element id, for diagrams. */
final class ClearedOverlay implements GridOverlay {
    private final StageResult outcome;
    private final PriceParts parts;
    private final MarginalOffers marginal;
    private final Map<String, Integer> buses;
    private final Map<String, Integer> branches;
    private final Map<String, Integer> units;
    private final Map<String, Integer> demands;
    private final Map<String, Integer> stores;

    ClearedOverlay(StageResult outcome, PriceParts parts, MarginalOffers marginal) {
        this.outcome = outcome;
        this.parts = parts;
        this.marginal = marginal;
        Snapshot grid = outcome.market().grid();
        this.buses = grid.network().sites().stream().collect(Collectors.toMap(Network.Site::id, Network.Site::bus));
        this.branches = indexOf(grid.network().connections().stream().map(Connection::id));
        this.units = indexOf(grid.units().stream().map(Unit::id));
        this.demands = indexOf(grid.demands().stream().map(Demand::id));
        this.stores = indexOf(grid.stores().stream().map(Store::id));
    }

    private static Map<String, Integer> indexOf(Stream<String> ids) {
        Map<String, Integer> index = new HashMap<>();
        ids.forEachOrdered(id -> index.put(id, index.size()));
        return index;
    }

    private static double lookUp(Matrix matrix, int interval, @Nullable Integer element) {
        return element == null ? Double.NaN : matrix.get(interval, element);
    }

    @Override
    public TimeAxis axis() {
        return outcome.axis();
    }

    @Override
    public double pricePerMwh(int interval, String busId) {
        return lookUp(outcome.pricesPerMwh(), interval, buses.get(busId));
    }

    @Override
    public double flowMw(int interval, String branchId) {
        return lookUp(outcome.flowsMw(), interval, branches.get(branchId));
    }

    @Override
    public double shadowPricePerMwh(int interval, String branchId) {
        if (!branches.containsKey(branchId)) {
            return Double.NaN;
        }
        return outcome.bindings(interval).stream()
                .filter(binding ->
                        binding.gate().isOfBranch() && binding.gate().id().equals(branchId))
                .mapToDouble(binding -> Math.abs(binding.shadowPerMwh()))
                .sum();
    }

    @Override
    public double outputMw(int interval, String generatorId) {
        return lookUp(outcome.outputMw(), interval, units.get(generatorId));
    }

    @Override
    public double demandMw(int interval, String loadId) {
        return lookUp(outcome.servedMw(), interval, demands.get(loadId));
    }

    @Override
    public double storageMw(int interval, String storageId) {
        return lookUp(outcome.get(StoragePart.NET_MW), interval, stores.get(storageId));
    }

    @Override
    public Optional<PriceExplanation> explain(int interval, String busId) {
        Integer bus = buses.get(busId);
        if (bus == null || Double.isNaN(pricePerMwh(interval, busId))) {
            return Optional.empty();
        }
        Islands islands = outcome.market().islands();
        List<MarginalOffer> local = marginal.at(interval, other -> islands.of(other) == islands.of(bus));
        // An island may take its price over a link, from an offer in another.
        return Optional.of(new PriceExplanation(
                pricePerMwh(interval, busId),
                parts.energyPerMwh(interval, bus),
                parts.limitShares(interval, bus),
                local.isEmpty() ? marginal.at(interval, other -> true) : local));
    }
}
