package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Columns that each hold one part of the day, such as "HE 1" to "HE 24".
 *
 * @param firstNumber the number or the minute that labels the first of them
 * @param stepMs 0 if their count does not show it
 * @param prefix what stands before the numbers, by {@link Headings#key}
 */
record HourColumns(List<ColumnProfile> columns, int firstNumber, int stepMs, String prefix) {
    private static final Pattern NUMBERED =
            Pattern.compile("(he|hb|h|hr|hour|hour_ending|hour_beginning|p|period)?_?(\\d{1,4})");
    private static final Set<Integer> PARTS_OF_A_DAY = Set.of(24, 25, 48, 50, 96, 100, 144, 288, 1440);

    static Optional<HourColumns> among(List<ColumnProfile> all) {
        List<ColumnProfile> numbered = all.stream()
                .filter(it -> NUMBERED.matcher(it.key()).matches())
                .sorted(Comparator.comparing(HourColumns::numberOf))
                .toList();
        if (numbered.size() < 2) {
            return clockTimes(all);
        }
        String prefix = numbered.get(0).key().replaceFirst("_?\\d+$", "");
        List<Integer> numbers = numbered.stream().map(HourColumns::numberOf).toList();
        int first = numbers.get(0);
        boolean hours = prefix.equals("he") || prefix.equals("hb") || prefix.startsWith("hour");
        if (first > 1 || !IntStream.range(0, numbers.size()).allMatch(at -> numbers.get(at) == first + at)) {
            return Optional.empty();
        }
        return hours || PARTS_OF_A_DAY.contains(numbers.size())
                ? Optional.of(
                        new HourColumns(numbered, first, hours ? Stamp.HOUR_MS : stepOfDayWith(numbers.size()), prefix))
                : Optional.empty();
    }

    private static Integer numberOf(ColumnProfile column) {
        return Integer.valueOf(column.key().replaceAll("\\D", ""));
    }

    private static Optional<HourColumns> clockTimes(List<ColumnProfile> all) {
        StampParser parser = new StampParser();
        List<ColumnProfile> columns = new ArrayList<>();
        List<Integer> ms = new ArrayList<>();
        for (ColumnProfile column : all) {
            Stamp stamp = parser.parse(column.heading());
            if (stamp != null && !stamp.hasDate()) {
                columns.add(column);
                ms.add(stamp.timeMs() == 0 && !ms.isEmpty() ? Stamp.DAY_MS : stamp.timeMs());
            }
        }
        int step = ms.size() < 2 ? 0 : ms.get(1) - ms.get(0);
        return step > 0
                        && ms.get(0) % step == 0
                        && ms.get(0) <= step
                        && IntStream.range(0, ms.size()).allMatch(at -> ms.get(at) == ms.get(0) + at * step)
                ? Optional.of(new HourColumns(columns, ms.get(0) / step, step, ""))
                : Optional.empty();
    }

    /** The length of the parts of a day that has so many, be it of 23, 24 or 25 hours; 0 if none fits. */
    static int stepOfDayWith(int parts) {
        return IntStream.of(1, 2, 4, 6, 12, 60)
                .filter(perHour -> parts % perHour == 0 && Math.abs(parts / perHour - 24) <= 1)
                .map(perHour -> Stamp.HOUR_MS / perHour)
                .findFirst()
                .orElse(0);
    }
}
