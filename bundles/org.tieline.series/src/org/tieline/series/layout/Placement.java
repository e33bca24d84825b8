package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.TimeSeries;
import org.tieline.series.Times;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** Puts the records of one group on the axis, and deals with times that repeat or fall between the intervals. */
final class Placement {
    private final Records records;
    private final long[] startsMs;
    private final Rhythm rhythm;
    private final ReadOptions options;
    private boolean energy;
    /** By interval: the first record that starts with it or covers it, or -1. */
    private final int[] owners;

    private final Map<Integer, List<Integer>> duplicates = new TreeMap<>();
    private final Map<Integer, List<Integer>> strays = new TreeMap<>();

    /** @param name a series of the group, for messages */
    Placement(Records records, long[] startsMs, int[] members, Rhythm rhythm, ReadOptions options, String name) {
        this.records = records;
        this.startsMs = startsMs;
        this.rhythm = rhythm;
        this.options = options;
        this.owners = new int[rhythm.axis().count()];
        Arrays.fill(owners, -1);
        for (int record : members) {
            if (startsMs[record] != Instants.SKIPPED) {
                place(record, name);
            }
        }
    }

    private void place(int record, String name) {
        long sinceFirstMs = startsMs[record] - rhythm.firstMs();
        int first = (int) (sinceFirstMs / rhythm.stepMs());
        if (sinceFirstMs % rhythm.stepMs() != 0) {
            strays.computeIfAbsent(first, it -> new ArrayList<>()).add(record);
            return;
        }
        for (int interval = first; interval < Math.min(owners.length, first + lengthOf(record)); interval++) {
            int owner = owners[interval];
            // A row with no values, as files have for the hour that spring skips, competes with none.
            if (owner < 0 || records.isEmpty(owner) || records.isEmpty(record)) {
                owners[interval] = owner >= 0 && records.isEmpty(record) ? owner : record;
            } else if (options.get(ReadOption.DUPLICATES).isPresent()) {
                duplicates
                        .computeIfAbsent(interval, it -> new ArrayList<>(List.of(owner)))
                        .add(record);
            } else {
                throw new InputException(
                        records.place(record).in("series " + Wording.quote(name)),
                        rhythm.axis().label(interval) + " is there twice, first in line "
                                + records.place(owner).line()
                                + ". If the clocks change here, give " + ReadOption.TIME_ZONE.offer("ZONE")
                                + ". If a column tells the rows apart, head it hour_ending, period or name with --map."
                                + " If they truly repeat, remove one, or choose with "
                                + ReadOption.DUPLICATES.offer() + ".");
            }
        }
    }

    private int lengthOf(int record) {
        return rhythm.lengthOf(startsMs[record], records.label(record).spanMs());
    }

    /** One column of the group. */
    TimeSeries series(int column, Place origin, boolean isEnergy) {
        energy = isEnergy;
        double[] values = new double[owners.length];
        Arrays.setAll(values, interval -> owners[interval] < 0 ? Double.NaN : value(column, owners[interval]));
        duplicates.forEach((interval, twins) -> values[interval] = choose(column, twins));
        Map<Integer, String> faults = new HashMap<>();
        strays.forEach((interval, between) -> {
            if (options.is(ReadOption.MISALIGNED, "mean")) {
                values[interval] = meanByTime(column, interval, values[interval], between);
            } else if (!options.is(ReadOption.MISALIGNED, "drop")) {
                values[interval] = Double.NaN;
                faults.put(interval, strayFault(between.get(0)));
            }
        });
        return new TimeSeries(rhythm.axis(), values, origin, faults, repairs(), energy);
    }

    /** Energy is shared out over the intervals that a row covers. */
    private double value(int column, int record) {
        return records.value(column, record) / (energy ? lengthOf(record) : 1);
    }

    private double choose(int column, List<Integer> twins) {
        if (options.is(ReadOption.DUPLICATES, "mean")) {
            return twins.stream()
                    .mapToDouble(it -> value(column, it))
                    .filter(it -> !Double.isNaN(it))
                    .average()
                    .orElse(Double.NaN);
        }
        return value(column, twins.get(options.is(ReadOption.DUPLICATES, "first") ? 0 : twins.size() - 1));
    }

    /** Each reading holds until the next. Amounts of energy add up. */
    private double meanByTime(int column, int interval, double atStart, List<Integer> between) {
        TreeMap<Long, Double> readings = new TreeMap<>();
        long startMs = rhythm.firstMs() + interval * rhythm.stepMs();
        readings.put(startMs, atStart);
        between.forEach(it -> readings.put(startsMs[it], records.value(column, it)));
        readings.values().removeIf(it -> it.isNaN());
        if (readings.isEmpty() || energy) {
            return readings.values().stream().reduce(Double::sum).orElse(Double.NaN);
        }
        long endMs = startMs + rhythm.stepMs();
        double sum = 0;
        for (Map.Entry<Long, Double> reading : readings.entrySet()) {
            sum += reading.getValue()
                    * (Objects.requireNonNullElse(readings.higherKey(reading.getKey()), endMs) - reading.getKey());
        }
        return sum / (endMs - readings.firstKey());
    }

    private String strayFault(int record) {
        return "A row starts at " + Times.format(rhythm.at(startsMs[record])) + ", off the step of "
                + Times.describe(rhythm.axis().step()) + ". Correct it, or choose with " + ReadOption.MISALIGNED.offer()
                + ".";
    }

    /** What the user's rules did. */
    private String repairs() {
        List<String> sentences = new ArrayList<>();
        options.get(ReadOption.DUPLICATES)
                .filter(it -> !duplicates.isEmpty())
                .ifPresent(rule -> sentences.add(
                        "It had more than one value in " + where(duplicates) + "; the " + rule + " counts."));
        options.get(ReadOption.MISALIGNED)
                .filter(it -> !strays.isEmpty())
                .ifPresent(rule -> sentences.add("It had rows off its step in " + where(strays) + "; they are "
                        + (rule.equals("drop") ? "left out." : "averaged by time.")));
        return String.join(" ", sentences);
    }

    private String where(Map<Integer, List<Integer>> intervals) {
        return Wording.count(intervals.size(), "interval") + ", first at "
                + rhythm.axis().label(intervals.keySet().iterator().next());
    }
}
