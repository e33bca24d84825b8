package org.tieline.forecasting.patterns;

import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.tieline.forecasting.settings.Segments;
import org.tieline.series.TimeAxis;

/** The chances of going from one pattern to another in one interval, and their products (Heo 2015, 3.26 and 3.27). */
public final class Transitions {
    private static final List<String> SEASONS = List.of("Dec-Feb", "Mar-May", "Jun-Aug", "Sep-Nov");
    private static final String ALL = "all";

    private final TimeAxis axis;
    private final Segments segments;
    private final Map<Key, SortedMap<Integer, Integer>> counts = new HashMap<>();

    /** What a row of a matrix rests on. Where one was never seen, the next stands in for it. */
    public enum Basis {
        SEGMENT,
        TIME_OF_DAY,
        ANY_TIME,
        NEVER_LEFT
    }

    /** A row of a matrix. What it is not told apart by is "all". */
    public record Key(String dayType, String season, String time, int from) {}

    /** @param counts by the pattern reached */
    public record Row(Basis basis, SortedMap<Integer, Integer> counts) {
        public int total() {
            return counts.values().stream().mapToInt(Integer::intValue).sum();
        }
    }

    /**
     * The chance of each pattern in an interval.
     *
     * @param standIn the share of the last step that went through rows never seen in their own segment
     */
    public record Outlook(SortedMap<Integer, Double> chances, double standIn) {
        public static Outlook certain(int pattern) {
            return new Outlook(new TreeMap<>(Map.of(pattern, 1.0)), 0);
        }

        public int likeliest() {
            return Collections.max(chances.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }

        public double chance(IntPredicate patterns) {
            return chances.entrySet().stream()
                    .filter(it -> patterns.test(it.getKey()))
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
        }
    }

    /** @param patterns by interval of the axis */
    public Transitions(TimeAxis axis, Segments segments, int[] patterns) {
        this.axis = axis;
        this.segments = segments;
        for (int interval = 0; interval + 1 < patterns.length; interval++) {
            for (Key key : new HashSet<>(keys(interval, patterns[interval]))) {
                counts.computeIfAbsent(key, it -> new TreeMap<>()).merge(patterns[interval + 1], 1, Integer::sum);
            }
        }
    }

    /** In the order of {@link Basis}. */
    private List<Key> keys(int interval, int from) {
        ZonedDateTime time = axis.time(interval);
        String dayType = time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? "weekend" : "weekday";
        String clock = time.toLocalTime().toString();
        return List.of(
                new Key(
                        segments == Segments.BOTH || segments == Segments.DAY_TYPE ? dayType : ALL,
                        segments == Segments.BOTH || segments == Segments.SEASON
                                ? SEASONS.get(time.getMonthValue() % 12 / 3)
                                : ALL,
                        clock,
                        from),
                new Key(ALL, ALL, clock, from),
                new Key(ALL, ALL, ALL, from));
    }

    /** From a pattern in an interval to the next interval. */
    public Row row(int interval, int from) {
        List<Key> keys = keys(interval, from);
        for (int at = 0; at < keys.size(); at++) {
            SortedMap<Integer, Integer> seen = counts.get(keys.get(at));
            if (seen != null) {
                return new Row(Basis.values()[at], seen);
            }
        }
        return new Row(Basis.NEVER_LEFT, new TreeMap<>(Map.of(from, 1)));
    }

    /** The rows of each segment and time of day that were seen. */
    public SortedMap<Key, Row> seenRows() {
        SortedMap<Key, Row> rows = new TreeMap<>(Comparator.comparing(Key::dayType)
                .thenComparingInt((Key key) -> SEASONS.indexOf(key.season()))
                .thenComparing(Key::time)
                .thenComparingInt(Key::from));
        counts.forEach((key, seen) -> {
            if (segments == Segments.NONE
                    ? !key.time().equals(ALL)
                    : !(key.dayType().equals(ALL) && key.season().equals(ALL))) {
                rows.put(key, new Row(Basis.SEGMENT, seen));
            }
        });
        return rows;
    }

    /** The outlooks for so many intervals after one whose pattern is known. */
    public List<Outlook> after(int interval, int pattern, int steps) {
        List<Outlook> outlooks = new ArrayList<>();
        Outlook outlook = Outlook.certain(pattern);
        for (int step = 0; step < steps; step++) {
            outlook = next(interval + step, outlook);
            outlooks.add(outlook);
        }
        return outlooks;
    }

    private Outlook next(int interval, Outlook now) {
        SortedMap<Integer, Double> chances = new TreeMap<>();
        double standIn = 0;
        for (Map.Entry<Integer, Double> from : now.chances().entrySet()) {
            Row row = row(interval, from.getKey());
            double perCount = from.getValue() / row.total();
            row.counts().forEach((to, count) -> chances.merge(to, perCount * count, Double::sum));
            standIn += row.basis() == Basis.SEGMENT ? 0 : from.getValue();
        }
        return new Outlook(chances, standIn);
    }
}
