package org.tieline.series;

import java.time.Duration;
import java.time.ZonedDateTime;
import org.tieline.base.InputException;
import org.tieline.base.Place;

/** One value for each interval of an axis. NaN marks a value that the input left empty. Immutable. */
public final class TimeSeries {
    private final TimeAxis axis;
    private final double[] values;
    private final Place origin;

    /** Takes over the array. The origin names the file and the series in messages. */
    public TimeSeries(TimeAxis axis, double[] values, Place origin) {
        if (values.length != axis.count()) {
            throw new IllegalArgumentException(values.length + " values for " + axis.count() + " intervals");
        }
        this.axis = axis;
        this.values = values;
        this.origin = origin;
    }

    public TimeAxis axis() {
        return axis;
    }

    public double value(int interval) {
        return values[interval];
    }

    public Place origin() {
        return origin;
    }

    /**
     * The mean over each interval of another axis, which is right for power and prices. A single value has no step of
     * its own, and stands for one interval of any length.
     *
     * @throws InputException naming the first time that has no value
     */
    public double[] over(TimeAxis target) {
        long targetMs = target.step().toMillis();
        long ownMs = values.length == 1 ? targetMs : axis.step().toMillis();
        long offsetMs = Duration.between(axis.start(), target.start()).toMillis();
        long finerMs = Math.min(ownMs, targetMs);
        if (Math.max(ownMs, targetMs) % finerMs != 0 || offsetMs % finerMs != 0) {
            throw new InputException(
                    origin,
                    "Its intervals of " + Times.describe(axis.step()) + " from " + axis.label(0)
                            + " do not line up with the study's, of " + Times.describe(target.step()) + " from "
                            + target.label(0) + ". Change the study's start or interval_minutes.");
        }
        long parts = targetMs / finerMs;
        double[] means = new double[target.count()];
        for (int interval = 0; interval < means.length; interval++) {
            double sum = 0;
            for (long part = 0; part < parts; part++) {
                long sinceStartMs = offsetMs + interval * targetMs + part * finerMs;
                long index = Math.floorDiv(sinceStartMs, ownMs);
                if (index < 0 || index >= values.length || Double.isNaN(values[(int) index])) {
                    throw gapAt(axis.start().plus(Duration.ofMillis(sinceStartMs)));
                }
                sum += values[(int) index];
            }
            means[interval] = sum / parts;
        }
        return means;
    }

    private InputException gapAt(ZonedDateTime time) {
        return new InputException(
                origin,
                "There is no value for " + Times.format(time)
                        + ". Add it, or limit the study with its settings start and intervals.");
    }
}
