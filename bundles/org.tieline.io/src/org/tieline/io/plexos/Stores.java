package org.tieline.io.plexos;

import java.util.List;
import java.util.stream.Stream;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Storage;

/** Batteries, and generators that draw on a Storage. Each becomes one storage unit. */
final class Stores {
    private static final double MWH_PER_GWH = 1000;

    /** Stands for a Storage without a Max Volume. */
    private static final double MOST_MWH = 1e9;

    /** PLEXOS's default, for each GWh, which only breaks ties. */
    private static final double TOKEN_SPILL_PENALTY = 1e-4;

    private static final String COMMITMENT =
            "Min (Stable .*|Up Time|Down Time)|(Start|Shutdown) Cost|Load Point|Efficiency Incr";

    private final Conversion to;
    private final Properties of;

    Stores(Conversion to) {
        this.to = to;
        this.of = to.properties();
    }

    private Storage add(Entry source, String nodes, double units) {
        Storage store = to.add(to.grid().getStorage(), Conversion.NEW.createStorage(), source, "");
        store.setBus(to.bus(source, nodes));
        store.setInService(to.takesPart(source, units > 0));
        if (units == 0 && !of.has(source, "Units")) {
            to.note("Without Units, these are out of service", source);
        }
        store.setCostPerMwh(of.number(source, "VO&M Charge", 0) + of.number(source, "UoS Charge", 0));
        store.setForcedOutageRate(of.number(source, "Forced Outage Rate", 0) / 100);
        double repairH = of.number(source, "Mean Time to Repair", 24);
        store.setMttrH(store.getForcedOutageRate() > 0 && repairH > 0 ? (Double) repairH : null);
        return store;
    }

    void addBattery(Entry source) {
        double units = of.number(source, "Units", of.defaultOf(source, "Units", 0));
        Storage store = add(source, "Battery\\.Nodes?", units);
        double perPercentMwh = units * of.number(source, "Capacity", 0) / 100;
        store.setPowerMw(units * of.number(source, "Max Power", 0));
        if (of.has(source, "Max Load")) {
            store.setChargeMw(units * of.number(source, "Max Load", 0));
        }
        store.setEnergyMwh(perPercentMwh * of.number(source, "Max SoC", 100));
        store.setMinMwh(perPercentMwh * of.number(source, "Min SoC", 0));
        store.setInitialMwh(Math.max(store.getMinMwh(), perPercentMwh * of.number(source, "Initial SoC", 0)));
        store.setChargeEfficiency(of.number(source, "Charge Efficiency", 100) / 100);
        store.setDischargeEfficiency(of.number(source, "Discharge Efficiency", 100) / 100);
        store.setFreeEnd(of.number(source, "End Effects Method", 0) == 1);
    }

    /** Whether it has a Head Storage in energy to itself. Cascades, and volumes of water, are not read. */
    boolean isStore(Entry generator) {
        List<Entry> own = generator.memberships().stream()
                .filter(it -> it.kind().matches("Generator\\.(Head|Tail) Storage"))
                .toList();
        return to.database().config().getOrDefault("Hydro Model", "Energy").equals("Energy")
                && own.stream().filter(it -> it.kind().contains("Head")).count() == 1
                && own.stream()
                        .map(it -> it.other(generator))
                        .allMatch(it -> it.memberships().size() == 1
                                && it.data("Model").stream().allMatch(model -> model.value() <= 1));
    }

    void addPlant(Entry source) {
        double units = of.number(source, "Units", 0);
        Storage store = add(source, "Generator\\.Nodes", units);
        Entry head = to.partner(source, "Generator\\.Head Storage").orElseThrow();
        store.setPowerMw(units * of.number(source, "Max Capacity", 0));
        store.setChargeMw(Math.min(units, of.number(source, "Pump Units", units)) * of.number(source, "Pump Load", 0));
        if (store.getChargeMw() > 0) {
            store.setChargeEfficiency(of.number(source, "Pump Efficiency", 70) / 100);
        }
        store.setInitialMwh(volumeMwh(head, "Initial", 0));
        store.setEnergyMwh(volumeMwh(head, "Max", MOST_MWH));
        store.setMinMwh(volumeMwh(head, "Min", 0));
        to.set(store, GridPackage.Literals.STORAGE__INFLOW_MW, of.values(head, "Natural Inflow", 0));
        store.setFreeEnd(of.number(head, "End Effects Method", 0) == 1);
        of.number(head, "Model", 0);
        of.number(head, "Spill Penalty", 0, it -> it <= TOKEN_SPILL_PENALTY, "Spilling is free here.");
        to.partner(source, "Generator\\.Tail Storage").ifPresent(tail -> {
            // What the one loses the other gains, so the lower basin's limits are the upper one's too.
            double bothMwh = store.getInitialMwh() + volumeMwh(tail, "Initial", 0);
            store.setEnergyMwh(Math.min(store.getEnergyMwh(), bothMwh - volumeMwh(tail, "Min", 0)));
            store.setMinMwh(Math.max(store.getMinMwh(), bothMwh - volumeMwh(tail, "Max", MOST_MWH)));
            store.setFreeEnd(of.number(tail, "End Effects Method", 0) == 1 && store.isFreeEnd());
            of.number(tail, "Model", 0);
        });
        Stream.of("Max Ramp Up", "Max Ramp Down")
                .forEach(it -> of.number(
                        source,
                        it,
                        Conversion.NONE,
                        mw -> units * mw * 60 * to.axis().stepHours() >= store.getPowerMw(),
                        "Storage has no ramp limit here."));
        source.data()
                .filter(it ->
                        of.isActive(it) && it.value() != 0 && it.property().matches(COMMITMENT))
                .forEach(it -> to.ledger()
                        .set(it, Treatment.MISSED, "It draws on a Storage, which has no commitment or curve here."));
        to.memberships(source, "Generator\\.Fuels")
                .forEach(it -> to.ledger().set(it, Treatment.NO_EFFECT, "Storage burns no fuel."));
    }

    private double volumeMwh(Entry storage, String which, double otherwise) {
        return Math.min(MOST_MWH, MWH_PER_GWH * of.number(storage, which + " Volume", otherwise / MWH_PER_GWH));
    }
}
