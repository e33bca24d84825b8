package org.tieline.grid;

import java.util.function.IntFunction;

/**
 * A generator.
 *
 * @param fuel empty text if there is none
 * @param minMw the least output while it is on; never above {@code maxMw}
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
        double co2TPerMwh,
        IntFunction<Duty> duty,
        boolean selfCommitted,
        Dynamics dynamics,
        Budget budget)
        implements Attached {
    /** The limit that applies to its output as things are; 0 while it is off. */
    public double availableMw(int interval) {
        return duty.apply(interval) == Duty.OFF ? 0 : maxMw.at(interval);
    }

    /** Whether its limits, and so its duty, and its offer are known to be the same in all intervals. */
    public boolean isSteady() {
        return minMw.isConstant() && maxMw.isConstant() && cost.perMwh().isConstant();
    }
}
