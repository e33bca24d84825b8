package org.tieline.io.plexos;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.Values;
import org.tieline.model.Grids;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.NetworkModel;

/** Regions, nodes, their loads, lines and transformers. */
final class Network {
    private static final double NONE = Conversion.NONE;

    private final Conversion to;
    private final Properties of;

    /** Region or Zone: the class that becomes the zones. */
    private final String zoneKind;

    private final boolean nodal;

    /** Whether each zone is one node already, so that links between the nodes state a zonal Model exactly. */
    private final boolean transport;

    Network(Conversion to) {
        this.to = to;
        this.of = to.properties();
        // 0 is regional, 1 nodal and 2 zonal.
        double detail = to.settings().number("ST Schedule", "Transmission Detail", 1);
        String kind = detail == 2 ? "Zone" : "Region";
        this.zoneKind = kind;
        this.nodal = detail == 1;
        this.transport = detail != 1
                && to.all(kind).stream()
                        .allMatch(zone -> zone.memberships().stream()
                                        .filter(it -> it.kind().equals("Node." + kind))
                                        .count()
                                <= 1);
    }

    NetworkModel model() {
        return nodal || transport ? NetworkModel.NODAL : NetworkModel.ZONAL;
    }

    boolean hasLosses() {
        return to.settings().flag("Transmission", "Losses Enabled", false) && nodal;
    }

    void add() {
        to.grid().setBaseMva(to.settings().number("Transmission", "MVA Base", 100));
        to.all(zoneKind).forEach(it -> to.add(to.grid().getZones(), Conversion.NEW.createZone(), it, ""));
        to.all("Node").forEach(this::addBus);
        to.all("Region").forEach(this::spreadLoad);
        for (String kind : List.of("Line", "Transformer")) {
            for (Entry source : to.all(kind)) {
                double reactancePu = of.number(source, "Reactance", 0);
                addBranch(source, transport ? 0 : reactancePu);
                if (transport) {
                    of.judge(source, "Reactance", Treatment.NO_EFFECT, "The Model is not nodal.");
                }
                if (!nodal || reactancePu == 0) {
                    judgeResistance(source);
                }
            }
        }
    }

    private void judgeResistance(Entry source) {
        if (to.settings().flag("Transmission", "Losses Enabled", false)) {
            of.number(source, "Resistance", 0, it -> it == 0, "Only AC lines of a nodal Model have losses here.");
        } else {
            of.judge(source, "Resistance", Treatment.NO_EFFECT, "The Model has no losses.");
        }
    }

    private void addBus(Entry node) {
        Bus bus = to.add(to.grid().getBuses(), Conversion.NEW.createBus(), node, "");
        to.partner(node, "Node\\." + zoneKind)
                .ifPresent(it -> bus.setZone(to.made(it, Zone.class).get(0)));
        of.number(node, "Units", 1, it -> it == 1, "The node would stay in service.");
        if (of.has(node, "Voltage")) {
            bus.setVoltageKv(of.number(node, "Voltage", 0));
        }
        if (of.has(node, "Latitude") && of.has(node, "Longitude")) {
            bus.setLatitudeDeg(of.number(node, "Latitude", 0));
            bus.setLongitudeDeg(of.number(node, "Longitude", 0));
        }
        addLoad(node, loadMw(node), 1);
    }

    private double[] loadMw(Entry place) {
        return Values.join(of.values(place, "Load", 0), of.values(place, "Fixed Load", 0), Double::sum);
    }

    private void addLoad(Entry node, double[] mw, double share) {
        if (share != 0 && !Values.all(mw, it -> it == 0)) {
            Load load = to.add(
                    to.grid().getLoads(),
                    Conversion.NEW.createLoad(),
                    node,
                    to.made(node, Load.class).isEmpty() ? "" : " share");
            load.setBus(to.made(node, Bus.class).get(0));
            load.setScale(share);
            to.set(load, GridPackage.Literals.LOAD__MW, mw);
        }
    }

    private void spreadLoad(Entry region) {
        of.number(region, "Units", 1, it -> it == 1, "The region would stay in service.");
        double[] mw = Values.join(
                Values.join(
                        of.values(region, "Load", 0),
                        of.values(region, "Load Scalar", 1),
                        (load, scalar) -> load * scalar),
                of.values(region, "Fixed Load", 0),
                Double::sum);
        List<Entry> nodes = to.memberships(region, "Node\\.Region").stream()
                .map(it -> it.other(region))
                .toList();
        double[] shares = nodes.stream()
                .mapToDouble(it -> of.number(it, "Load Participation Factor", 1))
                .toArray();
        double sum = DoubleStream.of(shares).sum();
        if (nodes.stream().anyMatch(it -> !Values.all(of.values(it, "Load", 0), own -> own == 0))) {
            if (!Values.all(of.values(region, "Load Scalar", 1), it -> it == 1)) {
                of.miss(region, "Load Scalar", "It would not scale the Load of the region's Nodes.");
            }
            if (!Values.all(of.values(region, "Load", 0), it -> it == 0)) {
                to.note("The Load of Nodes comes on top of that of their Region in", region);
            }
        }
        if (Values.all(mw, it -> it == 0)) {
            return;
        }
        if (sum <= 0) {
            throw region.fault("It has a load, but no Node with a Load Participation Factor. Give it one.");
        }
        if (Math.abs(sum - 1) > 1e-6) {
            to.note("Load Participation Factors are scaled to sum to 1 in the regions", region);
        }
        IntStream.range(0, shares.length).forEach(at -> addLoad(nodes.get(at), mw, shares[at] / sum));
    }

    /** A line without a reactance is a controllable link. */
    private void addBranch(Entry source, double reactancePu) {
        boolean line = source.kind().equals("Line");
        Branch branch = reactancePu == 0
                ? to.add(to.grid().getLinks(), Conversion.NEW.createLink(), source, "")
                : line
                        ? to.add(to.grid().getLines(), Conversion.NEW.createLine(), source, "")
                        : to.add(to.grid().getTransformers(), Conversion.NEW.createTransformer(), source, "");
        branch.setFrom(to.bus(source, ".*\\.Node From"));
        branch.setTo(to.bus(source, ".*\\.Node To"));
        branch.setInService(to.takesPart(
                source, of.number(source, "Units", 1, it -> it == 0 || it == 1, "Only one circuit is read.") > 0));
        double[] mostMw = line
                ? either(source, "Max Rating", of.values(source, "Max Flow", NONE))
                : Values.map(of.values(source, "Rating", 0), it -> it == 0 ? NONE : it);
        // Without a Min Flow, a line carries as much one way as the other.
        double[] leastMw = either(source, "Min Rating", either(source, "Min Flow", Values.times(mostMw, -1)));
        if (isEnforced(source, branch)) {
            setLimits(branch, source, leastMw, mostMw);
        } else {
            Stream.of("Max Flow", "Min Flow", "Max Rating", "Min Rating", "Rating")
                    .forEach(it -> of.judge(source, it, Treatment.NO_EFFECT, "The Model does not enforce this limit."));
        }
        if (branch instanceof AcBranch ac) {
            ac.setReactancePu(reactancePu);
            ac.setResistancePu(of.number(source, "Resistance", 0));
        } else if (branch instanceof Link link) {
            // Without a reactance, AC and DC are alike.
            of.number(source, "Type", 0);
            double back = of.number(source, "Wheeling Charge Back", 0);
            link.setHurdlePerMwh(of.number(source, "Wheeling Charge", 0));
            if (back != link.getHurdlePerMwh() && Values.least(leastMw) < 0) {
                of.miss(
                        source,
                        back == 0 ? "Wheeling Charge" : "Wheeling Charge Back",
                        "The forward charge would hold both ways.");
            }
        }
    }

    private double[] either(Entry source, String property, double[] otherwise) {
        return Values.join(of.band(source, property, 1), otherwise, (own, other) -> Double.isNaN(own) ? other : own);
    }

    /** 0 for never, 1 for above the Model's threshold of voltage, and 2 for always. */
    private double enforcement(Entry source) {
        double otherwise = of.defaultOf(source, "Enforce Limits", 1);
        double rule = of.number(source, "Enforce Limits", otherwise, it -> it <= 2, "Contingency is not read.");
        // In older versions it is Yes or No, for whether the limit holds regardless of the threshold.
        return rule < 0 ? 2 : otherwise < 0 ? 1 : rule;
    }

    private boolean isEnforced(Entry source, Branch branch) {
        double rule = enforcement(source);
        double voltageKv = Math.max(
                Grids.orElse(branch.getFrom().getVoltageKv(), 0),
                Grids.orElse(branch.getTo().getVoltageKv(), 0));
        boolean enabled = to.settings().flag("Transmission", "Constraints Enabled", true);
        return rule > 0
                && (branch instanceof Link
                        || enabled
                                && (rule == 2
                                        || voltageKv
                                                >= to.settings()
                                                        .number("Transmission", "Constraint Voltage Threshold", 0)));
    }

    private void setLimits(Branch branch, Entry source, double[] leastMw, double[] mostMw) {
        double[] ratingMw = Values.join(leastMw, mostMw, (least, most) -> Math.max(-least, most));
        boolean rated = Values.all(ratingMw, Double::isFinite);
        if (rated) {
            to.set(branch, GridPackage.Literals.BRANCH__RATING_MW, ratingMw);
        }
        if (rated && Values.all(Values.join(leastMw, mostMw, Double::sum), it -> it == 0)) {
            return;
        }
        if (rated && ratingMw.length == 1 && branch instanceof Link link) {
            link.setMinMw(leastMw[0] + 0.0);
            link.setMaxMw(mostMw[0]);
        } else if (branch.isInService()) {
            to.limit(branch.getId() + " range", source, List.of(branch), leastMw, mostMw);
        }
    }
}
