package org.tieline.adequacy.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.SamplingStatistics;
import org.tieline.adequacy.system.StudyCalendar;

/**
 * Adds up samples in memory that does not grow with their number. It counts for several scopes: the system, each area,
 * each month and each weather year.
 */
final class Tally implements SampleRunner.Listener {
    private static final MathContext THREE_DIGITS_UP = new MathContext(3, RoundingMode.CEILING);
    private static final int NEVER = -2;

    private final StudyCalendar almanac;
    private final int areaCount;
    private final double stepHours;
    private final double[] sample;
    private final double[] sums;
    private final double[] squares;
    private final double[] shortCounts;
    private final double[] unservedMw;

    /** For the system and then each area. */
    private final int[] lastInterval;

    private final int[] eventStart;
    private final List<SortedMap<Integer, Long>> events = new ArrayList<>();
    private final SortedMap<Double, Long> samplesByMwh = new TreeMap<>();
    private final SortedMap<Integer, Long> samplesByIntervals = new TreeMap<>();
    private long samples;
    private long shortSamples;

    Tally(PowerSystem system) {
        almanac = system.almanac();
        areaCount = system.areas().size();
        stepHours = almanac.axis().stepHours();
        sample = new double[(1 + areaCount + StudyCalendar.MONTHS + almanac.years()) * ReliabilityIndex.COUNT];
        sums = new double[sample.length];
        squares = new double[sample.length];
        shortCounts = new double[system.intervalCount()];
        unservedMw = new double[system.intervalCount()];
        lastInterval = new int[1 + areaCount];
        eventStart = new int[1 + areaCount];
        Arrays.fill(lastInterval, NEVER);
        IntStream.rangeClosed(0, areaCount).forEach(scope -> events.add(new TreeMap<>()));
    }

    @Override
    public void shortfall(int interval, double[] mwByArea) {
        double totalMw = 0;
        for (int area = 0; area < areaCount; area++) {
            if (mwByArea[area] > 0) {
                totalMw += mwByArea[area];
                count(1 + area, lastInterval[1 + area], interval, mwByArea[area]);
                advance(1 + area, interval);
            }
        }
        // An event belongs to the month and the year in which it starts.
        count(0, lastInterval[0], interval, totalMw);
        count(1 + areaCount + almanac.month(interval), lastInterval[0], interval, totalMw);
        count(1 + areaCount + StudyCalendar.MONTHS + almanac.year(interval), lastInterval[0], interval, totalMw);
        advance(0, interval);
        shortCounts[interval]++;
        unservedMw[interval] += totalMw;
    }

    private void count(int scope, int last, int interval, double mw) {
        int at = scope * ReliabilityIndex.COUNT;
        sample[at + ReliabilityIndex.HOURS.ordinal()] += stepHours;
        sample[at + ReliabilityIndex.ENERGY.ordinal()] += mw * stepHours;
        sample[at + ReliabilityIndex.EVENTS.ordinal()] += last == interval - 1 ? 0 : 1;
        sample[at + ReliabilityIndex.DAYS.ordinal()] +=
                last != NEVER && almanac.day(last) == almanac.day(interval) ? 0 : 1;
    }

    private void advance(int scope, int interval) {
        if (lastInterval[scope] != interval - 1) {
            endEvent(scope);
            eventStart[scope] = interval;
        }
        lastInterval[scope] = interval;
    }

    private void endEvent(int scope) {
        if (lastInterval[scope] != NEVER) {
            events.get(scope).merge(lastInterval[scope] - eventStart[scope] + 1, 1L, Long::sum);
            lastInterval[scope] = NEVER;
        }
    }

    /** The system's index in the sample that is not yet ended. */
    double soFar(ReliabilityIndex index) {
        return sample[index.ordinal()];
    }

    void endSample() {
        samples++;
        if (lastInterval[0] == NEVER) {
            return;
        }
        shortSamples++;
        for (int scope = 0; scope <= areaCount; scope++) {
            endEvent(scope);
        }
        // As a float, 30.000000000000004 is 30 and is not rounded up.
        samplesByMwh.merge(
                new BigDecimal(Float.toString((float) soFar(ReliabilityIndex.ENERGY)))
                        .round(THREE_DIGITS_UP)
                        .doubleValue(),
                1L,
                Long::sum);
        samplesByIntervals.merge((int) Math.round(soFar(ReliabilityIndex.HOURS) / stepHours), 1L, Long::sum);
        for (int at = 0; at < sample.length; at++) {
            sums[at] += sample[at];
            squares[at] += sample[at] * sample[at];
            sample[at] = 0;
        }
    }

    void add(Tally other) {
        samples += other.samples;
        shortSamples += other.shortSamples;
        addTo(sums, other.sums);
        addTo(squares, other.squares);
        addTo(shortCounts, other.shortCounts);
        addTo(unservedMw, other.unservedMw);
        for (int scope = 0; scope <= areaCount; scope++) {
            addTo(events.get(scope), other.events.get(scope));
        }
        addTo(samplesByMwh, other.samplesByMwh);
        addTo(samplesByIntervals, other.samplesByIntervals);
    }

    private static void addTo(double[] sum, double[] more) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += more[at];
        }
    }

    private static <@NonNull K> void addTo(Map<K, Long> sum, Map<K, Long> more) {
        more.forEach((key, count) -> sum.merge(key, count, Long::sum));
    }

    /** All that {@link #add} takes from it. */
    void write(DataOutput out) throws IOException {
        out.writeLong(samples);
        out.writeLong(shortSamples);
        for (double[] values : List.of(sums, squares, shortCounts, unservedMw)) {
            for (int at = 0; at < values.length; at++) {
                if (values[at] != 0) {
                    out.writeInt(at);
                    out.writeDouble(values[at]);
                }
            }
            out.writeInt(-1);
        }
        for (Map<Integer, Long> counts : events) {
            write(counts, out);
        }
        write(samplesByIntervals, out);
        write(samplesByMwh, out);
    }

    private static <K extends Number> void write(Map<K, Long> counts, DataOutput out) throws IOException {
        out.writeInt(counts.size());
        for (Map.Entry<K, Long> entry : counts.entrySet()) {
            out.writeDouble(entry.getKey().doubleValue());
            out.writeLong(entry.getValue());
        }
    }

    /** Fills this empty tally with what another has written. */
    Tally read(DataInput in) throws IOException {
        samples = in.readLong();
        shortSamples = in.readLong();
        for (double[] values : List.of(sums, squares, shortCounts, unservedMw)) {
            for (int at = in.readInt(); at >= 0; at = in.readInt()) {
                values[at] = in.readDouble();
            }
        }
        for (Map<Integer, Long> counts :
                Stream.concat(events.stream(), Stream.of(samplesByIntervals)).toList()) {
            for (int left = in.readInt(); left > 0; left--) {
                counts.put((int) in.readDouble(), in.readLong());
            }
        }
        for (int left = in.readInt(); left > 0; left--) {
            samplesByMwh.put(in.readDouble(), in.readLong());
        }
        return this;
    }

    long samples() {
        return samples;
    }

    long shortSamples() {
        return shortSamples;
    }

    Estimate total() {
        return estimate(0, almanac.years());
    }

    /** Where no shortfall was seen the error is unknown, and not 0. */
    private Estimate estimate(int scope, int years) {
        double[] means = new double[ReliabilityIndex.COUNT];
        double[] errors = new double[ReliabilityIndex.COUNT];
        for (int index = 0; index < ReliabilityIndex.COUNT; index++) {
            int at = scope * ReliabilityIndex.COUNT + index;
            means[index] = sums[at] / samples / years;
            errors[index] = sums[at] == 0 ? Double.NaN : standardError(sums[at], squares[at], samples) / years;
        }
        return new Estimate(means, errors);
    }

    static double standardError(double sum, double sumOfSquares, long count) {
        return Math.sqrt(Math.max(0, sumOfSquares - sum * sum / count) / (count - 1) / count);
    }

    private List<Estimate> estimates(int firstScope, int count, int years) {
        return IntStream.range(firstScope, firstScope + count)
                .mapToObj(it -> estimate(it, years))
                .toList();
    }

    Risk risk(List<SamplingStatistics.Step> convergence) {
        return new Risk(
                total(),
                estimates(1, areaCount, almanac.years()),
                estimates(1 + areaCount, StudyCalendar.MONTHS, almanac.years()),
                estimates(1 + areaCount + StudyCalendar.MONTHS, almanac.years(), 1),
                DoubleStream.of(shortCounts).map(it -> it / samples).toArray(),
                DoubleStream.of(unservedMw).map(it -> it / samples).toArray(),
                Optional.of(new SamplingStatistics(
                        samples,
                        shortSamples,
                        events.get(0),
                        events.subList(1, 1 + areaCount),
                        samplesByMwh,
                        samplesByIntervals,
                        convergence)));
    }
}
