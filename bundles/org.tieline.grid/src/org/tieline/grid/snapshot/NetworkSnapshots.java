package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.tieline.base.InputException;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Tie;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transfer;
import org.tieline.model.grid.Transformer;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.NetworkModel;

/** Makes the immutable network of a valid grid. */
public final class NetworkSnapshots {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private NetworkSnapshots() {}

    /** Every bus and branch. */
    public static Network of(ModelData data) {
        return of(data, NetworkModel.NODAL);
    }

    public static Network of(ModelData data, NetworkModel detail) {
        Grid grid = data.model().getGrid();
        Network nodal = nodal(data);
        Network network = switch (detail) {
            case NODAL -> nodal;
            case ZONAL -> MergedNetworks.zonal(nodal, data);
            case COPPER_PLATE -> MergedNetworks.copperPlate(nodal);
        };
        if (detail == NetworkModel.COPPER_PLATE) {
            return network;
        }
        List<Flowgate> gates = new ArrayList<>(network.gates());
        for (Zone zone : grid.getZones()) {
            if (zone.getImportLimitMw() != null || zone.getExportLimitMw() != null) {
                gates.add(new Flowgate(
                        Flowgate.Kind.ZONE,
                        zone.getId(),
                        "",
                        network.crossing(Predicate.not(zone.getId()::equals), zone.getId()::equals),
                        -Grids.orElse(zone.getExportLimitMw(), NONE),
                        Grids.orElse(zone.getImportLimitMw(), NONE),
                        0));
            }
        }
        for (Transfer transfer : grid.getTransfers()) {
            gates.add(new Flowgate(
                    Flowgate.Kind.TRANSFER,
                    transfer.getId(),
                    "",
                    network.crossing(
                            transfer.getFrom().getId()::equals, transfer.getTo().getId()::equals),
                    -Grids.orElse(transfer.getReverseLimitMw(), NONE),
                    Grids.orElse(transfer.getForwardLimitMw(), NONE),
                    transfer.getHurdlePerMwh()));
        }
        return network.withGates(gates);
    }

    private static Network nodal(ModelData data) {
        Grid grid = data.model().getGrid();
        ToIntFunction<Bus> index = busIndex(grid);
        List<Circuit> circuits = new ArrayList<>();
        List<Tie> ties = new ArrayList<>();
        List<Flowgate> hurdles = new ArrayList<>();
        for (Branch branch : Grids.branches(grid)) {
            int from = index.applyAsInt(branch.getFrom());
            int to = index.applyAsInt(branch.getTo());
            if (branch instanceof Link link) {
                boolean on = link.isInService();
                Tie tie =
                        new Tie(link.getId(), from, to, on ? Grids.minFlowMw(link) : 0, on ? Grids.maxFlowMw(link) : 0);
                if (on && link.getHurdlePerMwh() > 0) {
                    hurdles.add(Flowgate.of(tie, circuits.size() + ties.size(), link.getHurdlePerMwh()));
                }
                ties.add(tie);
            } else {
                circuits.add(
                        branch.isInService()
                                ? circuit((AcBranch) branch, from, to, data)
                                : Circuit.outOfService(branch.getId(), from, to));
            }
        }
        List<Network.Site> sites = grid.getBuses().stream()
                .map(bus -> new Network.Site(
                        bus.getId(), bus.getZone() == null ? "" : bus.getZone().getId(), index.applyAsInt(bus)))
                .toList();
        return new Network(
                sites.stream().map(Network.Site::id).toList(),
                sites.stream().map(Network.Site::zoneId).toList(),
                grid.getReferenceBus() == null ? 0 : index.applyAsInt(grid.getReferenceBus()),
                List.copyOf(circuits),
                List.copyOf(ties),
                hurdles,
                sites);
    }

    static ToIntFunction<Bus> busIndex(Grid grid) {
        Map<Bus, Integer> index = new IdentityHashMap<>();
        grid.getBuses().forEach(bus -> index.put(bus, index.size()));
        return bus -> Objects.requireNonNull(index.get(bus));
    }

    /** MATPOWER's convention: resistance does not enter the susceptance, and the tap multiplies the reactance. */
    private static Circuit circuit(AcBranch branch, int from, int to, ModelData data) {
        double tapRatio = branch instanceof Transformer transformer ? transformer.getTapRatio() : 1;
        double shiftRad =
                branch instanceof Transformer transformer ? Math.toRadians(transformer.getPhaseShiftDeg()) : 0;
        double baseMva = data.model().getGrid().getBaseMva();
        double susceptance = baseMva / (branch.getReactancePu() * tapRatio);
        double atMinAngleMw = susceptance * (Math.toRadians(Grids.orElse(branch.getMinAngleDeg(), -NONE)) - shiftRad);
        double atMaxAngleMw = susceptance * (Math.toRadians(Grids.orElse(branch.getMaxAngleDeg(), NONE)) - shiftRad);
        double minMw = Math.max(-Grids.ratingMw(branch), Math.min(atMinAngleMw, atMaxAngleMw));
        double maxMw = Math.min(Grids.ratingMw(branch), Math.max(atMinAngleMw, atMaxAngleMw));
        if (minMw > maxMw) {
            throw new InputException(
                    data.placeOf(branch), "No flow meets both its rating and its angle limits. Widen one of them.");
        }
        return new Circuit(
                branch.getId(),
                from,
                to,
                susceptance,
                shiftRad,
                minMw,
                maxMw,
                Grids.orElse(branch.getEmergencyRatingMw(), Grids.ratingMw(branch)),
                branch.isContingency(),
                branch.getResistancePu() / baseMva);
    }
}
