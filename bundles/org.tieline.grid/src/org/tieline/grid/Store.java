package org.tieline.grid;

/**
 * A storage unit. Power is measured at the bus, and energy in the store.
 *
 * @param cycling the limit on the energy drawn from the store
 */
public record Store(
        String id,
        int bus,
        String owner,
        double powerMw,
        double energyMwh,
        double chargeEfficiency,
        double dischargeEfficiency,
        double initialMwh,
        Budget cycling)
        implements Attached {

    public Store withBus(int other) {
        return new Store(
                id, other, owner, powerMw, energyMwh, chargeEfficiency, dischargeEfficiency, initialMwh, cycling);
    }

    public Store withOperation(double startMwh, Budget limit) {
        return new Store(id, bus, owner, powerMw, energyMwh, chargeEfficiency, dischargeEfficiency, startMwh, limit);
    }

    /** Its initial level and its limit on cycling grow with its energy. */
    public Store withSizeTimes(double power, double energy) {
        Budget limit = new Budget(energy * cycling.mwh(), cycling.periodIntervals());
        return new Store(
                id,
                bus,
                owner,
                power * powerMw,
                energy * energyMwh,
                chargeEfficiency,
                dischargeEfficiency,
                energy * initialMwh,
                limit);
    }
}
