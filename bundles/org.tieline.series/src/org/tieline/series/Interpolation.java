package org.tieline.series;

import java.time.Duration;

/**
 * Lays a series on shorter intervals as a parabola in each of its steps. The parabola has the step's mean, and stays
 * between the means of the steps on either side, so no value leaves the series' range. This is the monotone piecewise
 * parabolic method, with the mean of two steps as the value at their edge.
 */
public final class Interpolation {
    private Interpolation() {}

    /** As {@link TimeSeries#over}, whose values it gives unless the axis has shorter intervals than the series. */
    public static double[] over(TimeSeries series, TimeAxis target) {
        double[] means = series.over(target);
        long targetMs = target.step().toMillis();
        long ownMs = series.stepBeside(target).toMillis();
        long offsetMs = Duration.between(series.axis().start(), target.start()).toMillis();
        for (int interval = 0; targetMs < ownMs && interval < means.length; interval++) {
            long sinceStartMs = offsetMs + interval * targetMs;
            int step = (int) (sinceStartMs / ownMs);
            if (step > 0 && step < series.axis().count() - 1) {
                double from = (double) (sinceStartMs % ownMs) / ownMs;
                means[interval] = mean(
                        series.value(step - 1),
                        series.value(step),
                        series.value(step + 1),
                        from,
                        from + (double) targetMs / ownMs);
            }
        }
        return means;
    }

    /** Between two shares of a step. A peak, a trough and a step beside a gap are level. */
    private static double mean(double before, double own, double after, double from, double to) {
        if (!((own - before) * (after - own) > 0)) {
            return own;
        }
        // The edges, less the mean. One that is over twice as far as the other would turn the parabola within the step.
        double left = Math.copySign(Math.min(Math.abs(before - own) / 2, Math.abs(after - own)), before - own);
        double right = Math.copySign(Math.min(Math.abs(after - own) / 2, Math.abs(before - own)), after - own);
        return own + left - (2 * left + right) * (from + to) + (left + right) * (from * from + from * to + to * to);
    }
}
