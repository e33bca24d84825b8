package org.tieline.clearing.market;

import org.tieline.grid.Duty;

/** What the stage before has planned, in the intervals of the stage that follows it. */
public interface Guide {
    Guide NONE = new Guide() {};

    /** {@code FREE} where the stage that follows may decide. It answers for any interval, past the plan's end too. */
    default Duty duty(int unit, int interval) {
        return Duty.FREE;
    }

    /** What a store holds at the start of an interval; NaN if there is no plan. */
    default double levelMwh(int store, int interval) {
        return Double.NaN;
    }

    /** How much of its budget a unit has used by the end of an interval; NaN if there is no plan. */
    default double usedMwh(int unit, int interval) {
        return Double.NaN;
    }
}
