package org.tieline.clearing.regions;

import org.eclipse.jdt.annotation.Nullable;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;

/**
 * Fixed demand by interval. Each series lies apart in memory, so reading several intervals of one costs little more
 * than reading one. Any thread may use it.
 */
final class DemandRows {
    private static final int INTERVALS_AT_ONCE = 16;

    private final Profile[] demandsMw;
    private final int intervalCount;
    private volatile @Nullable Block latest;

    private record Block(int first, double[][] rowsMw) {}

    DemandRows(Snapshot grid) {
        this.demandsMw = grid.demands().stream().map(Demand::fixedMw).toArray(Profile[]::new);
        this.intervalCount = grid.axis().count();
    }

    /** By demand. The array is not to be changed. */
    double[] mwAt(int interval) {
        int first = interval - interval % INTERVALS_AT_ONCE;
        Block block = latest;
        if (block == null || block.first() != first) {
            block = read(first);
            latest = block;
        }
        return block.rowsMw()[interval - first];
    }

    private Block read(int first) {
        double[][] rowsMw = new double[Math.min(INTERVALS_AT_ONCE, intervalCount - first)][demandsMw.length];
        for (int index = 0; index < demandsMw.length; index++) {
            Profile mw = demandsMw[index];
            for (int row = 0; row < rowsMw.length; row++) {
                rowsMw[row][index] = mw.at(first + row);
            }
        }
        return new Block(first, rowsMw);
    }
}
