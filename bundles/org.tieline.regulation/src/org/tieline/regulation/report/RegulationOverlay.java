package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tieline.base.Aggregate;
import org.tieline.grid.Connection;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.IdPositions;

/** The cleared intervals, for a diagram of the network. */
final class RegulationOverlay implements GridOverlay {
    private static final double NIL_PER_MWH = 1e-7;

    private final RegulationResults findings;
    private final Snapshot grid;
    private final IdPositions buses;
    private final IdPositions branches;
    private final IdPositions plants;
    private final IdPositions loads;

    RegulationOverlay(RegulationResults findings) {
        this.findings = findings;
        grid = findings.question().grid();
        buses = new IdPositions(
                grid.network().sites().stream().collect(Collectors.toMap(Network.Site::id, Network.Site::bus)));
        branches = IdPositions.inOrderOf(grid.network().connections(), Connection::id);
        plants = IdPositions.inOrderOf(grid.units(), it -> it.id());
        loads = IdPositions.inOrderOf(grid.demands(), it -> it.id());
    }

    @Override
    public TimeAxis axis() {
        return grid.axis();
    }

    @Override
    public double pricePerMwh(int interval, String busId) {
        return buses.value(busId, it -> findings.cleared(interval).pricesPerMwh()[it]);
    }

    @Override
    public double flowMw(int interval, String branchId) {
        return branches.value(branchId, it -> findings.cleared(interval).flowsMw()[it]);
    }

    @Override
    public double shadowPricePerMwh(int interval, String branchId) {
        ClearedInterval cleared = findings.cleared(interval);

        return branches.value(
                branchId,
                branch -> cleared.shadowPrices().stream()
                        .filter(it -> it.gate().isOfBranch() && it.gate().id().equals(branchId))
                        .mapToDouble(it -> Math.abs(it.shadowPerMwh()))
                        .sum());
    }

    @Override
    public double outputMw(int interval, String generatorId) {
        return plants.value(generatorId, findings.cleared(interval)::scheduleMw);
    }

    @Override
    public double demandMw(int interval, String loadId) {
        return loads.value(
                loadId,
                it -> findings.question().loadFactor()
                        * grid.demands().get(it).fixedMw().at(interval));
    }

    /** It names no marginal offers: an uncertain one sets a price only together with the regulation that it needs. */
    @Override
    public Optional<PriceExplanation> explain(int interval, String busId) {
        double pricePerMwh = pricePerMwh(interval, busId);
        if (Double.isNaN(pricePerMwh)) {
            return Optional.empty();
        }
        PowerFlow powerFlow = findings.cleared(interval).auction().powerFlow();
        List<LimitShare> shares = new ArrayList<>();
        findings.cleared(interval).shadowPrices().forEach(limit -> {
            double dual = -limit.shadowPerMwh();
            if (Math.abs(dual) > NIL_PER_MWH) {
                Flowgate gate = limit.gate();
                shares.add(new LimitShare(
                        gate.isOfBranch() ? gate.id() : gate.describe(),
                        Math.abs(dual),
                        dual * buses.value(busId, bus -> powerFlow.shiftFactors(gate)[bus])));
            }
        });
        shares.sort(Comparator.comparingDouble(it -> -Math.abs(it.sharePerMwh())));
        double energyPerMwh = pricePerMwh - Aggregate.sum(shares, LimitShare::sharePerMwh);
        return Optional.of(new PriceExplanation(pricePerMwh, energyPerMwh, shares, List.of()));
    }
}
