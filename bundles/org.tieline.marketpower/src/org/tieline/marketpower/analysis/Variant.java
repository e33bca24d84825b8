package org.tieline.marketpower.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Numbers;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Budget;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Tie;
import org.tieline.grid.flow.Contingencies;
import org.tieline.marketpower.market.Case;

/** The case with one thing changed, at a point of a sweep or a bus of the screen. */
public record Variant(Variant.Kind kind, String label, Case study) {
    /** What is changed. */
    public enum Kind {
        POWER,
        DURATION,
        TRANSMISSION,
        BUS
    }

    /** All the owner's stores grow alike, to this power together. */
    static Variant ofPower(Case base, double powerMw) {
        double factor = powerMw
                / base.holdings().stores().stream()
                        .mapToDouble(it -> base.grid().stores().get(it).powerMw())
                        .sum();
        return new Variant(Kind.POWER, Numbers.brief(powerMw), resized(base, factor, store -> factor));
    }

    static Variant ofDuration(Case base, double hours) {
        return new Variant(
                Kind.DURATION,
                Numbers.brief(hours),
                resized(base, 1, store -> store.energyMwh() > 0 ? hours * store.powerMw() / store.energyMwh() : 1));
    }

    private static Case resized(Case base, double powerFactor, ToDoubleFunction<Store> energyFactor) {
        Map<String, Double> firstLevelsMwh = new HashMap<>(base.firstLevelsMwh());
        List<Store> stores = new ArrayList<>(base.grid().stores());
        for (int index : base.holdings().stores()) {
            Store store = stores.get(index);
            double factor = energyFactor.applyAsDouble(store);
            Budget cycling = store.cycling();
            stores.set(
                    index,
                    new Store(
                            store.id(),
                            store.bus(),
                            store.owner(),
                            powerFactor * store.powerMw(),
                            factor * store.energyMwh(),
                            store.chargeEfficiency(),
                            store.dischargeEfficiency(),
                            factor * store.initialMwh(),
                            new Budget(factor * cycling.mwh(), cycling.periodIntervals())));
            firstLevelsMwh.computeIfPresent(store.id(), (id, mwh) -> factor * mwh);
        }
        return new Case(
                base.marketOf(base.grid().units(), base.grid().demands(), stores),
                base.horizon(),
                base.holdings(),
                base.limits(),
                firstLevelsMwh);
    }

    /** Limits change and reactances do not, so flows divide as before. */
    static Variant ofTransmission(Case base, double factor) {
        Market market = base.market();
        Network old = market.network();
        Network network = new Network(
                old.busIds(),
                old.zoneIds(),
                old.referenceBus(),
                old.circuits().stream()
                        .map(it -> new Circuit(
                                it.id(),
                                it.from(),
                                it.to(),
                                it.susceptanceMwPerRad(),
                                it.shiftRad(),
                                factor * it.minMw(),
                                factor * it.maxMw(),
                                factor * it.emergencyMw(),
                                it.contingency(),
                                it.lossPerMw2()))
                        .toList(),
                old.ties().stream()
                        .map(it -> new Tie(it.id(), it.from(), it.to(), factor * it.minMw(), factor * it.maxMw()))
                        .toList(),
                old.gates().stream()
                        .map(it -> new Flowgate(
                                it.kind(),
                                it.id(),
                                it.outage(),
                                it.terms(),
                                factor * it.minMw(),
                                factor * it.maxMw(),
                                it.hurdlePerMwh()))
                        .toList(),
                old.sites());
        Snapshot grid = base.grid();
        return new Variant(
                Kind.TRANSMISSION,
                Numbers.brief(factor),
                base.with(Market.of(
                        new Snapshot(grid.axis(), network, grid.units(), grid.demands(), grid.stores()),
                        market.powerFlow(),
                        market.security().map(it -> new Contingencies(network, market.powerFlow())),
                        market.rules(),
                        market.reserves())));
    }

    /** The owner's stores move to a bus, where it has the generators that stand there and no others. */
    static Variant atBus(Case base, int bus, Owner owner) {
        Snapshot grid = base.grid();
        List<Store> stores = new ArrayList<>(grid.stores());
        for (int index : base.holdings().stores()) {
            Store it = stores.get(index);
            stores.set(
                    index,
                    new Store(
                            it.id(),
                            bus,
                            it.owner(),
                            it.powerMw(),
                            it.energyMwh(),
                            it.chargeEfficiency(),
                            it.dischargeEfficiency(),
                            it.initialMwh(),
                            it.cycling()));
        }
        Market market = base.marketOf(grid.units(), grid.demands(), stores);
        return new Variant(
                Kind.BUS,
                grid.network().busIds().get(bus),
                new Case(
                        market,
                        base.horizon(),
                        owner.holdings(market.grid(), unit -> unit.bus() == bus),
                        base.limits(),
                        base.firstLevelsMwh()));
    }
}
