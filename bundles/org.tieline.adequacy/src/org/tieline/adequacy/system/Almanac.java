package org.tieline.adequacy.system;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;
import org.tieline.series.TimeAxis;

/** The day, month and weather year of each interval, by the clocks of the model's time zone. */
public final class Almanac {
    public static final int MONTHS = 12;
    public static final int HOURS = 24;
    public static final double DAYS_PER_YEAR = 365.25;

    private final TimeAxis axis;
    private final int years;
    private final int[] days;
    private final byte[] months;
    private final byte[] hours;

    public Almanac(TimeAxis axis, int years) {
        this.axis = axis;
        this.years = years;
        this.days = new int[axis.count()];
        this.months = new byte[axis.count()];
        this.hours = new byte[axis.count()];
        long firstDay = axis.start().toLocalDate().toEpochDay();
        for (int interval = 0; interval < axis.count(); interval++) {
            ZonedDateTime time = axis.time(interval);
            days[interval] = (int) (time.toLocalDate().toEpochDay() - firstDay);
            months[interval] = (byte) (time.getMonthValue() - 1);
            hours[interval] = (byte) time.getHour();
        }
    }

    public TimeAxis axis() {
        return axis;
    }

    public int years() {
        return years;
    }

    public int dayCount() {
        return days[days.length - 1] + 1;
    }

    /** From 0, as are months, hours and years. */
    public int day(int interval) {
        return days[interval];
    }

    public LocalDate date(int day) {
        return axis.start().toLocalDate().plusDays(day);
    }

    public boolean isWeekday(int day) {
        return date(day).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
    }

    public int month(int interval) {
        return months[interval];
    }

    public int hour(int interval) {
        return hours[interval];
    }

    /** The years are equal parts of the period, to the day. */
    public int year(int interval) {
        return (int) ((long) days[interval] * years / dayCount());
    }

    /** The months that the period touches. */
    public int[] monthsCovered() {
        return IntStream.range(0, axis.count())
                .map(this::month)
                .distinct()
                .sorted()
                .toArray();
    }
}
