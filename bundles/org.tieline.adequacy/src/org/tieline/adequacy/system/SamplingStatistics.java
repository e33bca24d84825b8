package org.tieline.adequacy.system;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * What only sampling tells. Counts are over all samples, each of which is the whole period.
 *
 * @param eventsByArea events by their length in intervals
 * @param samplesByMwh samples with a shortfall by their unserved energy, rounded up to three digits
 */
public record SamplingStatistics(
        long samples,
        long shortSamples,
        SortedMap<Integer, Long> events,
        List<SortedMap<Integer, Long>> eventsByArea,
        SortedMap<Double, Long> samplesByMwh,
        SortedMap<Integer, Long> samplesByIntervals,
        List<SamplingStatistics.Step> convergence) {
    /** With fewer samples that have a shortfall, a standard error is itself a guess. */
    public static final int LEAST_SHORT_SAMPLES = 30;

    /** The estimate after so many samples. */
    public record Step(long samples, Estimate estimate) {}

    /** The share of an area's events that are no longer than so many intervals; NaN if it has none. */
    public double shareOfEventsWithin(int area, double intervals) {
        double within = 0;
        double all = 0;
        for (Map.Entry<Integer, Long> entry : eventsByArea.get(area).entrySet()) {
            all += entry.getValue();
            within += entry.getKey() <= intervals + 1e-9 ? entry.getValue() : 0;
        }
        return within / all;
    }
}
