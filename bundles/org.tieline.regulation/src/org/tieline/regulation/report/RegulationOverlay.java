package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.tieline.grid.Connection;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.GridOverlay;

/** The cleared intervals, for a diagram of the network. */
final class RegulationOverlay implements GridOverlay {
    private static final double NIL_PER_MWH = 1e-7;

    private final RegulationResults findings;
    private final Snapshot grid;
    private final Map<String, Integer> buses = new HashMap<>();
    private final Map<String, Integer> branches;
    private final Map<String, Integer> plants;
    private final Map<String, Integer> loads;

    RegulationOverlay(RegulationResults findings) {
        this.findings = findings;
        grid = findings.question().grid();
        for (Network.Site site : grid.network().sites()) {
            buses.put(site.id(), site.bus());
        }
        branches =
                index(grid.network().connections().stream().map(Connection::id).toList());
        plants = index(grid.units().stream().map(it -> it.id()).toList());
        loads = index(grid.demands().stream().map(it -> it.id()).toList());
    }

    private static Map<String, Integer> index(List<String> ids) {
        Map<String, Integer> index = new HashMap<>();
        for (int position = 0; position < ids.size(); position++) {
            index.put(ids.get(position), position);
        }
        return index;
    }

    private static double look(Map<String, Integer> index, String id, IntToDoubleFunction value) {
        Integer found = index.get(id);
        return found == null ? Double.NaN : value.applyAsDouble(found);
    }

    @Override
    public TimeAxis axis() {
        return grid.axis();
    }

    @Override
    public double pricePerMwh(int interval, String busId) {
        return look(buses, busId, it -> findings.cleared(interval).pricesPerMwh()[it]);
    }

    @Override
    public double flowMw(int interval, String branchId) {
        return look(branches, branchId, it -> findings.cleared(interval).flowsMw()[it]);
    }

    @Override
    public double shadowPricePerMwh(int interval, String branchId) {
        ClearedInterval cleared = findings.cleared(interval);

        return look(
                branches,
                branchId,
                branch -> cleared.shadowPrices().stream()
                        .filter(it -> it.gate().isOfBranch() && it.gate().id().equals(branchId))
                        .mapToDouble(it -> Math.abs(it.shadowPerMwh()))
                        .sum());
    }

    @Override
    public double outputMw(int interval, String generatorId) {
        return look(plants, generatorId, findings.cleared(interval)::scheduleMw);
    }

    @Override
    public double demandMw(int interval, String loadId) {
        return look(
                loads,
                loadId,
                it -> findings.question().loadFactor()
                        * grid.demands().get(it).fixedMw().at(interval));
    }

    @Override
    public double storageMw(int interval, String storageId) {
        return Double.NaN;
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
                        dual * look(buses, busId, bus -> powerFlow.shiftFactors(gate)[bus])));
            }
        });
        shares.sort(Comparator.comparingDouble(it -> -Math.abs(it.sharePerMwh())));
        double energyPerMwh = pricePerMwh
                - shares.stream().mapToDouble(LimitShare::sharePerMwh).sum();
        return Optional.of(new PriceExplanation(pricePerMwh, energyPerMwh, shares, List.of()));
    }
}
