package org.tieline.adequacy.report;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.SamplingStatistics;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;

/** What only Monte Carlo tells: events, tails and convergence. */
final class SampleExhibits {
    private static final double[] PERCENTILES = {50, 75, 90, 95, 99, 99.9, 100};
    private static final double CONFIDENCE = 0.95;

    private final PowerSystem system;
    private final Risk risk;
    private final SamplingStatistics sampled;
    private final Exhibits out;
    private final double stepHours;

    SampleExhibits(AdequacyResults findings, SamplingStatistics sampled, Exhibits out) {
        this.system = findings.system();
        this.risk = findings.risk();
        this.sampled = sampled;
        this.out = out;
        this.stepHours = system.almanac().axis().stepHours();
    }

    void add() {
        out.metric("samples", "Samples", "count", sampled.samples());
        out.metric(
                "shortfall_probability",
                "Samples with a shortfall",
                "share",
                (double) sampled.shortSamples() / sampled.samples());
        out.metric("shortfall_probability_upper", "Upper bound on that share, at 95%", "share", upperBound(sampled));
        if (sampled.shortSamples() > 0) {
            durations();
            tails();
            convergence();
        }
    }

    /** Clopper and Pearson's one-sided bound, which is about 3/n if there was no shortfall. */
    static double upperBound(SamplingStatistics sampled) {
        long quiet = sampled.samples() - sampled.shortSamples();
        return quiet == 0
                ? 1
                : new BetaDistribution(sampled.shortSamples() + 1.0, quiet, 1e-14)
                        .inverseCumulativeProbability(CONFIDENCE);
    }

    private void durations() {
        SortedSet<Integer> seen = new TreeSet<>(sampled.events().keySet());
        sampled.eventsByArea().forEach(it -> seen.addAll(it.keySet()));
        List<Integer> lengths = List.copyOf(seen);
        double sampleYears = (double) sampled.samples() * system.almanac().years();
        Column.OfNumber hours = Column.number("duration_h", "Duration", "h", row -> lengths.get(row) * stepHours);
        Column.OfNumber events = Column.total(
                "events", "Events", "events", row -> sampled.events().getOrDefault(lengths.get(row), 0L) / sampleYears);
        TableBuilder<Integer> columns = out.table("durations", "Event durations", lengths.size())
                .about("Events per year by their length. An event is an unbroken run of intervals with a shortfall.")
                .add(hours, events)
                .add(Column.derivedTotal("hours", "Hours short", "h", hours.times(events)));
        for (int area = 0; area < system.areas().size() && system.areas().size() > 1; area++) {
            Map<Integer, Long> own = sampled.eventsByArea().get(area);
            String id = system.areas().get(area).id();
            columns.total(
                    "events_" + id,
                    "Events in " + id,
                    "events",
                    row -> own.getOrDefault(lengths.get(row), 0L) / sampleYears);
        }
        Table table = columns.build();
        out.bars("Events by duration", table, "duration_h", List.of("events"), "Events per year");
        double shortHours = risk.total().mean(ReliabilityIndex.HOURS);
        out.check(
                "events_add_up",
                "The durations of all events add up to the hours short.",
                "h",
                table.sum("hours"),
                Formula.of(shortHours),
                1e-9 * (1 + shortHours));
    }

    private void tails() {
        int years = system.almanac().years();
        out.table("tails", "Tails", PERCENTILES.length)
                .about("What so many percent of the samples do not exceed, per year of a sample. Energy is rounded up"
                        + " to three digits.")
                .number("percentile", "Percentile", "%", row -> PERCENTILES[row])
                .number(
                        "hours",
                        "Hours short",
                        "h",
                        row -> percentile(sampled.samplesByIntervals(), PERCENTILES[row]) * stepHours / years)
                .number(
                        "unserved_mwh",
                        "Unserved energy",
                        "MWh",
                        row -> percentile(sampled.samplesByMwh(), PERCENTILES[row]) / years)
                .build();
    }

    private double percentile(SortedMap<? extends Number, Long> counts, double percent) {
        double rank = Math.ceil(sampled.samples() * percent / 100 - 1e-6);
        long passed = sampled.samples() - sampled.shortSamples();
        double value = 0;
        for (Map.Entry<? extends Number, Long> entry : counts.entrySet()) {
            value = passed < rank ? entry.getKey().doubleValue() : value;
            passed += entry.getValue();
        }
        return value;
    }

    private void convergence() {
        List<SamplingStatistics.Step> steps = sampled.convergence();
        Rows<SamplingStatistics.Step> each = new Rows<>(steps);
        Column.OfNumber mean = each.number(
                "eue_mwh",
                ReliabilityIndex.ENERGY.label(),
                "MWh",
                it -> it.estimate().mean(ReliabilityIndex.ENERGY));
        Column.OfNumber error = each.number(
                "eue_mwh_se", "Standard error", "MWh", it -> it.estimate().error(ReliabilityIndex.ENERGY));
        Formula twice = error.times(2);
        Table table = out.table("convergence", "Convergence", steps)
                .about("The estimate as samples are added.")
                .text("samples", "Samples", it -> Long.toString(it.samples()))
                .add(mean, error)
                .add(Column.derived("low_mwh", "Less two errors", "MWh", mean.minus(twice)))
                .add(Column.derived("high_mwh", "Plus two errors", "MWh", mean.plus(twice)))
                .build();
        out.lines(
                "Convergence, by the number of samples",
                table,
                "samples",
                List.of("eue_mwh", "low_mwh", "high_mwh"),
                "Unserved energy");
    }
}
