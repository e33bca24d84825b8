package org.tieline.grid;

/** A storage unit. Power is measured at the bus, and energy in the store. */
public record Store(
        String id,
        int bus,
        String owner,
        double powerMw,
        double energyMwh,
        double chargeEfficiency,
        double dischargeEfficiency,
        double initialMwh)
        implements Attached {}
