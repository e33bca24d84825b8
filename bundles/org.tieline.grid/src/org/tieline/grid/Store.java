package org.tieline.grid;

import java.util.function.IntPredicate;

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
        Budget cycling,
        Reservoir reservoir)
        implements Attached {

    /**
     * What sets it apart from a plain battery.
     *
     * @param chargeMw NaN for its power
     * @param finalMwh NaN for its initial level
     * @param simultaneous whether it may charge and discharge at once
     * @param costPerMwh of what it discharges
     * @param lossPerH a share of its level
     */
    public record Reservoir(
            double chargeMw,
            double minMwh,
            double finalMwh,
            boolean cyclic,
            boolean freeEnd,
            boolean simultaneous,
            double costPerMwh,
            double lossPerH,
            Profile inflowMw,
            IntPredicate out) {
        public static final Reservoir NONE = new Reservoir(
                Double.NaN, 0, Double.NaN, false, false, false, 0, 0, Profile.constant(0), interval -> false);

        /** The share of its level that is left after some hours. */
        public double keptShare(double hours) {
            return lossPerH == 0 ? 1 : Math.pow(1 - lossPerH, hours);
        }

        /** Whether it cannot just return to its initial level in each window. */
        public boolean needsLongView() {
            return cyclic || freeEnd || !Double.isNaN(finalMwh) || !inflowMw.isZero();
        }
    }

    public double mostChargeMw(int interval) {
        return reservoir.out().test(interval) ? 0 : Double.isNaN(reservoir.chargeMw()) ? powerMw : reservoir.chargeMw();
    }

    public double mostDischargeMw(int interval) {
        return reservoir.out().test(interval) ? 0 : powerMw;
    }

    public Store withReservoir(Reservoir other) {
        return new Store(
                id, bus, owner, powerMw, energyMwh, chargeEfficiency, dischargeEfficiency, initialMwh, cycling, other);
    }

    /** A cyclic store whose level has been chosen. */
    public Store cyclingFrom(double levelMwh) {
        Reservoir own = reservoir;
        return withOperation(levelMwh, cycling)
                .withReservoir(new Reservoir(
                        own.chargeMw(),
                        own.minMwh(),
                        levelMwh,
                        false,
                        false,
                        own.simultaneous(),
                        own.costPerMwh(),
                        own.lossPerH(),
                        own.inflowMw(),
                        own.out()));
    }

    public Store withBus(int other) {
        return new Store(
                id,
                other,
                owner,
                powerMw,
                energyMwh,
                chargeEfficiency,
                dischargeEfficiency,
                initialMwh,
                cycling,
                reservoir);
    }

    public Store withOperation(double startMwh, Budget limit) {
        return new Store(
                id, bus, owner, powerMw, energyMwh, chargeEfficiency, dischargeEfficiency, startMwh, limit, reservoir);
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
                limit,
                reservoir);
    }
}
