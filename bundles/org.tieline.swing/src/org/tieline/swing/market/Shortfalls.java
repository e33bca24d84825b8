package org.tieline.swing.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.swing.offers.SeriesView;

/** Puts into words what a market lacks. */
public final class Shortfalls {
    /** Less than this is rounding. */
    public static final double NIL_MW = 1e-4;

    private static final int MOST_STRETCHES = 12;

    private Shortfalls() {}

    public static String marketName(SeriesView view) {
        return view == SeriesView.DAY_AHEAD ? "day-ahead market" : "real-time market";
    }

    /** Empty if it has all the reserve that it wants. */
    public static Optional<String> ofReserve(ContractSchedule plan) {
        int count = plan.need().minutes();
        List<String> parts = Stream.of(
                        amounts("Missing upward", count, minute -> plan.missingMw(1, minute)),
                        amounts("Missing downward", count, minute -> plan.missingMw(-1, minute)),
                        amounts("Missing contingency reserve", count, plan::missingContingencyMw))
                .flatMap(Optional::stream)
                .toList();
        ReserveCorridor asked = plan.need().corridor();
        if (parts.isEmpty() && Math.max(asked.up() - plan.widest(1), asked.down() - plan.widest(-1)) < 1e-6) {
            return Optional.empty();
        }
        return Optional.of(
                "The " + marketName(plan.need().view()) + " cannot buy all its reserve. " + String.join(" ", parts)
                        + " The widest corridor that can be met is " + percent(plan.widest(-1)) + " down and "
                        + percent(plan.widest(1))
                        + " up, of the " + percent(asked.down()) + " and " + percent(asked.up()) + " asked for.");
    }

    /** Rounded down, so that asking for it succeeds. */
    private static String percent(double share) {
        return Numbers.brief(Math.floor(share * 1e5 + 1e-3) / 1e3) + "%";
    }

    /** "Heading: 5 MW in minute 3, 20 MW in minutes 7 to 9." Empty if the amount is always nil. */
    public static Optional<String> amounts(String heading, int count, IntToDoubleFunction byMinuteMw) {
        double[] mw = Tabulate.doubles(count, byMinuteMw);
        List<String> stretches = new ArrayList<>();
        int first = 0;
        while (first < count) {
            int end = first + 1;
            if (mw[first] > NIL_MW) {
                while (end < count && mw[end] > NIL_MW) {
                    end++;
                }
                DoubleSummaryStatistics range = Arrays.stream(mw, first, end).summaryStatistics();
                stretches.add((range.getMax() - range.getMin() > NIL_MW ? "up to " : "") + Numbers.brief(range.getMax())
                        + " MW in " + (end == first + 1 ? "minute " + end : "minutes " + (first + 1) + " to " + end));
            }
            first = end;
        }
        int more = stretches.size() - MOST_STRETCHES;
        return stretches.isEmpty()
                ? Optional.empty()
                : Optional.of(heading + ": "
                        + stretches.stream().limit(MOST_STRETCHES).collect(Collectors.joining(", "))
                        + (more > 0 ? ", and " + more + " more." : "."));
    }
}
