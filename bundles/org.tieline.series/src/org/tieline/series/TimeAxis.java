package org.tieline.series;

import java.time.Duration;
import java.time.ZonedDateTime;

/**
 * Equal intervals, one after another. They are instants, so a change of the clocks moves nothing.
 *
 * @param start the start of the first interval, in the zone in which times are shown
 */
public record TimeAxis(ZonedDateTime start, Duration step, int count) {
    public TimeAxis {
        if (step.isNegative() || step.isZero() || count < 1) {
            throw new IllegalArgumentException("An axis needs a positive step and at least one interval");
        }
    }

    /** The start of an interval. {@code count} gives the end of the last. */
    public ZonedDateTime time(int interval) {
        return start.plus(Duration.ofSeconds(step.getSeconds() * interval, (long) step.getNano() * interval));
    }

    public ZonedDateTime end() {
        return time(count);
    }

    public double stepHours() {
        return step.toMillis() / 3_600_000.0;
    }

    /** An interval's start in ISO 8601. */
    public String label(int interval) {
        return Times.format(time(interval));
    }
}
