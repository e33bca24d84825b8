package org.tieline.io.pypsa;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.io.Values;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Storage;

/** Storage units and stores. A store that is alone at its bus, behind a link each way, becomes one unit with them. */
final class Stores {
    private static final String SHARE = "Only a share above 0 and up to 1 is read.";

    /** The store's own bus and its links then have no elements of their own. */
    private record Battery(Component charger, Component discharger) {}

    private final Conversion to;
    private final Map<Component, Battery> batteries = new HashMap<>();
    private final Set<Component> merged = new HashSet<>();

    Stores(Conversion to) {
        this.to = to;
        Map<String, List<Component>> byBus = new HashMap<>();
        for (String list : Network.LISTS) {
            to.network()
                    .all(list)
                    .forEach(it -> Stream.concat(
                                    Stream.of("bus"), IntStream.range(0, 10).mapToObj(port -> "bus" + port))
                            .map(it::peek)
                            .filter(bus -> !bus.isEmpty())
                            .forEach(bus -> byBus.computeIfAbsent(bus, key -> new ArrayList<>())
                                    .add(it)));
        }
        to.network().all("stores").forEach(it -> findBattery(it, byBus.getOrDefault(it.peek("bus"), List.of())));
    }

    private void findBattery(Component store, List<Component> neighbours) {
        String bus = store.peek("bus");
        List<Component> links = neighbours.stream()
                .filter(it -> it.list().equals("links") && isPlain(it) && !merged.contains(it))
                .sorted(Comparator.comparing(it -> it.peek("bus0").equals(bus)))
                .toList();
        if (neighbours.size() != 3 || links.size() != 2) {
            return;
        }
        Component charger = links.get(0);
        Component discharger = links.get(1);
        if (charger.peek("bus1").equals(bus)
                && discharger.peek("bus0").equals(bus)
                && charger.peek("bus0").equals(discharger.peek("bus1"))
                && (charger.number("marginal_cost") == 0 || conserves(store))
                && Stream.of(bus, charger.peek("bus0"))
                        .allMatch(it -> to.network().find("buses", it).isPresent())) {
            batteries.put(store, new Battery(charger, discharger));
            merged.addAll(
                    List.of(charger, discharger, to.network().find("buses", bus).orElseThrow()));
        }
    }

    private static boolean isPlain(Component link) {
        return link.flag("active")
                && link.peek("bus2").isEmpty()
                && Stream.of("efficiency", "marginal_cost", "p_max_pu").allMatch(it -> link.values(it).length == 1)
                && Values.all(link.values("p_min_pu"), it -> it == 0)
                && Values.all(link.values("p_set"), Double::isNaN)
                && isShare(link.number("efficiency"))
                && link.number("marginal_cost") >= 0;
    }

    private static boolean isShare(double value) {
        return value > 0 && value <= 1;
    }

    /** Whether all that goes in comes out again within the study. */
    private static boolean conserves(Component store) {
        return store.flag("e_cyclic") && store.number("standing_loss") == 0;
    }

    boolean isMerged(Component busOrLink) {
        return merged.contains(busOrLink);
    }

    void addUnit(Component source) {
        Storage unit = to.add(to.grid().getStorage(), Conversion.NEW.createStorage(), source);
        double sizeMw = to.size(source, "p_nom");
        unit.setPowerMw(sizeMw * source.number("p_max_pu"));
        double chargeMw = -sizeMw * source.number("p_min_pu", it -> it <= 0, 0, "A least discharge is not read.");
        unit.setChargeMw(chargeMw == unit.getPowerMw() ? null : (Double) (chargeMw + 0.0));
        unit.setEnergyMwh(sizeMw * source.number("max_hours"));
        if (chargeMw == 0) {
            source.idle("It cannot charge.", "efficiency_store");
        } else {
            unit.setChargeEfficiency(source.number("efficiency_store", Stores::isShare, 1, SHARE));
        }
        unit.setDischargeEfficiency(source.number("efficiency_dispatch", Stores::isShare, 1, SHARE));
        unit.setCostPerMwh(source.number("marginal_cost", it -> it >= 0, 0, "A cost below 0 is not read."));
        double[] inflowMw = source.values("inflow");
        if (Values.least(inflowMw) < 0) {
            source.miss("inflow", "An inflow below 0 would count as 0.");
        }
        setLevels(
                unit, source, Values.map(inflowMw, it -> Math.max(0, it)), "cyclic_state_of_charge", "state_of_charge");
    }

    void addStore(Component source) {
        Battery battery = batteries.get(source);
        if (battery != null) {
            to.mergeBus(source.peek("bus"), battery.charger().text("bus0"));
        }
        Storage unit = to.add(to.grid().getStorage(), Conversion.NEW.createStorage(), source);
        double sizeMwh = Math.min(1e9, to.size(source, "e_nom"));
        unit.setEnergyMwh(sizeMwh * source.number("e_max_pu"));
        unit.setMinMwh(sizeMwh * source.number("e_min_pu", it -> it >= 0, 0, "A level below 0 is not read."));
        if (conserves(source) && source.values("marginal_cost").length == 1) {
            source.idle("Charging earns what discharging costs.", "marginal_cost");
        } else {
            source.miss("marginal_cost", "A price that charging earns is not read.");
        }
        // A store has no limit on power, and with this one it can still fill or empty in an interval.
        unit.setPowerMw(2
                * Math.max(unit.getEnergyMwh(), source.number("e_initial"))
                / to.snapshots().hours());
        if (battery != null) {
            connect(unit, battery.charger(), battery.discharger());
        }
        setLevels(unit, source, Values.of(0), "e_cyclic", "e");
    }

    /** A link's size and cost refer to what it takes in. */
    private void connect(Storage unit, Component charger, Component discharger) {
        double in = charger.number("efficiency");
        double out = discharger.number("efficiency");
        unit.setChargeEfficiency(in);
        unit.setDischargeEfficiency(out);
        unit.setChargeMw(Math.min(1e9, to.size(charger, "p_nom")) * charger.number("p_max_pu"));
        unit.setPowerMw(Math.min(1e9, to.size(discharger, "p_nom")) * discharger.number("p_max_pu") * out);
        unit.setCostPerMwh((discharger.number("marginal_cost") + charger.number("marginal_cost") / in) / out);
        for (Component link : List.of(charger, discharger)) {
            Stream.of("bus0", "bus1").forEach(link::text);
            Branches.idleUnlessUsed(link);
        }
    }

    private void setLevels(Storage unit, Component source, double[] inflowMw, String cyclic, String level) {
        int count = to.snapshots().axis().count();
        double hours = to.snapshots().hours();
        unit.setLossPerH(source.number("standing_loss"));
        double[] setMwh = source.values(level + "_set");
        double finalMwh = Values.at(setMwh, count - 1);
        if (IntStream.range(0, count - 1).anyMatch(t -> !Double.isNaN(Values.at(setMwh, t)))) {
            source.miss(level + "_set", "Only a level for the last snapshot is read.");
        }
        unit.setFinalMwh(Double.isNaN(finalMwh) ? null : (Double) finalMwh);
        double initialMwh = Double.isNaN(finalMwh) ? 0 : finalMwh;
        double firstMw = 0;
        if (source.flag(cyclic)) {
            source.idle("It is cyclic.", level + "_initial");
            unit.setCyclic(Double.isNaN(finalMwh));
        } else {
            // PyPSA spares the initial level the first interval's loss. What then does not fit flows in.
            double kept = Math.pow(1 - unit.getLossPerH(), hours);
            double statedMwh = source.number(
                    level + "_initial",
                    it -> it >= unit.getMinMwh(),
                    unit.getMinMwh(),
                    "A start below the least level is not read.");
            if (statedMwh > unit.getEnergyMwh() * (1 + 1e-9) && unit.isInService()) {
                source.miss(
                        level + "_initial",
                        "It is more than the store holds. The rest could be spilled, and need not be discharged.");
            }
            initialMwh = kept == 0 ? 0 : Math.min(statedMwh / kept, unit.getEnergyMwh());
            firstMw = initialMwh * kept < statedMwh - 1e-9 ? (statedMwh - initialMwh * kept) / hours : 0;
            unit.setFreeEnd(Double.isNaN(finalMwh));
        }
        unit.setInitialMwh(initialMwh);
        double[] allMw = IntStream.range(0, count)
                .mapToDouble(t -> Values.at(inflowMw, t))
                .toArray();
        allMw[0] += firstMw;
        to.set(unit, GridPackage.Literals.STORAGE__INFLOW_MW, allMw);
        double[] setMw = source.values("p_set");
        if (!Values.all(setMw, Double::isNaN) && !batteries.containsKey(source)) {
            to.limit(
                    unit,
                    source,
                    Values.orElse(setMw, Double.NEGATIVE_INFINITY),
                    Values.orElse(setMw, Double.POSITIVE_INFINITY));
        } else if (!Values.all(setMw, Double::isNaN)) {
            source.miss("p_set", "It is not read behind links.");
        }
    }
}
