package org.tieline.clearing.market;

import org.tieline.grid.Budget;
import org.tieline.grid.Snapshot;

/** An amount of energy that links intervals, of the unit or the store with an index. */
public record EnergyAccount(Kind kind, int index) {
    /** What is counted. */
    public enum Kind {
        /** What a unit has used of its budget in the period. */
        BUDGET,
        /** What has been drawn from a store in the period of its cycle limit. */
        CYCLES,
        /** What a store holds. */
        LEVEL
    }

    public double mwh(SystemState state) {
        return switch (kind) {
            case BUDGET -> state.usedMwh()[index];
            case CYCLES -> state.drawnMwh()[index];
            case LEVEL -> state.levelMwh()[index];
        };
    }

    /** A level has none. */
    public Budget budget(Snapshot grid) {
        return switch (kind) {
            case BUDGET -> grid.units().get(index).budget();
            case CYCLES -> grid.stores().get(index).cycling();
            case LEVEL -> Budget.NONE;
        };
    }
}
