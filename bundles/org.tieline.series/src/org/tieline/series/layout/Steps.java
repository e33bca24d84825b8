package org.tieline.series.layout;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the rhythm of a set of times. */
final class Steps {
    private Steps() {}

    /** Sorts the array, and returns its values once each. */
    static long[] distinct(long[] values) {
        Arrays.sort(values);
        int count = 0;
        for (long value : values) {
            if (count == 0 || value != values[count - 1]) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    /**
     * The commonest distance between sorted times, so that neither a gap nor a stray row sets it. One time gets an
     * hour.
     */
    static long usualMs(long[] sortedMs) {
        return sortedMs.length < 2
                ? Stamp.HOUR_MS
                : commonest(IntStream.range(1, sortedMs.length)
                        .mapToLong(at -> sortedMs[at] - sortedMs[at - 1])
                        .toArray());
    }

    /** The least of those that are equally common. Sorts the array. */
    static long commonest(long[] values) {
        Arrays.sort(values);
        long best = values[0];
        int longest = 0;
        int run = 0;
        for (int at = 0; at < values.length; at++) {
            run = at > 0 && values[at] == values[at - 1] ? run + 1 : 1;
            if (run > longest) {
                longest = run;
                best = values[at];
            }
        }
        return best;
    }
}
