package org.tieline.clearing.report;

import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.series.TimeAxis;

/** Sorts a stage's time into slots: the on-peak and the off-peak time of each month, by the model's clock. */
final class Periods {
    static final String ALL = "all";
    static final String ON_PEAK = "on-peak";
    static final String OFF_PEAK = "off-peak";

    private final List<YearMonth> months = new ArrayList<>();
    /** An interval longer than an hour is in each slot for the share of its hours that are. */
    private final int parts;

    private final int[] slotOfPart;
    private final double[] slotHours;
    private final Ledger ledger;
    private final ReportScope scope;

    /** A month or all months, on peak, off peak or both. */
    record Period(String month, String time, List<Integer> slots, double hours) {}

    Periods(Ledger ledger, ReportScope scope) {
        this.ledger = ledger;
        this.scope = scope;
        TimeAxis axis = ledger.outcome().axis();
        this.parts = (int) Math.ceil(axis.stepHours());
        this.slotOfPart = new int[axis.count() * parts];
        for (int part = 0; part < slotOfPart.length; part++) {
            ZonedDateTime time = axis.time(part / parts).plusSeconds(axis.step().getSeconds() * (part % parts) / parts);
            YearMonth month = YearMonth.of(time.getYear(), time.getMonth());
            if (months.lastIndexOf(month) < 0) {
                months.add(month);
            }
            slotOfPart[part] = 2 * months.lastIndexOf(month) + (scope.isPeak(time) ? 0 : 1);
        }
        this.slotHours = new double[2 * months.size()];
        for (int part = 0; part < slotOfPart.length; part++) {
            slotHours[slotOfPart[part]] += ledger.countedHours(part / parts) / parts;
        }
    }

    /** By slot: rates per hour, each interval counted for its length times its weight. */
    double[][] sum(int width, IntFunction<double[]> perHour) {
        double[][] sums = new double[slotHours.length][width];
        for (int interval = 0; interval < slotOfPart.length / parts; interval++) {
            double[] rates = perHour.apply(interval);
            for (int part = 0; part < parts; part++) {
                DenseAlgebra.addTo(
                        sums[slotOfPart[interval * parts + part]], ledger.countedHours(interval) / parts, rates);
            }
        }
        return sums;
    }

    Period whole(String time) {
        return period(ALL, time, slot -> true);
    }

    /** The whole study and, if it has several, each month. Those without any time are left out. */
    List<Period> all() {
        List<Period> all = new ArrayList<>();
        List<String> times = List.of(ALL, ON_PEAK, OFF_PEAK);
        times.forEach(time -> all.add(whole(time)));
        for (YearMonth month : months.size() > 1 ? months : List.<YearMonth>of()) {
            times.forEach(time -> all.add(
                    period(month.toString(), time, slot -> months.get(slot / 2).equals(month))));
        }
        return all.stream().filter(it -> it.hours() > 0).toList();
    }

    /** Empty if there is only one. */
    List<Period> months() {
        return all().stream()
                .filter(it -> !it.month().equals(ALL) && it.time().equals(ALL))
                .toList();
    }

    Period during(Period period, String time) {
        return period(period.month(), time, period.slots()::contains);
    }

    boolean isDivided() {
        return DoubleStream.of(slotHours).filter(it -> it > 0).count() > 1;
    }

    private Period period(String month, String time, IntPredicate within) {
        List<Integer> slots = IntStream.range(0, slotHours.length)
                .filter(slot ->
                        within.test(slot) && (time.equals(ALL) || time.equals(slot % 2 == 0 ? ON_PEAK : OFF_PEAK)))
                .boxed()
                .toList();
        return new Period(month, time, slots, Aggregate.sum(slots, slot -> slotHours[slot]));
    }

    String definition() {
        return "On peak is from " + scope.peakFromHour() + ":00 to " + scope.peakToHour()
                + ":00 on Monday to Friday, holidays included.";
    }
}
