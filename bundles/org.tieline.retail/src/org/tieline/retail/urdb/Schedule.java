package org.tieline.retail.urdb;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.JsonNode;
import org.tieline.retail.billing.Hours;
import org.tieline.retail.billing.Span;

/** The period of each hour of each month, on weekdays and at weekends, and the same in the words of {@link Hours}. */
record Schedule(List<int[]> weekdays, List<int[]> weekends) {
    private static final int HOURS = 24;

    static Schedule read(JsonNode weekdays, JsonNode weekends, int periodCount) {
        return new Schedule(table(weekdays, periodCount), table(weekends, periodCount));
    }

    /** Each month has one period throughout. */
    static Schedule byMonth(JsonNode months, int periodCount) {
        List<int[]> table = perMonth(months).stream()
                .map(it -> IntStream.generate(() -> period(it, periodCount))
                        .limit(HOURS)
                        .toArray())
                .toList();
        return new Schedule(table, table);
    }

    private static List<int[]> table(JsonNode months, int periodCount) {
        return perMonth(months).stream()
                .map(month -> exactly(month, HOURS, "hour").stream()
                        .mapToInt(it -> period(it, periodCount))
                        .toArray())
                .toList();
    }

    static List<JsonNode> perMonth(JsonNode list) {
        return exactly(list, Hours.MONTHS.size(), "month");
    }

    private static List<JsonNode> exactly(JsonNode list, int count, String each) {
        List<JsonNode> items = list.items();
        if (items.size() != count) {
            throw new InputException(
                    list.place(),
                    "It has " + Wording.count(items.size(), "entry") + ". Give " + count + ", one for each " + each
                            + ".");
        }
        return items;
    }

    private static int period(JsonNode entry, int periodCount) {
        double period = entry.number();
        if (period != Math.rint(period) || period < 0 || period >= periodCount) {
            throw new InputException(
                    entry.place(),
                    "The rate structure has no period " + Numbers.brief(period) + ". Use a whole number from 0 to "
                            + (periodCount - 1) + ".");
        }
        return (int) period;
    }

    /** When a period applies; empty if it never does. */
    Optional<String> when(int period) {
        Map<String, BitSet> monthsByDays = new LinkedHashMap<>();
        for (int month = 0; month < weekdays.size(); month++) {
            String working = hours(weekdays.get(month), period);
            String off = hours(weekends.get(month), period);
            for (String days :
                    working.equals(off) ? List.of(working) : List.of("weekdays " + working, "weekends " + off)) {
                if (days.matches(".*\\d")) {
                    monthsByDays.computeIfAbsent(days, it -> new BitSet()).set(month);
                }
            }
        }
        return monthsByDays.isEmpty()
                ? Optional.empty()
                : Optional.of(monthsByDays.entrySet().stream()
                        .map(it -> (months(it.getValue()) + " " + it.getKey()).replace(" 0-24", ""))
                        .collect(Collectors.joining("; ")));
    }

    private static String hours(int[] periods, int period) {
        BitSet hours = new BitSet();
        IntStream.range(0, HOURS).filter(it -> periods[it] == period).forEach(hours::set);
        return runs(hours).stream().map(it -> it.first() + "-" + it.end()).collect(Collectors.joining(" "));
    }

    static String months(BitSet months) {
        return runs(months).stream()
                .map(it -> Hours.MONTHS.get(it.first()) + (it.length() > 1 ? "-" + Hours.MONTHS.get(it.end() - 1) : ""))
                .collect(Collectors.joining(" "));
    }

    private static List<Span> runs(BitSet set) {
        return new Span(0, set.length())
                .cut(it -> set.get(it) != set.get(it - 1)).stream()
                        .filter(it -> set.get(it.first()))
                        .toList();
    }
}
