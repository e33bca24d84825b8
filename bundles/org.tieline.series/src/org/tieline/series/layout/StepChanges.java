package org.tieline.series.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/** Finds that a file goes over from one step to another, as AEMO's did from 30 to 5 minutes in October 2021. */
final class StepChanges {

    private static final Set<Long> USUAL_MINUTES = Set.of(1L, 5L, 10L, 15L, 30L, 60L);
    private static final int LEAST_RUN = 3;

    private StepChanges() {}

    /**
     * Gives each record its start and its length, if the step changes.
     *
     * @return the steps in order of time; none if there is only one
     */
    static List<Long> apply(Records records, long[] timesMs, boolean ends) {
        long[] runMs = runs(timesMs);
        List<Long> steps =
                LongStream.of(runMs).filter(it -> it > 0).distinct().boxed().toList();
        long finestMs = steps.stream().mapToLong(it -> it).min().orElse(1);
        if (steps.size() < 2 || steps.stream().anyMatch(it -> it % finestMs != 0)) {
            return List.of();
        }
        for (int record = 0; record < records.count(); record++) {
            int at = Arrays.binarySearch(timesMs, records.roughMs(record));
            int own = ends ? at - 1 : at;
            int other = ends ? at : at - 1;
            boolean inside = own >= 0 && own < runMs.length;
            long spanMs = inside ? runMs[own] : 0;
            // At an end of the file, or beside a gap, a row is as long as its neighbour.
            if (spanMs == 0
                    && other >= 0
                    && other < runMs.length
                    && (!inside || timesMs[own + 1] - timesMs[own] >= runMs[other])) {
                spanMs = runMs[other];
            }
            spanMs = Math.max(spanMs, finestMs);
            records.move(record, ends ? -spanMs : 0, (int) spanMs);
        }
        return steps;
    }

    /**
     * For each distance between two times, the step of the run that it is in, or 0. A run lasts a day or reaches an end
     * of the file: a few missing rows are gaps.
     */
    private static long[] runs(long[] timesMs) {
        long[] runMs = new long[Math.max(0, timesMs.length - 1)];
        int first = 0;
        while (first < runMs.length) {
            long stepMs = timesMs[first + 1] - timesMs[first];
            int end = first + 1;
            while (end < runMs.length && timesMs[end + 1] - timesMs[end] == stepMs) {
                end++;
            }
            boolean lasting = first == 0 || end == runMs.length || (end - first) * stepMs >= Stamp.DAY_MS;
            if (lasting
                    && end - first >= LEAST_RUN
                    && stepMs % 60_000 == 0
                    && USUAL_MINUTES.contains(stepMs / 60_000)) {
                Arrays.fill(runMs, first, end, stepMs);
            }
            first = end;
        }
        return runMs;
    }
}
