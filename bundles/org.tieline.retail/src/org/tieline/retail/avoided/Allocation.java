package org.tieline.retail.avoided;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.retail.billing.LocalCalendar;
import org.tieline.retail.billing.Span;
import org.tieline.series.TimeAxis;

/** Lays a yearly cost on the hours of highest load (Lavin 2021, appendix A.3), in each year from the study's start. */
public final class Allocation {
    private static final int MINUTES_PER_HOUR = 60;

    private final LocalCalendar calendar;
    private final List<Year> years = new ArrayList<>();

    /** @param share how much of it the study covers */
    private record Year(Span span, double share) {}

    public Allocation(LocalCalendar calendar) {
        this.calendar = calendar;
        TimeAxis axis = calendar.axis();
        for (int first = 0; first < axis.count(); ) {
            ZonedDateTime next = axis.start().plusYears(years.size() + 1L);
            int whole = (int) Duration.between(axis.time(first), next).dividedBy(axis.step());
            Span span = new Span(first, Math.min(axis.count(), first + whole));
            years.add(new Year(span, (double) span.length() / whole));
            first = span.end();
        }
    }

    /** How many yearly costs the study bears. */
    public double years() {
        return Aggregate.sum(years, Year::share);
    }

    /** Equations A.1 and A.2. A load that never changes spreads the cost evenly. */
    public double[] byPeakFactors(double[] load, double costPerKwYear) {
        return perMwh(costPerKwYear, year -> {
            List<Span> hours = calendar.windowsOf(year, MINUTES_PER_HOUR);
            double[] loads = Tabulate.doubles(hours, it -> it.mean(load));
            double mean = DoubleStream.of(loads).average().orElseThrow();
            double deviation = Math.sqrt(DoubleStream.of(loads)
                    .map(it -> (it - mean) * (it - mean))
                    .average()
                    .orElseThrow());
            double peak = DoubleStream.of(loads).max().orElseThrow();
            Map<Span, Double> weights = new LinkedHashMap<>();
            for (int hour = 0; hour < loads.length; hour++) {
                weights.put(hours.get(hour), deviation == 0 ? 1 : Math.max(0, deviation - (peak - loads[hour])));
            }
            return weights;
        });
    }

    /** The highest hour of each of the highest days. Among equals the earlier counts. */
    public double[] byCoincidentPeaks(double[] load, double costPerKwYear, int days) {
        Comparator<Span> highestFirst =
                Comparator.comparingDouble((Span hour) -> -hour.mean(load)).thenComparingInt(Span::first);
        return perMwh(costPerKwYear, year -> {
            Map<Span, Double> weights = new LinkedHashMap<>();
            calendar.daysOf(year).stream()
                    .map(day -> Collections.min(calendar.windowsOf(day, MINUTES_PER_HOUR), highestFirst))
                    .sorted(highestFirst)
                    .limit(days)
                    .forEach(hour -> weights.put(hour, 1.0));
            return weights;
        });
    }

    private double[] perMwh(double costPerKwYear, Function<Span, Map<Span, Double>> weigher) {
        double[] perMwh = new double[calendar.axis().count()];
        for (Year year : years) {
            Map<Span, Double> weights = weigher.apply(year.span());
            double perMwAndWeight =
                    1000 * costPerKwYear * year.share() / Aggregate.sum(weights.values(), Double::doubleValue);
            weights.forEach((hour, weight) -> Arrays.fill(
                    perMwh, hour.first(), hour.end(), perMwAndWeight * weight / (hour.length() * calendar.hours())));
        }
        return perMwh;
    }
}
