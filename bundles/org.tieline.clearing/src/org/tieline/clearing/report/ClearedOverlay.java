package org.tieline.clearing.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.Islands;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.IdPositions;

/** A cleared market by element id, for diagrams. */
final class ClearedOverlay implements GridOverlay {
    private final StageResult outcome;
    private final PriceParts parts;
    private final MarginalOffers marginal;
    private final IdPositions buses;
    private final IdPositions branches;
    private final IdPositions units;
    private final IdPositions demands;
    private final IdPositions stores;

    ClearedOverlay(StageResult outcome, PriceParts parts, MarginalOffers marginal) {
        this.outcome = outcome;
        this.parts = parts;
        this.marginal = marginal;
        Snapshot grid = outcome.grid();
        this.buses = new IdPositions(
                grid.network().sites().stream().collect(Collectors.toMap(Network.Site::id, Network.Site::bus)));
        this.branches = IdPositions.inOrderOf(grid.network().connections(), Connection::id);
        this.units = IdPositions.inOrderOf(grid.units(), Unit::id);
        this.demands = IdPositions.inOrderOf(grid.demands(), Demand::id);
        this.stores = IdPositions.inOrderOf(grid.stores(), Store::id);
    }

    @Override
    public TimeAxis axis() {
        return outcome.axis();
    }

    @Override
    public double pricePerMwh(int interval, String busId) {
        return buses.value(busId, it -> outcome.pricesPerMwh().get(interval, it));
    }

    @Override
    public double flowMw(int interval, String branchId) {
        return branches.value(branchId, it -> outcome.flowsMw().get(interval, it));
    }

    @Override
    public double shadowPricePerMwh(int interval, String branchId) {
        if (!branches.byId().containsKey(branchId)) {
            return Double.NaN;
        }
        return outcome.bindings(interval).stream()
                .filter(binding ->
                        binding.gate().isOfBranch() && binding.gate().id().equals(branchId))
                .mapToDouble(binding -> Math.abs(binding.shadowPerMwh()))
                .sum();
    }

    @Override
    public Map<String, Double> bindingLimits(int interval) {
        return outcome.bindings(interval).stream()
                .filter(binding -> binding.gate().kind() == Flowgate.Kind.LIMIT)
                .collect(Collectors.toMap(it -> it.gate().id(), it -> Math.abs(it.shadowPerMwh()), Double::sum));
    }

    @Override
    public double outputMw(int interval, String generatorId) {
        return units.value(generatorId, it -> outcome.outputMw().get(interval, it));
    }

    @Override
    public double demandMw(int interval, String loadId) {
        return demands.value(loadId, it -> outcome.servedMw().get(interval, it));
    }

    @Override
    public double storageMw(int interval, String storageId) {
        return stores.value(storageId, it -> outcome.get(StoragePart.NET_MW).get(interval, it));
    }

    @Override
    public Optional<PriceExplanation> explain(int interval, String busId) {
        Integer bus = buses.byId().get(busId);
        if (bus == null || Double.isNaN(pricePerMwh(interval, busId))) {
            return Optional.empty();
        }
        Islands islands = outcome.market().at(interval).powerFlow().islands();
        List<MarginalOffer> local = marginal.at(interval, other -> islands.of(other) == islands.of(bus));
        // An island may take its price over a link, from an offer in another.
        return Optional.of(new PriceExplanation(
                pricePerMwh(interval, busId),
                parts.energyPerMwh(interval, bus),
                parts.limitShares(interval, bus),
                local.isEmpty() ? marginal.at(interval, other -> true) : local));
    }
}
