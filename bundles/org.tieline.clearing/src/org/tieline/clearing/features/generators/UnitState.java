package org.tieline.clearing.features.generators;

import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.SystemState;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Unit;

/**
 * A unit between two intervals.
 *
 * @param statusH hours on if positive, hours off if negative, NaN if it may begin either way
 * @param outputMw NaN if not known
 */
public record UnitState(double statusH, double outputMw) {
    /** By unit: 1 where it starts and -1 where it stops. */
    public static final Quantity CHANGE = Quantity.byUnit();
    /** By unit: the fuel of its start. */
    public static final Quantity START_FUEL = Quantity.byUnit();
    /** By unit: the cost of its start or stop, as money, with fuel and carbon. */
    public static final Quantity CHANGE_COST = Quantity.byUnit();

    public static final SystemState.Carried OUTPUT_MW = SystemState.Carried.of(
            Quantity.OUTPUT_MW,
            grid -> Tabulate.doubles(
                    grid.units(),
                    unit -> initialStatusH(unit) < 0 ? 0 : unit.dynamics().initialMw()));
    public static final SystemState.Carried STATUS_H = new SystemState.Carried(
            grid -> Tabulate.doubles(grid.units(), UnitState::initialStatusH),
            Double.NaN,
            (beforeH, interval, volumes, unit) -> new UnitState(beforeH, 0)
                    .statusAfterH(volumes.isOn(unit), volumes.market().stepHours()));

    static UnitState of(SystemState state, int unit) {
        return new UnitState(state.get(STATUS_H)[unit], state.get(OUTPUT_MW)[unit]);
    }

    private static double initialStatusH(Unit unit) {
        OperatingLimits dynamics = unit.dynamics();
        if (!Double.isNaN(dynamics.initialStatusH()) || Double.isNaN(dynamics.initialMw())) {
            return dynamics.initialStatusH();
        }
        return dynamics.initialMw() != 0 || unit.duty().apply(0) == CommitmentStatus.ON
                ? Double.POSITIVE_INFINITY
                : Double.NEGATIVE_INFINITY;
    }

    private double statusAfterH(boolean nowOn, double hours) {
        double inStatusH = !isKnown() ? Double.POSITIVE_INFINITY : nowOn == isOn() ? inStatusH() + hours : hours;
        return nowOn ? inStatusH : -inStatusH;
    }

    boolean isKnown() {
        return !Double.isNaN(statusH);
    }

    boolean isOn() {
        return statusH > 0;
    }

    double inStatusH() {
        return Math.abs(statusH);
    }
}
