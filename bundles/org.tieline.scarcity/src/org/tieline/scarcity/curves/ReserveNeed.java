package org.tieline.scarcity.curves;

import org.tieline.adequacy.exact.OutageTable;

/**
 * The distribution of the power that reserve has to replace within its response time.
 *
 * @param tail of what comes on top of {@code leastMw}
 */
public record ReserveNeed(double leastMw, OutageTable.Tail tail) {
    /** Keeps a chance that equals the cut-off, such as one sample in a hundred, from missing it by rounding. */
    private static final double TIE = 1 + 1e-9;

    public double chanceAbove(double mw) {
        return Math.min(1, tail.shortChance(mw - leastMw));
    }

    public double expectedMwAbove(double mw) {
        return tail.unservedMw(mw - leastMw);
    }

    /** The least reserve, from 0 upward, that is exceeded with no more than a chance. */
    double coveringMw(double chance) {
        int step = 0;
        while (tail.beyond()[step] > chance * TIE) {
            step++;
        }
        return Math.max(0, leastMw + step * tail.stepMw());
    }
}
