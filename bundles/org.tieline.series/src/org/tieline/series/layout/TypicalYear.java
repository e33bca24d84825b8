package org.tieline.series.layout;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.series.table.ReadOption;

/** A year of weather whose twelve months come from different years. */
final class TypicalYear {

    private static final int LEAST_ROWS = 8000;

    private TypicalYear() {}

    /**
     * Moves all months into one year, if they are such a year.
     *
     * @return a sentence that says so
     */
    static Optional<String> apply(Records records, boolean ends, Optional<ZonedDateTime> start) {
        int[] years = new int[12];
        boolean leapDay = false;
        for (int record = 0; record < records.count(); record++) {
            LocalDate day = dayOf(records, record, ends);
            int month = day.getMonthValue() - 1;
            if (records.count() < LEAST_ROWS || years[month] != 0 && years[month] != day.getYear()) {
                return Optional.empty();
            }
            years[month] = day.getYear();
            leapDay |= month == 1 && day.getDayOfMonth() == 29;
        }
        // Twelve months in a row, such as July to June, go back by one year once.
        int[] jumps = IntStream.range(1, 12)
                .map(it -> years[it] - years[it - 1])
                .filter(it -> it != 0)
                .toArray();
        if (IntStream.of(years).anyMatch(it -> it == 0) || jumps.length == 0 || Arrays.equals(jumps, new int[] {-1})) {
            return Optional.empty();
        }
        int year = start.map(ZonedDateTime::getYear).orElse(leapDay ? 2000 : 2001);
        return Optional.of(moveTo(year, records, ends, leapDay)
                + (start.isEmpty()
                        ? " That year is only a label; choose one with " + ReadOption.START.offer("2030-01-01") + "."
                        : ""));
    }

    private static String moveTo(int year, Records records, boolean ends, boolean leapDay) {
        boolean leap = LocalDate.of(year, 1, 1).isLeapYear();
        if (leapDay && !leap) {
            throw new InputException(
                    records.place(),
                    "It is a typical year with a 29 February, which " + year + " lacks. Name a leap year in "
                            + ReadOption.START.offer("2028-01-01") + ".");
        }
        for (int record = 0; record < records.count(); record++) {
            LocalDate day = dayOf(records, record, ends);
            records.move(
                    record,
                    (day.withYear(year).toEpochDay() - day.toEpochDay()) * Stamp.DAY_MS,
                    records.label(record).spanMs());
        }
        return "Its months come from different years, so it is taken as a typical year, and put in " + year + "."
                + (leap && !leapDay ? " It has no 29 February." : "");
    }

    private static LocalDate dayOf(Records records, int record, boolean ends) {
        return LocalDate.ofEpochDay(Math.floorDiv(records.label(record).clockMs() - (ends ? 1 : 0), Stamp.DAY_MS));
    }
}
