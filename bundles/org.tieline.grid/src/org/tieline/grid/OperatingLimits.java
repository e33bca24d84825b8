package org.tieline.grid;

import java.util.List;

/**
 * What links a generator's output from one interval to the next. A limit that does not apply is infinite.
 *
 * @param startUpLimitMw NaN for the least output, or 0 if that is more, plus one interval of ramp, as is {@code
 *     shutDownLimitMw}
 * @param starts the cost of a start by time off, from 0 hours upward
 * @param initialStatusH hours on if positive, hours off if negative, NaN if it may begin either way
 * @param initialMw NaN if not known
 */
public record OperatingLimits(
        double rampUpMwPerH,
        double rampDownMwPerH,
        double startUpLimitMw,
        double shutDownLimitMw,
        double minUpH,
        double minDownH,
        double startTimeH,
        List<Start> starts,
        double shutDownCost,
        double initialStatusH,
        double initialMw) {

    /** Times within this of a limit have reached it, as sums of twelfths of an hour fall short. */
    public static final double TIME_TOLERANCE_H = 1e-9;

    /** What a start takes after at least so long off. The cost is without that of the fuel. */
    public record Start(double afterOffH, double cost, double fuel) {}

    /** A unit that starts and stops at no cost and at once. */
    public static OperatingLimits ofRamps(double upMwPerH, double downMwPerH, double initialMw) {
        double none = Double.POSITIVE_INFINITY;
        return new OperatingLimits(
                upMwPerH,
                downMwPerH,
                Double.NaN,
                Double.NaN,
                0,
                0,
                none,
                List.of(new Start(0, 0, 0)),
                0,
                Double.NaN,
                initialMw);
    }

    public boolean hasRamps() {
        return Double.isFinite(rampUpMwPerH) || Double.isFinite(rampDownMwPerH);
    }

    public Start start(double offH) {
        Start found = starts.get(0);
        for (Start start : starts) {
            found = offH >= start.afterOffH() - TIME_TOLERANCE_H ? start : found;
        }
        return found;
    }

    public double startUpLimitMw(double minMw, double stepHours) {
        return Double.isNaN(startUpLimitMw)
                ? Math.max(0, minMw) + rampUpMwPerH * stepHours
                : Math.max(minMw, startUpLimitMw);
    }

    public double shutDownLimitMw(double minMw, double stepHours) {
        return Double.isNaN(shutDownLimitMw)
                ? Math.max(0, minMw) + rampDownMwPerH * stepHours
                : Math.max(minMw, shutDownLimitMw);
    }

    /** How many whole intervals it takes to cover so many hours. */
    public static int intervalsFor(double hours, double stepHours) {
        return (int) Math.max(0, Math.ceil((hours - TIME_TOLERANCE_H) / stepHours));
    }
}
