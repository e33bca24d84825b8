package org.tieline.grid;

import java.util.OptionalDouble;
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
        OptionalDouble statedCo2TPerMwh,
        IntFunction<CommitmentStatus> duty,
        IntPredicate out,
        boolean selfCommitted,
        OperatingLimits dynamics,
        Budget budget)
        implements Attached {
    /** What a carbon price is paid on: 0 if no rate is stated. {@link Co2Rates} tells whether that is known. */
    public double co2TPerMwh() {
        return statedCo2TPerMwh.orElse(0);
    }

    /** The limit that applies to its output as things are; 0 while it is off. */
    public double availableMw(int interval) {
        return duty.apply(interval) == CommitmentStatus.OFF ? 0 : maxMw.at(interval);
    }

    /** Whether its limits, and so its duty, and its offer are known to be the same in all intervals. */
    public boolean isSteady() {
        return minMw.isConstant() && maxMw.isConstant() && cost.perMwh().isConstant();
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
                statedCo2TPerMwh,
                state,
                lost,
                selfCommitted,
                dynamics,
                budget);
    }

    /** With no ramps, starts or budget to link its intervals. */
    public Unit withoutDynamics() {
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
                statedCo2TPerMwh,
                duty,
                out,
                selfCommitted,
                free,
                Budget.NONE);
    }
}
