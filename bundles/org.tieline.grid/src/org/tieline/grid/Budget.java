package org.tieline.grid;

import java.util.Collections;
import java.util.List;

/**
 * A limit on an amount in each of a run of periods that begins with the study.
 *
 * @param mwh infinite if there is no limit
 * @param periodIntervals the length of each period or, where {@code starts} are given, of all together
 * @param starts the first interval of each period, in order; empty for periods of equal length
 */
public record Budget(double mwh, int periodIntervals, List<Integer> starts) {
    public static final Budget NONE = new Budget(Double.POSITIVE_INFINITY, 1);

    public Budget(double mwh, int periodIntervals) {
        this(mwh, periodIntervals, List.of());
    }

    public boolean limits() {
        return Double.isFinite(mwh);
    }

    public boolean startsAt(int interval) {
        return startOf(interval) == interval;
    }

    /** The first interval of the period that holds one. */
    public int startOf(int interval) {
        return starts.isEmpty() ? interval - interval % periodIntervals : starts.get(periodOf(interval));
    }

    /** The first interval after that period. */
    public int endOf(int interval) {
        if (starts.isEmpty()) {
            return (int) Math.min(Integer.MAX_VALUE, (long) startOf(interval) + periodIntervals);
        }
        int next = periodOf(interval) + 1;
        return next < starts.size() ? starts.get(next) : Math.max(periodIntervals, interval + 1);
    }

    private int periodOf(int interval) {
        int found = Collections.binarySearch(starts, interval);
        return found >= 0 ? found : -found - 2;
    }
}
