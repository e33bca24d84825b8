package org.tieline.adequacy.system;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.series.TimeAxis;

/** The day, month and weather year of each interval, by the clocks of the model's time zone. */
public final class StudyCalendar {
    public static final int MONTHS = 12;
    public static final int HOURS = 24;
    public static final double DAYS_PER_YEAR = 365.25;
    public static final int DAYS_PER_WEEK = 7;

    private final TimeAxis axis;
    private final int years;
    private final int[] yearStarts;
    private final int[] days;
    private final byte[] months;
    private final byte[] hours;

    public StudyCalendar(TimeAxis axis, int years) {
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
        this.yearStarts = IntStream.range(0, years)
                .map(followsCalendar() ? this::anniversary : this::equalPart)
                .toArray();
    }

    /** Years of 52 weeks, or of 365 days each, fall behind the calendar and are of one length. */
    private boolean followsCalendar() {
        Duration gap =
                Duration.between(axis.end(), axis.start().plusYears(years)).abs();
        boolean ofOneLength = Math.round(axis.count() * axis.stepHours() / HOURS) % years == 0;
        return gap.toDays() < (ofOneLength ? 1 : DAYS_PER_WEEK);
    }

    private int anniversary(int year) {
        ZonedDateTime start = axis.start().plusYears(year);
        return firstInterval(interval -> !axis.time(interval).isBefore(start));
    }

    private int equalPart(int year) {
        return firstInterval(interval -> (long) days[interval] * years / dayCount() >= year);
    }

    private int firstInterval(IntPredicate reached) {
        int low = 0;
        for (int high = axis.count() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (reached.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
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

    /** Years of the calendar start on the period's anniversaries. Others are equal parts of it, to the day. */
    public int year(int interval) {
        int found = Arrays.binarySearch(yearStarts, interval);
        return found >= 0 ? found : -found - 2;
    }

    public LocalDate firstDate(int year) {
        return date(days[yearStarts[year]]);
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
