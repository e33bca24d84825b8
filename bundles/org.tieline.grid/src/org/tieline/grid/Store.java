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
        implements Attached {}
