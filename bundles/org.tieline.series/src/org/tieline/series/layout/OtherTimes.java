package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.base.Wording;
import org.tieline.series.layout.TimeReader.Label;
import org.tieline.series.table.TableReader;

/** Checks the columns of times that are not used against the one that is: each should keep its distance from it. */
final class OtherTimes {

    private static final int MOST_DISTANCES = 1000;

    private final Layout layout;
    private final boolean monthFirst;

    /** By column and distance: the number of rows, and the first line. */
    private final Map<ColumnProfile, Map<Long, long[]>> distances = new LinkedHashMap<>();

    OtherTimes(Layout layout, boolean monthFirst) {
        this.layout = layout;
        this.monthFirst = monthFirst;
        layout.otherTimes().forEach(it -> distances.put(it, new HashMap<>()));
    }

    /** Takes the table's current row, and returns its label. */
    Label check(TableReader table, Label label) {
        distances.forEach((column, seen) -> {
            Stamp stamp = column.parse(table.row().text(column.index()));
            int day = stamp == null ? Stamp.NONE : monthFirst ? stamp.monthFirst() : stamp.dayFirst();
            if (stamp != null && day != Stamp.NONE && seen.size() < MOST_DISTANCES) {
                long ms = (long) day * Stamp.DAY_MS
                        + Math.max(0, stamp.timeMs())
                        - offsetMs(stamp.offsetS())
                        - label.clockMs()
                        - label.elapsedMs()
                        + offsetMs(label.offsetS());
                seen.computeIfAbsent(ms, it -> new long[] {0, table.row().line()})[0]++;
            }
        });
        return label;
    }

    private static long offsetMs(int offsetS) {
        return offsetS == Stamp.NONE ? 0 : offsetS * 1000L;
    }

    List<String> findings() {
        List<String> findings = new ArrayList<>();
        distances.forEach((column, seen) -> {
            ColumnProfile used = layout.timeColumns().get(0);
            long usualMs = seen.entrySet().stream()
                    .max(Comparator.comparingLong(it -> it.getValue()[0]))
                    .map(Map.Entry::getKey)
                    .orElse(0L);
            // A clock may move by an hour, and a step may change between a start and an end.
            boolean clock = !(Layout.isInstant(column) && Layout.isInstant(used));
            boolean pair = Layout.saysEnding(column) != Layout.saysEnding(used);
            List<long[]> off = seen.entrySet().stream()
                    .filter(it -> {
                        long ms = Math.abs(it.getKey() - usualMs);
                        return ms > 0 && !(clock && ms == Stamp.HOUR_MS) && !(pair && ms < Stamp.HOUR_MS);
                    })
                    .map(Map.Entry::getValue)
                    .toList();
            if (!off.isEmpty()) {
                findings.add("The column " + column.label() + " disagrees with those times in "
                        + Wording.count(off.stream().mapToLong(it -> it[0]).sum(), "row") + ", first in line "
                        + off.stream().mapToLong(it -> it[1]).min().orElseThrow() + ". Check which is right.");
            }
        });
        return findings;
    }
}
