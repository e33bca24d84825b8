package org.tieline.clearing.market;

import java.util.function.BiFunction;
import org.tieline.grid.Budget;
import org.tieline.grid.Snapshot;

/** An amount of energy that links intervals, of the unit or the store with an index. */
public record EnergyAccount(Kind kind, int index) {
    /** @param budget by index, the limit on what is counted in each period */
    public record Kind(SystemState.Carried mwh, BiFunction<Snapshot, Integer, Budget> budget) {}

    public double mwh(SystemState state) {
        return state.get(kind.mwh())[index];
    }

    public Budget budget(Snapshot grid) {
        return kind.budget().apply(grid, index);
    }
}
