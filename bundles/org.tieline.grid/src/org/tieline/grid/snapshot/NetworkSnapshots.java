package org.tieline.grid.snapshot;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.grid.Circuit;
import org.tieline.grid.Connection;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.NetworkChanges;
import org.tieline.grid.Profile;
import org.tieline.grid.Tie;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transformer;
import org.tieline.model.market.NetworkModel;

/** Makes the immutable network of a valid grid. */
public final class NetworkSnapshots {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final ModelData data;
    private final Grid grid;
    private final Optional<Profiles> profiles;
    private final ToIntFunction<Bus> busIndex;
    private final List<Profile> varying = new ArrayList<>();

    /** The limits and the hurdle rate of a transfer. A limit that is not stated is infinite. */
    record TransferLimits(
            String id, String from, String to, Profile forwardMw, Profile reverseMw, double hurdlePerMwh) {}

    private record ZoneLimits(String id, double importMw, double exportMw) {}

    private NetworkSnapshots(ModelData data, Optional<Profiles> profiles) {
        this.data = data;
        this.grid = data.grid();
        this.profiles = profiles;
        this.busIndex = busIndex(grid);
    }

    /** Every bus and branch. */
    public static Network of(ModelData data) {
        return of(data, NetworkModel.NODAL);
    }

    /** Without planned outages, and without the limits that are series. */
    public static Network of(ModelData data, NetworkModel detail) {
        return new NetworkSnapshots(data, Optional.empty()).networks(detail).apply(0);
    }

    /** Empty if the network is the same throughout. */
    public static Optional<NetworkChanges> changes(ModelData data, NetworkModel detail, Profiles profiles) {
        if (detail == NetworkModel.COPPER_PLATE) {
            return Optional.empty();
        }
        NetworkSnapshots maker = new NetworkSnapshots(data, Optional.of(profiles));
        IntFunction<Network> networks = maker.networks(detail);
        return maker.varying.isEmpty()
                ? Optional.empty()
                : Optional.of(new NetworkChanges(List.copyOf(maker.varying), networks));
    }

    /** The function reads nothing of the model, so any thread may call it. */
    private IntFunction<Network> networks(NetworkModel detail) {
        IntFunction<Network> nodal = nodal();
        if (detail == NetworkModel.COPPER_PLATE) {
            return interval -> MergedNetworks.copperPlate(nodal.apply(interval));
        }
        List<TransferLimits> transfers = grid.getTransfers().stream()
                .map(it -> new TransferLimits(
                        it.getId(),
                        it.getFrom().getId(),
                        it.getTo().getId(),
                        limitMw(it, GridPackage.Literals.TRANSFER__FORWARD_LIMIT_MW),
                        limitMw(it, GridPackage.Literals.TRANSFER__REVERSE_LIMIT_MW),
                        it.getHurdlePerMwh()))
                .toList();
        List<ZoneLimits> limited = grid.getZones().stream()
                .filter(it -> it.getImportLimitMw() != null || it.getExportLimitMw() != null)
                .map(it -> new ZoneLimits(
                        it.getId(),
                        Grids.orElse(it.getImportLimitMw(), NONE),
                        Grids.orElse(it.getExportLimitMw(), NONE)))
                .toList();
        if (detail == NetworkModel.NODAL) {
            return interval -> withGates(nodal.apply(interval), limited, transfers, interval);
        }
        List<String> zones = MergedNetworks.zonesOf(data);
        return interval -> withGates(
                MergedNetworks.zonal(nodal.apply(interval), zones, transfers, interval), limited, transfers, interval);
    }

    private static Network withGates(
            Network network, List<ZoneLimits> zones, List<TransferLimits> transfers, int interval) {
        List<Flowgate> gates = new ArrayList<>(network.gates());
        zones.forEach(zone -> gates.add(new Flowgate(
                Flowgate.Kind.ZONE,
                zone.id(),
                "",
                network.crossing(Predicate.not(zone.id()::equals), zone.id()::equals),
                -zone.exportMw(),
                zone.importMw(),
                0)));
        transfers.forEach(transfer -> gates.add(new Flowgate(
                Flowgate.Kind.TRANSFER,
                transfer.id(),
                "",
                network.crossing(transfer.from()::equals, transfer.to()::equals),
                -transfer.reverseMw().at(interval),
                transfer.forwardMw().at(interval),
                transfer.hurdlePerMwh())));
        return network.withGates(gates);
    }

    private Profile limitMw(EObject object, EAttribute attribute) {
        Profile mw = profiles.isPresent()
                ? profiles.get().of(object, attribute, NONE)
                : Profile.constant(object.eGet(attribute) instanceof Double number ? number : NONE);
        if (!mw.isConstant()) {
            varying.add(mw);
        }
        return mw;
    }

    private IntFunction<Network> nodal() {
        List<IntFunction<Connection>> branches =
                Grids.branches(grid).stream().map(this::connections).toList();
        List<Double> hurdlesPerMwh = grid.getLinks().stream()
                .map(it -> it.isInService() ? it.getHurdlePerMwh() : 0)
                .toList();
        List<Network.Site> sites = grid.getBuses().stream()
                .map(bus -> new Network.Site(
                        bus.getId(), bus.getZone() == null ? "" : bus.getZone().getId(), busIndex.applyAsInt(bus)))
                .toList();
        List<String> busIds = sites.stream().map(Network.Site::id).toList();
        List<String> zoneIds = sites.stream().map(Network.Site::zoneId).toList();
        int referenceBus = grid.getReferenceBus() == null ? 0 : busIndex.applyAsInt(grid.getReferenceBus());
        return interval -> {
            List<Circuit> circuits = new ArrayList<>();
            List<Tie> ties = new ArrayList<>();
            List<Flowgate> hurdles = new ArrayList<>();
            for (IntFunction<Connection> branch : branches) {
                Connection connection = branch.apply(interval);
                if (connection instanceof Tie tie) {
                    if (hurdlesPerMwh.get(ties.size()) > 0) {
                        hurdles.add(Flowgate.of(tie, circuits.size() + ties.size(), hurdlesPerMwh.get(ties.size())));
                    }
                    ties.add(tie);
                } else {
                    circuits.add((Circuit) connection);
                }
            }
            return new Network(busIds, zoneIds, referenceBus, List.copyOf(circuits), List.copyOf(ties), hurdles, sites);
        };
    }

    static ToIntFunction<Bus> busIndex(Grid grid) {
        Map<Bus, Integer> index = new IdentityHashMap<>();
        grid.getBuses().forEach(bus -> index.put(bus, index.size()));
        return bus -> Objects.requireNonNull(index.get(bus));
    }

    private IntFunction<Connection> connections(Branch branch) {
        int from = busIndex.applyAsInt(branch.getFrom());
        int to = busIndex.applyAsInt(branch.getTo());
        Connection open = branch instanceof Link
                ? new Tie(branch.getId(), from, to, 0, 0)
                : Circuit.outOfService(branch.getId(), from, to);
        if (!branch.isInService()) {
            return interval -> open;
        }
        Profile ratingMw = limitMw(branch, GridPackage.Literals.BRANCH__RATING_MW);
        DoubleFunction<Connection> rated =
                branch instanceof Link link ? ties(link, open) : circuits((AcBranch) branch, open);
        for (int interval = 0;
                interval
                        < (ratingMw.isConstant()
                                ? 1
                                : profiles.orElseThrow().axis().count());
                interval++) {
            Connection then = rated.apply(ratingMw.at(interval));
            if (then.minMw() > then.maxMw()) {
                throw data.error(
                        branch,
                        (ratingMw.isConstant()
                                        ? "No"
                                        : "At " + profiles.orElseThrow().axis().label(interval) + " no")
                                + " flow meets both its rating and its "
                                + (branch instanceof Link ? "min_mw and max_mw" : "angle limits")
                                + ". Widen one of them.");
            }
        }
        Optional<IntPredicate> out = profiles.flatMap(it -> it.plannedOutages(branch));
        out.ifPresent(it -> varying.add(interval -> it.test(interval) ? 1 : 0));
        Connection first = rated.apply(ratingMw.at(0));
        return interval -> out.isPresent() && out.get().test(interval)
                ? open
                : ratingMw.isConstant() ? first : rated.apply(ratingMw.at(interval));
    }

    /** By rating. */
    private static DoubleFunction<Connection> ties(Link link, Connection ends) {
        double minMw = Grids.orElse(link.getMinMw(), -NONE);
        double maxMw = Grids.orElse(link.getMaxMw(), NONE);
        return ratingMw ->
                new Tie(ends.id(), ends.from(), ends.to(), Math.max(-ratingMw, minMw), Math.min(ratingMw, maxMw));
    }

    /** By rating. As in MATPOWER, resistance does not enter the susceptance, and the tap multiplies the reactance. */
    private DoubleFunction<Connection> circuits(AcBranch branch, Connection ends) {
        double tapRatio = branch instanceof Transformer transformer ? transformer.getTapRatio() : 1;
        double shiftRad =
                branch instanceof Transformer transformer ? Math.toRadians(transformer.getPhaseShiftDeg()) : 0;
        double susceptance = grid.getBaseMva() / (branch.getReactancePu() * tapRatio);
        double atMinAngleMw = susceptance * (Math.toRadians(Grids.orElse(branch.getMinAngleDeg(), -NONE)) - shiftRad);
        double atMaxAngleMw = susceptance * (Math.toRadians(Grids.orElse(branch.getMaxAngleDeg(), NONE)) - shiftRad);
        Double emergencyMw = branch.getEmergencyRatingMw();
        boolean contingency = branch.isContingency();
        double lossPerMw2 = branch.getResistancePu() / grid.getBaseMva();
        return ratingMw -> new Circuit(
                ends.id(),
                ends.from(),
                ends.to(),
                susceptance,
                shiftRad,
                Math.max(-ratingMw, Math.min(atMinAngleMw, atMaxAngleMw)),
                Math.min(ratingMw, Math.max(atMinAngleMw, atMaxAngleMw)),
                ratingMw,
                Grids.orElse(emergencyMw, ratingMw),
                contingency,
                lossPerMw2);
    }
}
