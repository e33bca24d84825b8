package org.tieline.clearing.market;

import java.util.function.ToIntFunction;

/** A result that has a number for each of some elements in each interval. A feature declares its own beside these. */
public final class Quantity {
    /** By bus, before any cap; NaN in an island where any price would do. */
    public static final Quantity PRICE_PER_MWH = byBus();
    /** 1 while a unit is off. Where all are on, it then takes no room. */
    public static final Quantity OFF = byUnit();

    public static final Quantity OUTPUT_MW = byUnit();
    /** By load: fixed demand less shortage, plus accepted bids. */
    public static final Quantity SERVED_MW =
            new Quantity(market -> market.demands().size());

    public static final Quantity UNSERVED_MW = new Quantity(SERVED_MW.size);
    /** By connection of the network. */
    public static final Quantity FLOW_MW = new Quantity(market ->
            market.network().circuits().size() + market.network().ties().size());
    /** The interval's share of the solver's objective, as money. */
    public static final Quantity OBJECTIVE = new Quantity(market -> 1);

    private final ToIntFunction<Market> size;

    public Quantity(ToIntFunction<Market> size) {
        this.size = size;
    }

    public static Quantity byBus() {
        return new Quantity(market -> market.network().busCount());
    }

    public static Quantity byUnit() {
        return new Quantity(market -> market.units().size());
    }

    public int size(Market market) {
        return size.applyAsInt(market);
    }
}
