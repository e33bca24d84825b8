package org.tieline.series.layout;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.tieline.base.InputException;
import org.tieline.series.layout.TimeReader.Label;
import org.tieline.series.table.ReadOption;

/** Turns clock times into the instants at which intervals start. */
final class Instants {
    /** For an empty row in the hour that spring skips. */
    static final long SKIPPED = Long.MIN_VALUE;

    private final Records records;
    private final ZoneId zone;
    private final ZoneRules rules;
    private final long stepMs;
    private final boolean ends;
    private final boolean hourEnding;
    /** By group: the instants near a change of the clocks that it already has. */
    private final Map<Integer, Set<Long>> taken = new HashMap<>();

    /**
     * @param ends whether labels are the ends of intervals
     * @param hourEnding whether labels are starts that were worked out from numbered ends
     */
    Instants(Records records, ZoneId zone, long stepMs, boolean ends, boolean hourEnding) {
        this.records = records;
        this.zone = zone;
        this.rules = zone.getRules();
        this.stepMs = stepMs;
        this.ends = ends;
        this.hourEnding = hourEnding;
    }

    long[] startsMs(Groups groups) {
        long[] starts = new long[records.count()];
        // Of an hour that a file has twice, the earlier comes first, unless the file runs backwards.
        boolean backwards = records.roughMs(0) > records.roughMs(starts.length - 1);
        for (int at = 0; at < starts.length; at++) {
            int record = backwards ? starts.length - 1 - at : at;
            starts[record] = startMs(record, groups.ofRecord()[record]);
        }
        return starts;
    }

    private long startMs(int record, int group) {
        Label label = records.label(record);
        long startClockMs = label.clockMs() - (ends ? stepMs : 0);
        if (label.offsetS() != Stamp.NONE) {
            return startClockMs - label.offsetS() * 1000L + label.elapsedMs();
        }
        long[] candidates = instantsMs(startClockMs, label.elapsedMs());
        if (ends || hourEnding && candidates.length == 0) {
            // Around a change of the clocks, some files label an end by the old clock and some by the new.
            long lengthMs = ends ? stepMs : Stamp.HOUR_MS;
            long[] byEnd = instantsMs(startClockMs + lengthMs, label.elapsedMs() - lengthMs);
            candidates = Arrays.equals(candidates, byEnd)
                    ? candidates
                    : LongStream.concat(LongStream.of(candidates), LongStream.of(byEnd))
                            .distinct()
                            .sorted()
                            .toArray();
        }
        if (candidates.length == 0 || records.isEmpty(record) && instantsMs(startClockMs, 0).length == 0) {
            if (records.isEmpty(record)) {
                return SKIPPED;
            }
            throw new InputException(
                    records.place(record),
                    clock(label.clockMs()) + " does not exist in " + zone
                            + ", where the clocks go forward then. Give each time its offset, or name the zone of the"
                            + " file's clock with "
                            + ReadOption.TIME_ZONE.offer("ZONE")
                            + "; one that keeps standard time is written as -05:00.");
        }
        return candidates.length == 1 ? candidates[0] : choose(candidates, label, group);
    }

    private long choose(long[] candidates, Label label, int group) {
        Set<Long> own = taken.computeIfAbsent(group, it -> new HashSet<>());
        for (int at = 0; at < candidates.length - 1 && !label.repeated(); at++) {
            if (own.add(candidates[at])) {
                return candidates[at];
            }
        }
        own.add(candidates[candidates.length - 1]);
        return candidates[candidates.length - 1];
    }

    /** None in the hour that spring skips, and two in the one that autumn repeats. */
    private long[] instantsMs(long clockMs, long laterMs) {
        List<ZoneOffset> offsets = rules.getValidOffsets(clock(clockMs));
        long[] instants = new long[offsets.size()];
        for (int at = 0; at < instants.length; at++) {
            instants[at] = clockMs - offsets.get(at).getTotalSeconds() * 1000L + laterMs;
        }
        return instants;
    }

    private static LocalDateTime clock(long clockMs) {
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(clockMs, 1000), Math.floorMod(clockMs, 1000) * 1_000_000, ZoneOffset.UTC);
    }
}
