package org.tieline.clearing.market;

import org.tieline.grid.CommitmentStatus;

/** What the stage before, or the long view, has planned, in the intervals of the stage that follows it. */
public interface EarlierSchedule {
    EarlierSchedule NONE = new EarlierSchedule() {};

    /** {@code FREE} where the stage that follows may decide. It answers for any interval, past the plan's end too. */
    default CommitmentStatus duty(int unit, int interval) {
        return CommitmentStatus.FREE;
    }

    /** What an account stands at by the end of an interval; NaN if there is no plan. */
    default double plannedMwh(EnergyAccount account, int interval) {
        return Double.NaN;
    }

    default WaterValue value(EnergyAccount account, int interval) {
        return WaterValue.NONE;
    }

    /** Whether it is that of an earlier stage, and not the long view or none. */
    default boolean isStage() {
        return false;
    }

    /** Hears the true state at the start of a window. */
    default void reach(int interval, SystemState state) {}

    /** The level of prices by which the long view's values are graded. */
    default double typicalPerMwh() {
        return 0;
    }

    /** The plan of the run that gave the prices, where that is not the one that gave the volumes. */
    default EarlierSchedule ofPricingRun() {
        return this;
    }

    /** The state at the start of an interval, moved by as much as that run has left the volumes by then. */
    default SystemState forPricingRun(int interval, SystemState state) {
        return state;
    }

    /** Whether the plan was made on the series that the stage which follows has in an interval. */
    default boolean foresaw(int interval) {
        return true;
    }
}
