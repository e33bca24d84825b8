package org.tieline.adequacy.sampling;

import java.util.Arrays;
import org.tieline.adequacy.system.PowerSystem;

/** What is lost in each interval of one block. */
final class Outages {
    private final double[][] plantMw;
    private final double[][] reservoirMw;

    /** A bit for each interval. */
    private final int[] cutPaths;

    private int anyCut;

    Outages(PowerSystem system) {
        plantMw = new double[system.areas().size()][OutageSpells.BLOCK_INTERVALS];
        reservoirMw = new double[system.reservoirs().size()][OutageSpells.BLOCK_INTERVALS];
        cutPaths = new int
                [system.corridors().stream().mapToInt(it -> it.paths().size()).sum()];
    }

    void clear() {
        for (double[] row : plantMw) {
            Arrays.fill(row, 0);
        }
        for (double[] row : reservoirMw) {
            Arrays.fill(row, 0);
        }
        Arrays.fill(cutPaths, 0);
        anyCut = 0;
    }

    double[] plantMw(int area) {
        return plantMw[area];
    }

    double[] reservoirMw(int reservoir) {
        return reservoirMw[reservoir];
    }

    /** Paths are counted through all corridors. */
    void cut(int path, int start, int end) {
        for (int interval = start; interval < end; interval++) {
            cutPaths[path] |= bit(interval);
        }
        anyCut |= cutPaths[path];
    }

    boolean isCut(int path, int interval) {
        return (cutPaths[path] & bit(interval)) != 0;
    }

    boolean isAnyCut(int interval) {
        return (anyCut & bit(interval)) != 0;
    }

    private static int bit(int interval) {
        return 1 << interval % OutageSpells.BLOCK_INTERVALS;
    }
}
