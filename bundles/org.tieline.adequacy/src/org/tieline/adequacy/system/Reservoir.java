package org.tieline.adequacy.system;

import org.tieline.grid.outages.ForcedOutageModel;

/**
 * A resource whose energy is limited: storage, a generator with a budget, or demand response. Energy is counted as it
 * would reach the grid, after the losses of discharging.
 *
 * @param supply what it could give if it had the energy
 * @param chargeMw 0 if it cannot charge from the grid
 * @param refillIntervals it is full again after each so many intervals; 0 for never
 */
public record Reservoir(
        Kind kind,
        Plant supply,
        double chargeMw,
        double roundTripShare,
        double energyMwh,
        double initialMwh,
        int refillIntervals)
        implements Resource {

    /** Only a generator can charge storage, and only storage can be charged. */
    public enum Kind {
        STORAGE,
        BUDGET,
        DEMAND_RESPONSE
    }

    /** Whether it is full again as an interval starts. */
    public boolean refillsAt(int interval) {
        return refillIntervals > 0 && interval % refillIntervals == 0;
    }

    @Override
    public String key() {
        return supply.key();
    }

    @Override
    public int area() {
        return supply.area();
    }

    @Override
    public double ratedMw() {
        return supply.ratedMw();
    }

    @Override
    public ForcedOutageModel failure() {
        return supply.failure();
    }

    @Override
    public Reservoir copy(String otherKey, int otherArea, double factor, ForcedOutageModel otherFailure) {
        return new Reservoir(
                kind,
                supply.copy(otherKey, otherArea, factor, otherFailure),
                factor * chargeMw,
                roundTripShare,
                factor * energyMwh,
                factor * initialMwh,
                refillIntervals);
    }
}
