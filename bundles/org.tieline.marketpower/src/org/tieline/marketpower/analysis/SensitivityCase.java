package org.tieline.marketpower.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.marketpower.market.StrategicMarket;

/** The case with one thing changed, at a point of a sweep or a bus of the screen. */
public record SensitivityCase(SensitivityCase.Kind kind, String label, StrategicMarket study) {
    /** What is changed. */
    public enum Kind {
        POWER,
        DURATION,
        TRANSMISSION,
        BUS
    }

    /** All the owner's stores grow alike, to this power together. */
    static SensitivityCase ofPower(StrategicMarket base, double powerMw) {
        double factor = powerMw
                / Aggregate.sum(
                        base.holdings().stores(),
                        it -> base.grid().stores().get(it).powerMw());
        return new SensitivityCase(Kind.POWER, Numbers.brief(powerMw), resized(base, factor, store -> factor));
    }

    static SensitivityCase ofDuration(StrategicMarket base, double hours) {
        return new SensitivityCase(
                Kind.DURATION,
                Numbers.brief(hours),
                resized(base, 1, store -> store.energyMwh() > 0 ? hours * store.powerMw() / store.energyMwh() : 1));
    }

    private static StrategicMarket resized(
            StrategicMarket base, double powerFactor, ToDoubleFunction<Store> energyFactor) {
        Map<String, Double> firstLevelsMwh = new HashMap<>(base.firstLevelsMwh());
        List<Store> stores = new ArrayList<>(base.grid().stores());
        for (int index : base.holdings().stores()) {
            Store store = stores.get(index);
            double factor = energyFactor.applyAsDouble(store);
            stores.set(index, store.withSizeTimes(powerFactor, factor));
            firstLevelsMwh.computeIfPresent(store.id(), (id, mwh) -> factor * mwh);
        }
        return new StrategicMarket(
                base.marketOf(base.grid().units(), base.grid().demands(), stores),
                base.horizon(),
                base.holdings(),
                base.limits(),
                firstLevelsMwh);
    }

    static SensitivityCase ofTransmission(StrategicMarket base, double factor) {
        Market market = base.market();
        Network network = market.network().withLimitsTimes(factor);
        return new SensitivityCase(
                Kind.TRANSMISSION,
                Numbers.brief(factor),
                base.with(market.withGrid(base.grid().withNetwork(network))));
    }

    /** The owner's stores move to a bus, where it has the generators that stand there and no others. */
    static SensitivityCase atBus(StrategicMarket base, int bus, Owner owner) {
        Snapshot grid = base.grid();
        List<Store> stores = new ArrayList<>(grid.stores());
        base.holdings()
                .stores()
                .forEach(index -> stores.set(index, stores.get(index).withBus(bus)));
        Market market = base.marketOf(grid.units(), grid.demands(), stores);
        return new SensitivityCase(
                Kind.BUS,
                grid.network().busIds().get(bus),
                new StrategicMarket(
                        market,
                        base.horizon(),
                        owner.holdings(market.grid(), unit -> unit.bus() == bus),
                        base.limits(),
                        base.firstLevelsMwh()));
    }
}
