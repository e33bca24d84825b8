package org.tieline.series;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;

/** Turns a column of times into an axis, and refuses gaps, repeats and disorder. */
final class TimeColumnReader {
    private final ZoneId zone;
    private final LongStream.Builder epochMs = LongStream.builder();
    private final LongStream.Builder lines = LongStream.builder();
    private @Nullable ZonedDateTime previous;

    TimeColumnReader(ZoneId zone) {
        this.zone = zone;
    }

    void add(String text, Place place) {
        ZonedDateTime before = previous;
        ZonedDateTime time;
        try {
            time = Times.parse(text, zone, before);
            epochMs.add(time.toInstant().toEpochMilli());
        } catch (DateTimeException e) {
            throw new InputException(place.in("column 'time'"), String.valueOf(e.getMessage()));
        }
        if (before != null
                && time.toInstant().toEpochMilli() <= before.toInstant().toEpochMilli()) {
            throw new InputException(
                    place,
                    Times.format(time) + " does not come after " + Times.format(before)
                            + ". Sort the rows and remove repeats; if the clocks go back here, give each time its"
                            + " offset.");
        }
        lines.add(place.line());
        previous = time;
    }

    /** The step is the shortest between two rows. A single row is given an hour. */
    TimeAxis toAxis(Place file) {
        long[] ms = epochMs.build().toArray();
        if (ms.length == 0) {
            throw new InputException(file, "There are headings but no rows. Add rows, or remove the file.");
        }
        long stepMs = IntStream.range(1, ms.length)
                .mapToLong(row -> ms[row] - ms[row - 1])
                .min()
                .orElse(3_600_000);
        TimeAxis axis = new TimeAxis(Instant.ofEpochMilli(ms[0]).atZone(zone), Duration.ofMillis(stepMs), ms.length);
        for (int row = 1; row < ms.length; row++) {
            if (ms[row] - ms[row - 1] != stepMs) {
                throw new InputException(
                        file.atLine(lines.build().toArray()[row]),
                        "The series have no row for " + axis.label(row) + ", though their step is "
                                + Times.describe(axis.step())
                                + ". Add the row; if the clocks go forward here, give each time its offset.");
            }
        }
        return axis;
    }
}
