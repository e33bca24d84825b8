package org.tieline.io.plexos;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.OptionalDouble;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.series.Times;

/**
 * One value of a property, with what limits it. Text that does not apply is empty.
 *
 * @param to the end of its time, which is no part of it
 * @param file a path, or {@link #OBJECT} and the name of a Data File
 * @param unread why it cannot be worked out, as where it rests on a Variable
 */
record Datum(
        String property,
        int band,
        double value,
        String unit,
        LocalDateTime from,
        LocalDateTime to,
        String pattern,
        String file,
        String scenario,
        String unread,
        Place place) {
    /** Marks the name of an object, as the workbook does. */
    static final String OBJECT = "{Object}";

    static final String EXPRESSION = "Variables, escalators, conditions and actions are not read.";

    static Datum plain(String property, double value, Place place) {
        return new Datum(property, 1, value, "", LocalDateTime.MIN, LocalDateTime.MAX, "", "", "", "", place);
    }

    boolean isDated() {
        return !from.equals(LocalDateTime.MIN) || !to.equals(LocalDateTime.MAX);
    }

    static LocalDateTime dateFrom(String text, Place place) {
        return text.isEmpty() ? LocalDateTime.MIN : time(text, place);
    }

    /** A Date To without a time of day takes in that day. */
    static LocalDateTime dateTo(String text, Place place) {
        if (text.isEmpty()) {
            return LocalDateTime.MAX;
        }
        LocalDateTime time = time(text, place);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.plusDays(1) : time.plusSeconds(1);
    }

    /** A date as text or as a spreadsheet's day number. PLEXOS has no time zones, so an offset is dropped. */
    static LocalDateTime time(String text, Place place) {
        try {
            OptionalDouble day = Numbers.parse(text);
            return day.isPresent()
                    ? day(day.getAsDouble())
                    : Times.parse(text.replaceFirst("(?<=:\\d\\d)(Z|[+-]\\d\\d:\\d\\d)$", ""), ZoneOffset.UTC, null)
                            .toLocalDateTime();
        } catch (DateTimeException e) {
            throw new InputException(place, String.valueOf(e.getMessage()));
        }
    }

    private static LocalDateTime day(double number) {
        if (number < 0 || number > 3e6) {
            throw new DateTimeException(Numbers.brief(number) + " is not the number of a day. Correct it.");
        }
        return LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(number * 86_400));
    }
}
