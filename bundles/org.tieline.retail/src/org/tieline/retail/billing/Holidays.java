package org.tieline.retail.billing;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Wording;
import org.tieline.model.meta.BadValueException;

/** The days that a tariff does not count as working days. */
public final class Holidays {
    private Holidays() {}

    /**
     * Saturdays, Sundays and the days that the text names.
     *
     * @throws BadValueException naming the word that is not understood
     */
    public static Predicate<LocalDate> daysOff(@Nullable String text) {
        List<Predicate<LocalDate>> rules = Stream.of((text == null ? "" : text).split("[\\h\\s,;]+"))
                .filter(word -> !word.isEmpty())
                .map(Holidays::rule)
                .toList();
        return day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0
                || rules.stream().anyMatch(it -> it.test(day));
    }

    private static Predicate<LocalDate> rule(String word) {
        if (word.equalsIgnoreCase("nerc")) {
            return Holidays::isNerc;
        }
        try {
            if (word.matches("\\d\\d-\\d\\d")) {
                MonthDay yearly = MonthDay.parse("--" + word);
                return day -> MonthDay.from(day).equals(yearly);
            }
            return LocalDate.parse(word)::equals;
        } catch (DateTimeException e) {
            throw new BadValueException(Wording.quote(word)
                    + " is no holiday. Write a date as 2030-07-04, a yearly one as 12-25, or nerc.");
        }
    }

    /** A fixed holiday that falls on a Sunday is kept on the Monday. One on a Saturday does not move. */
    private static boolean isNerc(LocalDate day) {
        return switch (day.getMonth()) {
            case JANUARY -> isKept(day, 1);
            case MAY -> day.equals(day.with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY)));
            case JULY -> isKept(day, 4);
            case SEPTEMBER -> day.equals(day.with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY)));
            case NOVEMBER -> day.equals(day.with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY)));
            case DECEMBER -> isKept(day, 25);
            default -> false;
        };
    }

    private static boolean isKept(LocalDate day, int dayOfMonth) {
        return day.getDayOfMonth() == dayOfMonth
                || day.getDayOfMonth() == dayOfMonth + 1 && day.getDayOfWeek() == DayOfWeek.MONDAY;
    }
}
