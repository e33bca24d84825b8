package org.tieline.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Several runs of one command. */
record Trials(List<Measurement> runs) {
    /** Makes one run. */
    @FunctionalInterface
    interface Run {
        Measurement once() throws IOException, InterruptedException;
    }

    /** A command that takes long is not repeated past this, in all. */
    private static final double MOST_SECONDS =
            Double.parseDouble(System.getenv().getOrDefault("BENCHMARK_SECONDS", "200"));

    /** Up to so many runs; the first that fails is the last. */
    static Trials of(int count, Run run) throws IOException, InterruptedException {
        List<Measurement> runs = new ArrayList<>();
        Measurement last;
        do {
            last = run.once();
            runs.add(last);
        } while (last.succeeded() && runs.size() < count && (runs.size() + 1) * last.wallSeconds() <= MOST_SECONDS);
        return new Trials(runs);
    }

    boolean succeeded() {
        return runs.stream().allMatch(Measurement::succeeded);
    }

    double median(ToDoubleFunction<Measurement> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    double metric(String name) {
        return runs.get(0).metric(name);
    }

    /** "1.20 (1.10-1.45)". */
    String spread(ToDoubleFunction<Measurement> seconds) {
        DoubleSummaryStatistics all = runs.stream().mapToDouble(seconds).summaryStatistics();
        String format = all.getMax() < 10 ? "%.2f" : "%.0f";
        return runs.size() == 1
                ? String.format(Locale.ROOT, format + " (one run)", all.getMax())
                : String.format(
                        Locale.ROOT,
                        format + " (" + format + "-" + format + ")",
                        median(seconds),
                        all.getMin(),
                        all.getMax());
    }
}
