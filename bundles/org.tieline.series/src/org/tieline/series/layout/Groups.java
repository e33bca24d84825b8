package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The series of a long table, which has several rows for each time. It uses as few columns as tell those rows apart,
 * since others, such as a status, change within a series.
 *
 * @param keys the positions, among the layout's keys, of the columns that name a group
 * @param ofRecord each record's group
 */
record Groups(List<Integer> keys, int[] ofRecord, List<String> names) {
    /** A column that tells fewer rows apart does so by chance, as in the hour that repeats. */
    private static final double LEAST_GAIN = 0.02;

    static Groups of(Records records, Layout layout) {
        Groups groups = by(List.of(), records);
        if (records.keyCount() == 0) {
            return groups;
        }
        long[] times = Steps.distinct(
                IntStream.range(0, records.count()).mapToLong(records::roughMs).toArray());
        int[] ranks = IntStream.range(0, records.count())
                .map(it -> Arrays.binarySearch(times, records.roughMs(it)))
                .toArray();
        // Names come before numbers, which serve only where names do not.
        List<Integer> candidates = IntStream.range(0, records.keyCount())
                .filter(key -> records.keyTexts(key).size() > 1)
                // Numbers name series only where most times repeat. A few rows that are there twice are a fault.
                .filter(key -> !layout.keys().get(key).holdsNumbers() || 2L * times.length <= records.count() + 1L)
                .boxed()
                .sorted(Comparator.comparing(key -> layout.keys().get(key).holdsNumbers()))
                .toList();
        int apart = times.length;
        while (apart < records.count()) {
            Groups best = groups;
            int mostApart = apart;
            for (int key : candidates) {
                Groups finer = by(
                        Stream.concat(groups.keys.stream(), Stream.of(key))
                                .sorted()
                                .toList(),
                        records);
                int count = groups.keys.contains(key) ? 0 : finer.countApart(ranks);
                if (count > mostApart && count - apart > LEAST_GAIN * records.count()) {
                    best = finer;
                    mostApart = count;
                }
            }
            if (best == groups) {
                break;
            }
            groups = best;
            apart = mostApart;
        }
        return groups;
    }

    private int countApart(int[] timeRanks) {
        return Steps.distinct(IntStream.range(0, timeRanks.length)
                        .mapToLong(it -> (long) ofRecord[it] << 32 | timeRanks[it])
                        .toArray())
                .length;
    }

    private static Groups by(List<Integer> keys, Records records) {
        int[] ofRecord = new int[records.count()];
        List<String> names = List.of("");
        for (int key : keys) {
            List<String> texts = records.keyTexts(key);
            Map<Long, Integer> finer = new HashMap<>();
            List<String> finerNames = new ArrayList<>();
            for (int record = 0; record < ofRecord.length; record++) {
                int code = records.keyCode(key, record);
                int group = finer.computeIfAbsent((long) ofRecord[record] * texts.size() + code, it -> finer.size());
                if (group == finerNames.size()) {
                    finerNames.add((names.get(ofRecord[record]) + " " + texts.get(code)).strip());
                }
                ofRecord[record] = group;
            }
            names = finerNames;
        }
        return new Groups(keys, ofRecord, names);
    }
}
