package org.tieline.grid;

/**
 * A limit on energy in each of a run of equal periods that begins with the study.
 *
 * @param mwh infinite if there is no limit
 */
public record Budget(double mwh, int periodIntervals) {
    public static final Budget NONE = new Budget(Double.POSITIVE_INFINITY, 1);

    public boolean limits() {
        return Double.isFinite(mwh);
    }

    public boolean startsAt(int interval) {
        return interval % periodIntervals == 0;
    }
}
