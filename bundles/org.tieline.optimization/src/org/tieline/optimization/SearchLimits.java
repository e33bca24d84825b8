package org.tieline.optimization;

import java.util.function.BooleanSupplier;

/**
 * When an integer search stops.
 *
 * @param gap the share of the cost by which a solution may lie above the proven bound
 * @param deadlineNs on the clock of {@code System.nanoTime}
 * @param nodes the most nodes of the search tree; unlike time, this limit gives the same result on every run
 */
public record SearchLimits(double gap, long deadlineNs, int nodes, BooleanSupplier cancelled) {
    /** As near to the optimum as solvers' tolerances allow. */
    public static final double NO_GAP = 1e-8;

    private static final double LONGEST_S = 1e9;

    public static SearchLimits of(double gap, double seconds, BooleanSupplier cancelled) {
        return new SearchLimits(
                Math.max(NO_GAP, gap),
                System.nanoTime() + (long) (Math.min(seconds, LONGEST_S) * 1e9),
                Integer.MAX_VALUE,
                cancelled);
    }

    public static SearchLimits exact(BooleanSupplier cancelled) {
        return of(0, LONGEST_S, cancelled);
    }

    public double secondsLeft() {
        return (deadlineNs - System.nanoTime()) / 1e9;
    }

    public boolean isOver() {
        return secondsLeft() <= 0 || cancelled.getAsBoolean();
    }

    public SearchLimits withGap(double otherGap) {
        return with(Math.max(NO_GAP, otherGap), nodes);
    }

    public SearchLimits with(double otherGap, int otherNodes) {
        return new SearchLimits(otherGap, deadlineNs, otherNodes, cancelled);
    }

    public SearchLimits untilFirstSolution() {
        return of(Double.MAX_VALUE, LONGEST_S, cancelled);
    }
}
