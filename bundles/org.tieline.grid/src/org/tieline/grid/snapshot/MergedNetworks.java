package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tieline.grid.Connection;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Tie;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Zone;

/** Networks in which buses are merged, so that the limits between them are not seen. */
final class MergedNetworks {
    private static final String SYSTEM = "system";

    private MergedNetworks() {}

    static Network copperPlate(Network nodal) {
        List<Network.Site> sites = nodal.sites().stream()
                .map(site -> new Network.Site(site.id(), site.zoneId(), 0))
                .toList();
        return new Network(List.of(SYSTEM), List.of(""), 0, List.of(), List.of(), List.of(), sites);
    }

    /** The ids of the zones of a model that a zonal market can clear. */
    static List<String> zonesOf(ModelData data) {
        Grid grid = data.grid();
        for (Bus bus : grid.getBuses()) {
            if (bus.getZone() == null) {
                throw data.error(bus, "It has no zone, which a zonal market needs. Give it one.");
            }
        }
        for (Link link : grid.getLinks()) {
            if (link.getHurdlePerMwh() > 0) {
                throw data.error(
                        link,
                        "A zonal market does not see single links. Put the hurdle rate on a transfer between the"
                                + " zones.");
            }
        }
        return grid.getZones().stream().map(Zone::getId).toList();
    }

    /**
     * A bus for each zone, and a controllable tie for each pair of zones that branches or a transfer join. A tie
     * carries what those branches can together, unless a transfer sets a limit in its place.
     */
    static Network zonal(
            Network nodal, List<String> zones, List<NetworkSnapshots.TransferLimits> transfers, int interval) {
        Set<Set<String>> joined = new HashSet<>();
        List<Tie> ties = new ArrayList<>();
        for (NetworkSnapshots.TransferLimits transfer : transfers) {
            Tie branches = tie(transfer.id(), transfer.from(), transfer.to(), nodal, zones);
            joined.add(Set.of(transfer.from(), transfer.to()));
            // The transfer's own flowgate holds the limits that it states.
            ties.add(new Tie(
                    branches.id(),
                    branches.from(),
                    branches.to(),
                    Double.isInfinite(transfer.reverseMw().at(interval)) ? branches.minMw() : Double.NEGATIVE_INFINITY,
                    Double.isInfinite(transfer.forwardMw().at(interval))
                            ? branches.maxMw()
                            : Double.POSITIVE_INFINITY));
        }
        for (Connection branch : nodal.connections()) {
            List<String> ends = Stream.of(branch.from(), branch.to())
                    .map(nodal.zoneIds()::get)
                    .sorted()
                    .distinct()
                    .toList();
            if (ends.size() == 2 && joined.add(Set.copyOf(ends))) {
                ties.add(tie(ends.get(0) + " to " + ends.get(1), ends.get(0), ends.get(1), nodal, zones));
            }
        }
        List<Network.Site> sites = nodal.sites().stream()
                .map(site -> new Network.Site(site.id(), site.zoneId(), zones.indexOf(site.zoneId())))
                .toList();
        return new Network(zones, zones, 0, List.of(), List.copyOf(ties), List.of(), sites);
    }

    private static Tie tie(String id, String from, String to, Network nodal, List<String> zones) {
        List<Connection> connections = nodal.connections();
        double minMw = 0;
        double maxMw = 0;
        for (Flowgate.Term term : nodal.crossing(from::equals, to::equals)) {
            Connection branch = connections.get(term.connection());
            minMw += term.weight() > 0 ? branch.minMw() : -branch.maxMw();
            maxMw += term.weight() > 0 ? branch.maxMw() : -branch.minMw();
        }
        return new Tie(id, zones.indexOf(from), zones.indexOf(to), minMw, maxMw);
    }
}
