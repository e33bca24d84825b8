package org.tieline.clearing.market;

import org.tieline.grid.CommitmentStatus;

/** What the stage before has planned, in the intervals of the stage that follows it. */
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

    /** Whether the plan was made on the series that the stage which follows has in an interval. */
    default boolean foresaw(int interval) {
        return true;
    }
}
