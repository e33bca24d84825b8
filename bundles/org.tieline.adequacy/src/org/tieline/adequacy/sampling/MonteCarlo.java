package org.tieline.adequacy.sampling;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.SamplingStatistics;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Check;
import org.tieline.study.result.Formula;
import org.tieline.study.shard.Bytes;

/** The sequential Monte Carlo method. */
public final class MonteCarlo implements Assessor {
    private static final int REPLAYED_SAMPLES = 100;

    private final PowerSystem system;
    private final long samples;
    private final RunOptions options;
    private final List<FailingComponent> parts;
    private final Margins margins;
    private final Budgets budgets;

    public MonteCarlo(PowerSystem system, long samples, RunOptions options) {
        this.system = system;
        this.samples = samples;
        this.options = options;
        this.parts = FailingComponent.allOf(system, options.seed());
        this.margins = new Margins(system);
        this.budgets = new Budgets(system);
    }

    @Override
    public PowerSystem system() {
        return system;
    }

    /** This method with no more samples than make the standard error of unserved energy such a share of it. */
    public MonteCarlo untilPrecision(double share) {
        Risk risk = assess(new double[system.areas().size()], share);
        return new MonteCarlo(system, risk.sampled().orElseThrow().samples(), options);
    }

    @Override
    public Risk assess(double[] firmMw) {
        return assess(firmMw, 0);
    }

    private Risk assess(double[] firmMw, double precision) {
        return sum(
                taker -> Chunks.run(samples, options, (first, end) -> tally(firmMw, first, end, true), taker),
                precision);
    }

    /** How many chunks its samples come in. */
    public long chunkCount() {
        return Chunks.count(samples);
    }

    /** One chunk of the samples of the system as it is. */
    public byte[] chunk(long number) {
        Tally tally = Chunks.one(
                number, samples, (first, end) -> tally(new double[system.areas().size()], first, end, true));
        return Bytes.of(tally::write);
    }

    /** What {@link #assess()} gives, to the last digit, from all chunks in order. */
    public Risk assess(Iterator<byte[]> chunks) {
        return sum(
                taker -> LongStream.range(0, chunkCount())
                        .forEach(it -> taker.test(Bytes.read(chunks.next(), new Tally(system)::read))),
                0);
    }

    private Risk sum(Consumer<Predicate<Tally>> chunks, double precision) {
        Tally total = new Tally(system);
        List<SamplingStatistics.Step> convergence = new ArrayList<>();
        chunks.accept(chunk -> {
            total.add(chunk);
            Estimate now = total.total();
            boolean precise = total.shortSamples() >= SamplingStatistics.LEAST_SHORT_SAMPLES
                    && now.error(ReliabilityIndex.ENERGY) < precision * now.mean(ReliabilityIndex.ENERGY);
            if (convergence.isEmpty()
                    || total.samples() == samples
                    || total.samples()
                            >= 2 * convergence.get(convergence.size() - 1).samples()) {
                convergence.add(new SamplingStatistics.Step(total.samples(), now));
            }
            return !precise;
        });
        return total.risk(convergence);
    }

    private Tally tally(double[] firmMw, long first, long end, boolean screened) {
        SampleRunner trial = trial(firmMw);
        Tally tally = new Tally(system);
        for (long sample = first; sample < end; sample++) {
            options.progress().checkCancelled();
            trial.run(sample, screened, tally);
            tally.endSample();
        }
        return tally;
    }

    private SampleRunner trial(double[] firmMw) {
        return new SampleRunner(system, parts, margins, budgets, firmMw, options.seed());
    }

    @Override
    public Assessor on(PowerSystem other) {
        return new MonteCarlo(other, samples, options);
    }

    @Override
    public double differenceError(double[] firmMw, Assessor other, double[] otherFirmMw, ReliabilityIndex index) {
        double[] moments = new double[2];
        Chunks.run(
                samples,
                options,
                (first, end) -> {
                    double[] own = each(firmMw, first, end, index);
                    double[] theirs = ((MonteCarlo) other).each(otherFirmMw, first, end, index);
                    return MathArrays.ebeSubtract(own, theirs);
                },
                differences -> {
                    moments[0] += StatUtils.sum(differences);
                    moments[1] += StatUtils.sumSq(differences);
                    return true;
                });
        return Tally.standardError(moments[0], moments[1], samples)
                / system.almanac().years();
    }

    private double[] each(double[] firmMw, long first, long end, ReliabilityIndex index) {
        SampleRunner trial = trial(firmMw);
        Tally tally = new Tally(system);
        double[] values = new double[(int) (end - first)];
        for (int at = 0; at < values.length; at++) {
            options.progress().checkCancelled();
            trial.run(first + at, true, tally);
            values[at] = tally.soFar(index);
            tally.endSample();
        }
        return values;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public List<Check> checks() {
        double[] none = new double[system.areas().size()];
        long count = Math.min(samples, REPLAYED_SAMPLES);
        return budgets.meetOtherReservoirs()
                ? List.of(screening(none, count), slackBudgets(none, count))
                : List.of(screening(none, count));
    }

    private Check slackBudgets(double[] none, long count) {
        SampleRunner limited = trial(none);
        SampleRunner unlimited = new MonteCarlo(system.withoutBudgets(), count, options).trial(none);
        double worstMw = 0;
        double mostMw = 0;
        for (long sample = 0; sample < count; sample++) {
            options.progress().checkCancelled();
            Shortfalls with = new Shortfalls();
            limited.run(sample, true, with);
            if (!limited.budgetRanOut()) {
                Shortfalls without = new Shortfalls();
                unlimited.run(sample, true, without);
                worstMw = Math.max(worstMw, Math.abs(with.sumMw() - without.sumMw()));
                mostMw = Math.max(mostMw, without.sumMw());
            }
        }
        double stepHours = system.almanac().axis().stepHours();
        return Check.ofWorst(
                "slack_budgets",
                "Of the first " + count + " samples, those in which no budget runs out leave the same energy unserved"
                        + " without budgets.",
                "MWh",
                worstMw * stepHours,
                1e-6 * (1 + mostMw * stepHours));
    }

    private Check screening(double[] none, long count) {
        double screenedMwh = tally(none, 0, count, true).total().mean(ReliabilityIndex.ENERGY);
        return new Check(
                "screening",
                "The first " + count + " samples leave the same energy unserved when no interval is skipped.",
                "MWh",
                Formula.of(screenedMwh),
                Formula.of(tally(none, 0, count, false).total().mean(ReliabilityIndex.ENERGY)),
                1e-6 * (1 + screenedMwh));
    }
}
