package org.tieline.clearing.market;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.tieline.grid.Duty;
import org.tieline.grid.Dynamics;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;

/**
 * All that one interval hands to the next, by unit and by store. Its arrays are never changed.
 *
 * @param hoursInStatus how long a unit has been on or off; NaN if it may begin either way
 * @param outputMw NaN if not known, as is {@code levelMwh}
 * @param usedMwh of each unit's budget, in the period of the last interval; as {@code drawnMwh} is of each store's
 *     cycles
 */
public record SystemState(
        boolean[] on,
        double[] hoursInStatus,
        double[] outputMw,
        double[] usedMwh,
        double[] levelMwh,
        double[] drawnMwh) {
    public static SystemState initial(Snapshot grid) {
        int count = grid.units().size();
        SystemState state = new SystemState(
                new boolean[count],
                new double[count],
                new double[count],
                new double[count],
                grid.stores().stream().mapToDouble(Store::initialMwh).toArray(),
                new double[grid.stores().size()]);
        for (int index = 0; index < count; index++) {
            Unit unit = grid.units().get(index);
            double statusH = unit.dynamics().initialStatusH();
            double initialMw = unit.dynamics().initialMw();
            if (Double.isNaN(statusH) && !Double.isNaN(initialMw)) {
                statusH = initialMw != 0 || unit.duty().apply(0) == Duty.ON
                        ? Double.POSITIVE_INFINITY
                        : Double.NEGATIVE_INFINITY;
            }
            state.on[index] = statusH > 0;
            state.hoursInStatus[index] = Math.abs(statusH);
            state.outputMw[index] = statusH < 0 ? 0 : initialMw;
        }
        return state;
    }

    /** Units and stores may begin as suits, and budgets are whole. */
    public static SystemState unknown(Snapshot grid) {
        int units = grid.units().size();
        int stores = grid.stores().size();
        IntFunction<double[]> unknown =
                count -> DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
        return new SystemState(
                new boolean[units],
                unknown.apply(units),
                unknown.apply(units),
                new double[units],
                unknown.apply(stores),
                new double[stores]);
    }

    public boolean isKnown(int unit) {
        return !Double.isNaN(hoursInStatus[unit]);
    }

    /** The state at the end of an interval. Storage output is positive when it discharges. */
    public SystemState after(
            Snapshot grid, int interval, boolean[] nowOn, double[] nowMw, double[] storageMw, double[] levels) {
        double hours = grid.axis().stepHours();
        SystemState next = new SystemState(
                nowOn, new double[on.length], nowMw, new double[on.length], levels, new double[levels.length]);
        for (int unit = 0; unit < on.length; unit++) {
            double beforeH = nowOn[unit] == on[unit] ? hoursInStatus[unit] : 0;
            next.hoursInStatus[unit] = isKnown(unit) ? beforeH + hours : Double.POSITIVE_INFINITY;
            next.usedMwh[unit] =
                    (grid.units().get(unit).budget().startsAt(interval) ? 0 : usedMwh[unit]) + hours * nowMw[unit];
        }
        for (int index = 0; index < levels.length; index++) {
            Store store = grid.stores().get(index);
            next.drawnMwh[index] = (store.cycling().startsAt(interval) ? 0 : drawnMwh[index])
                    + hours * Math.max(0, storageMw[index]) / store.dischargeEfficiency();
        }
        return next;
    }

    /** Whether going from this state to a status starts (1) or stops (-1) a unit. */
    public int change(int unit, boolean nowOn) {
        return isKnown(unit) ? Boolean.compare(nowOn, on[unit]) : 0;
    }

    /** What it costs to go from this state to a status. */
    public double changeCost(Dynamics dynamics, int unit, boolean nowOn) {
        int change = change(unit, nowOn);
        return change > 0 ? dynamics.startCost(hoursInStatus[unit]) : change < 0 ? dynamics.shutDownCost() : 0;
    }
}
