package org.tieline.retail.billing;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.series.TimeAxis;

/** A study's intervals on the clock of its zone. An interval divides an hour, and lies within one. */
public final class LocalCalendar {
    private final TimeAxis axis;
    private final List<LocalDateTime> times;
    private final List<BillingMonth> months;

    /** @param prorate whether a part of a month pays only its share of the monthly charges */
    public LocalCalendar(TimeAxis axis, boolean prorate) {
        this.axis = axis;
        this.times = Tabulate.list(axis.count(), it -> axis.time(it).toLocalDateTime());
        this.months = all()
                .cut(it -> times.get(it).getMonth() != times.get(it - 1).getMonth())
                .stream()
                .map(span -> month(span, prorate))
                .toList();
    }

    private BillingMonth month(Span span, boolean prorate) {
        YearMonth name = YearMonth.from(time(span.first()));
        double days = Aggregate.sum(
                daysOf(span),
                day -> day.length() * hours() / hoursOf(time(day.first()).toLocalDate()));
        return new BillingMonth(name, span, days, prorate ? days / name.lengthOfMonth() : 1);
    }

    private double hoursOf(LocalDate day) {
        ZoneId zone = axis.start().getZone();
        return Duration.between(day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone))
                        .toMinutes()
                / 60.0;
    }

    public TimeAxis axis() {
        return axis;
    }

    public Span all() {
        return new Span(0, axis.count());
    }

    /** The length of an interval. */
    public double hours() {
        return axis.stepHours();
    }

    public LocalDateTime time(int interval) {
        return times.get(interval);
    }

    public List<BillingMonth> months() {
        return months;
    }

    /** How many years of monthly bills there are. */
    public double billedYears() {
        return Aggregate.sum(months, BillingMonth::share) / 12;
    }

    public List<Span> daysOf(Span span) {
        return span.cut(it -> time(it).getDayOfMonth() != time(it - 1).getDayOfMonth());
    }

    /** Windows of so many minutes, counted from each midnight. */
    public List<Span> windowsOf(Span span, int minutes) {
        return span.cut(it -> (60 * time(it).getHour() + time(it).getMinute()) % minutes == 0);
    }
}
