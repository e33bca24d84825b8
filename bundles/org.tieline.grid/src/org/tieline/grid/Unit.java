package org.tieline.grid;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * A generator.
 *
 * @param fuel empty text if there is none
 * @param minMw the least output while it is on; never above {@code maxMw}
 * @param out whether an outage, or an availability of 0, leaves it nothing to produce or consume with
 * @param selfCommitted whether its owner, and not the market, has decided that it runs
 */
public record Unit(
        String id,
        int bus,
        String owner,
        String fuel,
        boolean renewable,
        Profile minMw,
        Profile maxMw,
        CostCurve cost,
        Combustion combustion,
        IntFunction<CommitmentStatus> duty,
        IntPredicate out,
        boolean selfCommitted,
        OperatingLimits dynamics,
        Budget budget)
        implements Attached {
    /** The mean at full output; 0 if no rate is stated. {@link Co2Rates} tells whether that is known. */
    public double co2TPerMwh() {
        CostCurve co2 = combustion.co2TPerH();
        double mw = maxMw.at(0);
        return co2.isProportional() || mw <= 0 ? co2.marginalPerMwh(0, 0, 0) : co2.perHour(0, mw) / mw;
    }

    /** The limit that applies to its output as things are; 0 while it is off. */
    public double availableMw(int interval) {
        return duty.apply(interval) == CommitmentStatus.OFF ? 0 : maxMw.at(interval);
    }

    /** Whether its limits, and so its duty, and its offer are known to be the same in all intervals. */
    public boolean isSteady() {
        return minMw.isConstant() && maxMw.isConstant() && cost.isConstant();
    }

    public Unit withOffer(
            Profile leastMw, Profile mostMw, IntFunction<CommitmentStatus> state, IntPredicate lost, CostCurve curve) {
        return new Unit(
                id,
                bus,
                owner,
                fuel,
                renewable,
                leastMw,
                mostMw,
                curve,
                combustion,
                state,
                lost,
                selfCommitted,
                dynamics,
                budget);
    }

    /** With no ramps, starts or budget to link its intervals. */
    public Unit withoutDynamics() {
        return withoutRampsOrStarts(Budget.NONE);
    }

    public Unit withoutRampsOrStarts(Budget energy) {
        OperatingLimits free = OperatingLimits.ofRamps(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
        return new Unit(
                id,
                bus,
                owner,
                fuel,
                renewable,
                minMw,
                maxMw,
                cost,
                combustion,
                duty,
                out,
                selfCommitted,
                free,
                energy);
    }
}
