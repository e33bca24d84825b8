package org.tieline.series;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.series.table.ReadOption;

/** One value for each interval of an axis. NaN marks a value that the input lacks. Immutable. */
public final class TimeSeries {
    private final TimeAxis axis;
    private final double[] values;
    private final Place origin;
    private final Map<Integer, String> faults;
    private final String repairs;
    private final boolean energy;

    /** Takes over the array. The origin names the file and the series in messages. */
    public TimeSeries(TimeAxis axis, double[] values, Place origin) {
        this(axis, values, origin, Map.of(), "");
    }

    public TimeSeries(TimeAxis axis, double[] values, Place origin, Map<Integer, String> faults, String repairs) {
        this(axis, values, origin, faults, repairs, false);
    }

    /**
     * @param faults by interval: why it has no value, with the remedy, where that is more than a gap
     * @param repairs what the user's rules did to the file's values, in sentences
     * @param energy whether the values are known to be the energy in each interval
     */
    public TimeSeries(
            TimeAxis axis, double[] values, Place origin, Map<Integer, String> faults, String repairs, boolean energy) {
        if (values.length != axis.count()) {
            throw new IllegalArgumentException(values.length + " values for " + axis.count() + " intervals");
        }
        this.axis = axis;
        this.values = values;
        this.origin = origin;
        this.faults = Map.copyOf(faults);
        this.repairs = repairs;
        this.energy = energy;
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

    public String repairs() {
        return repairs;
    }

    /** Whether an importer is to give its series the quantity energy. */
    public boolean isEnergy() {
        return energy;
    }

    /** The intervals that have no value. */
    public IntStream gaps() {
        return IntStream.range(0, values.length).filter(interval -> Double.isNaN(values[interval]));
    }

    /** Why an interval has no value, if that is more than a gap. */
    public Optional<String> faultAt(int interval) {
        return Optional.ofNullable(faults.get(interval));
    }

    /** A copy with every value multiplied. */
    public TimeSeries times(double factor) {
        return new TimeSeries(
                axis, DoubleStream.of(values).map(it -> it * factor).toArray(), origin, faults, repairs, energy);
    }

    /** A copy in which a rule has filled the gaps that it can. */
    public TimeSeries filled(GapRule rule) {
        double[] filled = values.clone();
        for (int first = 0; first < values.length; first++) {
            int end = first;
            while (end < values.length && Double.isNaN(values[end])) {
                end++;
            }
            double before = first > 0 ? values[first - 1] : Double.NaN;
            double after = end < values.length ? values[end] : Double.NaN;
            for (int interval = first; interval < end; interval++) {
                filled[interval] = rule.value(before, after, (interval - first + 1.0) / (end - first + 1));
            }
            first = end;
        }
        return new TimeSeries(axis, filled, origin, faults, repairs, energy);
    }

    /** Fills one interval of a gap. */
    @FunctionalInterface
    public interface GapRule {
        /**
         * @param before the value before the gap; NaN at the start of the series
         * @param after the value after it; NaN at the end
         * @param share how far the interval lies from the one to the other
         */
        double value(double before, double after, double share);
    }

    /**
     * The length of its intervals beside another axis. A single value has no step, and stands for one interval of any.
     */
    public Duration stepBeside(TimeAxis target) {
        return values.length == 1 ? target.step() : axis.step();
    }

    /**
     * The mean over each interval of another axis, which is right for power and prices.
     *
     * @throws InputException naming the first time that has no value, or that does not line up
     */
    public double[] over(TimeAxis target) {
        long targetMs = target.step().toMillis();
        long ownMs = stepBeside(target).toMillis();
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
                    throw gapAt(
                            index,
                            axis.start()
                                    .plus(Duration.ofMillis(sinceStartMs))
                                    .withZoneSameInstant(target.start().getZone()));
                }
                sum += values[(int) index];
            }
            means[interval] = sum / parts;
        }
        return means;
    }

    private InputException gapAt(long index, ZonedDateTime time) {
        String remedy = index < 0 || index >= values.length
                ? "Add it, or limit the study with its settings start and intervals."
                : faultAt((int) index)
                        .orElse("Add it, limit the study with its settings start and intervals, or choose a fill rule"
                                + " with "
                                + ReadOption.FILL.offer("previous, linear or zero") + ".");
        return new InputException(origin, "There is no value for " + Times.format(time) + ". " + remedy);
    }
}
