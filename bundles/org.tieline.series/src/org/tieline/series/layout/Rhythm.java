package org.tieline.series.layout;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.LongStream;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;
import org.tieline.series.table.Limits;

/**
 * The regular intervals that a table's rows fall on.
 *
 * @param calendar the unit that each row covers where that has no fixed length; the axis is then finer
 */
record Rhythm(TimeAxis axis, long firstMs, long stepMs, Optional<ChronoUnit> calendar) {
    /** Gaps may make an axis this many times as long as the rows, or this long, whichever is more. */
    private static final int MOST_STRETCH = 100;

    private static final long FREE_VALUES = 20_000_000;

    /** @param statedStepMs 0 if the times have to show it */
    static Rhythm of(long[] startsMs, Records records, long statedStepMs, ZoneId zone, long seriesCount) {
        long[] times = Steps.distinct(
                LongStream.of(startsMs).filter(it -> it != Instants.SKIPPED).toArray());
        if (times.length == 0) {
            throw new InputException(records.place(), "There are headings but no rows. Add rows, or remove it.");
        }
        long stepMs = statedStepMs > 0 ? statedStepMs : Steps.usualMs(times);
        Optional<ChronoUnit> calendar = statedStepMs > 0 ? Optional.empty() : calendarOf(times, stepMs, zone);
        long endMs = times[times.length - 1];
        if (calendar.isPresent()) {
            stepMs = zone.getRules().isFixedOffset() ? Stamp.DAY_MS : Stamp.HOUR_MS;
            endMs = at(endMs, zone).plus(1, calendar.get()).toInstant().toEpochMilli() - 1;
        }
        for (int record = 0; record < startsMs.length; record++) {
            int spanMs = records.label(record).spanMs();
            endMs = spanMs > 0 && startsMs[record] != Instants.SKIPPED
                    ? Math.max(endMs, startsMs[record] + spanMs - 1)
                    : endMs;
        }
        long step = stepMs;
        long phaseMs = Steps.commonest(LongStream.of(times)
                .map(it -> Math.floorMod(it - times[0], step))
                .toArray());
        long firstMs = times[0] + (phaseMs == 0 ? 0 : phaseMs - stepMs);
        long count = (endMs - firstMs) / stepMs + 1;
        double held = (double) records.count() * records.columnCount();
        if (count > Limits.ROWS
                || (double) count * seriesCount
                        > Math.min(Limits.SERIES_VALUES, Math.max(FREE_VALUES, MOST_STRETCH * held))) {
            throw new InputException(
                    records.place(),
                    "Its times run from " + Times.format(at(times[0], zone)) + " to " + Times.format(at(endMs, zone))
                            + " in steps of " + Times.describe(Duration.ofMillis(stepMs)) + ", which leaves "
                            + Wording.count(seriesCount, "series")
                            + " almost all gaps. Check those two times, or split the file.");
        }
        return new Rhythm(
                new TimeAxis(at(firstMs, zone), Duration.ofMillis(stepMs), (int) count), firstMs, stepMs, calendar);
    }

    /** Years, months, or days of which some have 23 or 25 hours. */
    private static Optional<ChronoUnit> calendarOf(long[] times, long stepMs, ZoneId zone) {
        if (stepMs < Stamp.DAY_MS - Stamp.HOUR_MS
                || LongStream.of(times)
                        .anyMatch(it -> !at(it, zone).toLocalTime().equals(LocalTime.MIDNIGHT))) {
            return Optional.empty();
        }
        if (LongStream.of(times).allMatch(it -> at(it, zone).getDayOfMonth() == 1)) {
            return Optional.of(
                    LongStream.of(times).allMatch(it -> at(it, zone).getDayOfYear() == 1)
                            ? ChronoUnit.YEARS
                            : ChronoUnit.MONTHS);
        }
        boolean uneven =
                LongStream.of(times).anyMatch(it -> (it - times[0]) % Stamp.DAY_MS != 0) || stepMs % Stamp.DAY_MS != 0;
        return uneven && stepMs <= Stamp.DAY_MS + Stamp.HOUR_MS ? Optional.of(ChronoUnit.DAYS) : Optional.empty();
    }

    private static ZonedDateTime at(long ms, ZoneId zone) {
        return Instant.ofEpochMilli(ms).atZone(zone);
    }

    ZonedDateTime at(long ms) {
        return at(ms, axis.start().getZone());
    }

    /** How many intervals of the axis a row covers. */
    int lengthOf(long startMs, int spanMs) {
        ZonedDateTime start = calendar.isPresent() || spanMs > stepMs ? at(startMs) : null;
        if (start == null) {
            return 1;
        }
        // By the clock, a range across the hour that spring skips looks an hour longer than it is.
        ZonedDateTime end = calendar.isPresent()
                ? start.plus(1, calendar.get())
                : start.toLocalDateTime().plus(Duration.ofMillis(spanMs)).atZone(start.getZone());
        long ms = Duration.between(start, end).toMillis();
        return (int)
                Math.max(1, (calendar.isPresent() || ms <= 0 ? Math.max(ms, spanMs) : Math.min(ms, spanMs)) / stepMs);
    }
}
