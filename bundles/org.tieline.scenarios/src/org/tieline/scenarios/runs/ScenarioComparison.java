package org.tieline.scenarios.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StorelessUnivariateStatistic;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.tieline.base.Tabulate;
import org.tieline.scenarios.plan.ScenarioPlan;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Status;
import org.tieline.study.shard.Bytes;
import org.tieline.study.shard.Spool;

/** Each measure of each scenario beside the base's. It holds few runs at a time, and its numbers live in matrices. */
public final class ScenarioComparison {
    private static final int MOST_WARNINGS = 20;
    private static final int MOST_ALARMS = 5;

    private final ScenarioPlan plan;
    private final List<Measure> measures = new ArrayList<>();
    private final Map<List<String>, Integer> places = new HashMap<>();
    private final Map<Statistic, Matrix> statistics = new EnumMap<>(Statistic.class);
    private final Matrix byRun;
    private final SortedMap<Integer, RunSummary> failures = new TreeMap<>();
    private final BitSet failed = new BitSet();
    private final Status[] statuses;
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private int moreWarnings;
    private List<String> assumptions = List.of();

    /** Over the days that have a value. A change is the scenario less the base, on the same day. */
    public enum Statistic {
        DAYS,
        MEAN,
        DEVIATION,
        CHANGE_DEVIATION,
        PERCENT_MEAN,
        PERCENT_DEVIATION
    }

    /** A warning of some runs. */
    public record Warning(int firstRun, int runs, boolean alarm) {}

    public ScenarioComparison(ScenarioPlan plan, Spool runs) {
        this.plan = plan;
        this.statuses = new Status[plan.factors().count()];
        IntFunction<RunSummary> read = number -> Bytes.read(runs.get(number), RunSummary::read);
        IntStream.range(0, plan.runCount()).forEach(number -> survey(number, read.apply(number)));
        if (Levelised.applies(plan.settings(), measures)) {
            list(Levelised.PROFIT);
        }
        measures.sort(Comparator.comparing(Measure::group));
        IntStream.range(0, measures.size())
                .forEach(at -> places.put(measures.get(at).key(), at));
        this.byRun = new Matrix(plan.runCount(), measures.size());
        IntStream.range(0, plan.runCount()).forEach(number -> byRun.setRow(number, valuesOf(read.apply(number))));
        Stream.of(Statistic.values()).forEach(it -> statistics.put(it, new Matrix(statuses.length, measures.size())));
        IntStream.range(0, statuses.length).forEach(this::summarise);
    }

    private void survey(int number, RunSummary run) {
        int scenario = number % statuses.length;
        run.values().keySet().forEach(this::list);
        // The first status that is not the best, or else the first failure, stands for all days.
        if (statuses[scenario] == null
                || !failed.get(scenario) && (run.hasFailed() || statuses[scenario] == Status.OPTIMAL)) {
            statuses[scenario] = run.status();
        }
        if (run.hasFailed()) {
            failures.put(number, run);
            failed.set(scenario);
        }
        for (String text : run.warnings()) {
            boolean alarm = run.alarms().contains(text);
            // Alarms have room of their own, or other warnings could crowd them out.
            if (warnings.containsKey(text)
                    || warnings.values().stream()
                                    .filter(it -> it.alarm() == alarm)
                                    .count()
                            < (alarm ? MOST_ALARMS : MOST_WARNINGS)) {
                warnings.merge(
                        text,
                        new Warning(number, 1, alarm),
                        (old, one) -> new Warning(old.firstRun(), old.runs() + 1, alarm));
            } else {
                moreWarnings++;
            }
        }
        assumptions = number == plan.base() ? run.assumptions() : assumptions;
    }

    private void list(Measure measure) {
        if (!places.containsKey(measure.key())) {
            places.put(measure.key(), measures.size());
            measures.add(measure);
        }
    }

    private double[] valuesOf(RunSummary run) {
        double[] values = Tabulate.doubles(measures, it -> it.nilIfAbsent() && !run.hasFailed() ? 0 : Double.NaN);
        run.values().forEach((measure, value) -> values[places.getOrDefault(measure.key(), -1)] = value);
        find(Measure.Group.STUDY, "", Levelised.PROFIT.name())
                .ifPresent(at ->
                        values[at] = run.hasFailed() ? Double.NaN : Levelised.profit(plan.settings(), run.values()));
        return values;
    }

    /** A scenario that fails on one day has no statistics, as the other days would not compare with the base's. */
    private void summarise(int scenario) {
        double[][] rows = new double[Statistic.values().length][measures.size()];
        for (int at = 0; at < measures.size(); at++) {
            Variance own = new Variance();
            Mean mean = new Mean();
            Variance change = new Variance();
            Variance percents = new Variance();
            Mean percent = new Mean();
            for (int day = 0; day < plan.dayCount() && !failed.get(scenario); day++) {
                double value = onDay(scenario, day, at);
                double base = failed.get(plan.base()) ? Double.NaN : onDay(plan.base(), day, at);
                add(value, own, mean);
                add(value - base, change);
                add(percent(value, base), percents, percent);
            }
            double[] found = {
                own.getN(),
                mean.getResult(),
                deviation(own),
                deviation(change),
                percent.getResult(),
                deviation(percents)
            };
            for (int statistic = 0; statistic < found.length; statistic++) {
                rows[statistic][at] = found[statistic];
            }
        }
        statistics.forEach((statistic, matrix) -> matrix.setRow(scenario, rows[statistic.ordinal()]));
    }

    private static void add(double value, StorelessUnivariateStatistic... sums) {
        if (Double.isFinite(value)) {
            for (StorelessUnivariateStatistic sum : sums) {
                sum.increment(value);
            }
        }
    }

    private static double deviation(Variance variance) {
        return variance.getN() < 2 ? Double.NaN : Math.sqrt(variance.getResult());
    }

    /** Positive for a rise, whatever the sign of the base. NaN where that is nil but for rounding. */
    public static double percent(double value, double base) {
        return Math.abs(base) <= 1e-6 ? Double.NaN : 100 * (value - base) / Math.abs(base);
    }

    public ScenarioPlan plan() {
        return plan;
    }

    public int count() {
        return statuses.length;
    }

    /** By group. */
    public List<Measure> measures() {
        return measures;
    }

    public OptionalInt find(Measure.Group group, String of, String name) {
        Integer at = places.get(List.of(group.name(), of, name));
        return at == null ? OptionalInt.empty() : OptionalInt.of(at);
    }

    public double get(Statistic statistic, int scenario, int measure) {
        return Objects.requireNonNull(statistics.get(statistic)).get(scenario, measure);
    }

    public double mean(int scenario, int measure) {
        return get(Statistic.MEAN, scenario, measure);
    }

    public double change(int scenario, int measure) {
        return mean(scenario, measure) - mean(plan.base(), measure);
    }

    public double percent(int scenario, int measure) {
        return percent(mean(scenario, measure), mean(plan.base(), measure));
    }

    public double onDay(int scenario, int day, int measure) {
        return byRun.get(plan.run(scenario, day), measure);
    }

    public Status status(int scenario) {
        return statuses[scenario];
    }

    /** By the number of the run. */
    public SortedMap<Integer, RunSummary> failures() {
        return failures;
    }

    public int failedScenarios() {
        return failed.cardinality();
    }

    public Map<String, Warning> warnings() {
        return warnings;
    }

    /** How many more the runs gave than are listed. */
    public int moreWarnings() {
        return moreWarnings;
    }

    /** Those of the base, on the first day. */
    public List<String> assumptions() {
        return assumptions;
    }
}
