package org.tieline.adequacy.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.adequacy.system.LoadUncertaintySteps;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.base.Aggregate;

/** PJM's model of the weekday peaks of each week, as in Lavin (2021), section 3.2. */
final class WeeklyPeaks {
    private static final LoadUncertaintySteps STEPS = LoadUncertaintySteps.of(21, 4.2);
    private static final int LAST_WEEK = 51;
    private static final int MONTHS_PER_SEASON = 3;

    private final double[] netMw;
    private final StudyCalendar almanac;

    /** The intervals of the weekday peaks, by week of the year and then by year. */
    private final Map<Integer, Map<Integer, List<Integer>>> peaks = new TreeMap<>();

    private WeeklyPeaks(StudyCalendar almanac, double[] netMw) {
        this.almanac = almanac;
        this.netMw = netMw;
        Map<Integer, Integer> peakByDay = new TreeMap<>();
        Map<Integer, Integer> firstDayByYear = new TreeMap<>();
        for (int interval = 0; interval < netMw.length; interval++) {
            peakByDay.merge(almanac.day(interval), interval, (a, b) -> netMw[b] > netMw[a] ? b : a);
            firstDayByYear.putIfAbsent(almanac.year(interval), almanac.day(interval));
        }
        peakByDay.forEach((day, interval) -> {
            int year = almanac.year(interval);
            int week = Math.min(LAST_WEEK, (day - firstDayByYear.getOrDefault(year, 0)) / StudyCalendar.DAYS_PER_WEEK);
            if (almanac.isWeekday(day)) {
                peaks.computeIfAbsent(week, it -> new TreeMap<>())
                        .computeIfAbsent(year, it -> new ArrayList<>())
                        .add(interval);
            }
        });
    }

    static NetLoad of(PowerSystem system, double[] netMw) {
        double[] meanMw = new double[netMw.length];
        Arrays.fill(meanMw, Double.NaN);
        NetLoad load = new NetLoad(
                meanMw,
                new double[netMw.length],
                STEPS,
                IntStream.range(0, netMw.length).toArray());
        WeeklyPeaks weeks = new WeeklyPeaks(system.almanac(), netMw);
        for (List<Map<Integer, List<Integer>>> season : weeks.seasons()) {
            // Each year's highest week of the season is pooled with the others' highest, and so on down.
            Map<Integer, List<List<Integer>>> byYear = new TreeMap<>();
            season.forEach(week -> week.forEach((year, days) ->
                    byYear.computeIfAbsent(year, it -> new ArrayList<>()).add(days)));
            Map<Integer, List<Integer>> byRank = new TreeMap<>();
            for (List<List<Integer>> year : byYear.values()) {
                year.sort(Comparator.comparingDouble(weeks::highestMw).reversed());
                for (int rank = 0; rank < year.size(); rank++) {
                    byRank.computeIfAbsent(rank, it -> new ArrayList<>()).addAll(year.get(rank));
                }
            }
            byRank.values().forEach(pool -> load.fit(pool, pool, system, netMw));
        }
        return load;
    }

    /** December to February, March to May, and so on. */
    private Collection<List<Map<Integer, List<Integer>>>> seasons() {
        Map<Integer, List<Map<Integer, List<Integer>>>> bySeason = new TreeMap<>();
        for (Map<Integer, List<Integer>> week : peaks.values()) {
            int month = almanac.month(week.values().iterator().next().get(0));
            bySeason.computeIfAbsent((month + 1) % StudyCalendar.MONTHS / MONTHS_PER_SEASON, it -> new ArrayList<>())
                    .add(week);
        }
        return bySeason.values();
    }

    private double highestMw(List<Integer> intervals) {
        return Aggregate.max(intervals, it -> netMw[it]);
    }
}
