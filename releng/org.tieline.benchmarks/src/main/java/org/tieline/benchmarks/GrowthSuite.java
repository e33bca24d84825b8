package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Each study at a usual size and at ten times that, on one thread. */
final class GrowthSuite {
    private static final String GAP = "gap=0.01";

    private GrowthSuite() {}

    /** Writes an input of some size, and returns the arguments that run it. */
    @FunctionalInterface
    private interface Input {
        List<String> of(int size) throws IOException, InterruptedException;
    }

    private record Case(String study, String label, int size, Input input) {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Study", "Size", "Run (s)", "At ten times (s)", "Growth", "Memory (MB)", "At ten times (MB)");
        for (Case one : cases(bench)) {
            if (Bench.wants(one.study())) {
                Measurement usual = bench.run(Bench.HEAP_MB, one.input().of(one.size()));
                Measurement large = bench.run(Bench.HEAP_MB, one.input().of(10 * one.size()));
                Bench.row(
                        "| `%s` | %s | %.1f | %.1f | %s | %.0f | %,.0f |",
                        one.study(),
                        one.label(),
                        usual.wallSeconds(),
                        large.wallSeconds(),
                        usual.succeeded() && large.succeeded()
                                ? Math.round(10 * large.wallSeconds() / usual.wallSeconds()) / 10.0
                                : "failed",
                        usual.peakMb(),
                        large.peakMb());
            }
        }
    }

    private static List<Case> cases(Bench bench) {
        String grid = "pglib-opf/pglib_opf_case118_ieee.m";
        return List.of(
                new Case(
                        "dispatch",
                        "A year on 118 buses",
                        8760,
                        hours -> arguments(SyntheticYear.of(bench, grid, hours), "dispatch")),
                new Case("dispatch", "A year with storage", 365, repeated(bench, "five-bus-day", "base")),
                new Case(
                        "commitment",
                        "Four days",
                        2,
                        repeated(bench, "two-settlement", "day-ahead-alone", "--set", GAP)),
                new Case("market", "Four days", 2, repeated(bench, "two-settlement", "two-days", "--set", GAP)),
                new Case("adequacy", "A year with weather", 1, repeated(bench, "weather-outages", "adequacy")),
                new Case("forecast", "8,370 hours", 9, repeated(bench, "pattern-forecast", "from-model")),
                new Case("forecast", "The same from history", 9, repeated(bench, "pattern-forecast", "from-history")),
                new Case(
                        "scarcity",
                        "A day",
                        24,
                        hours -> arguments(
                                Path.of("examples/scarcity-pricing/scarcity-pricing.tieline"),
                                "cold-snap",
                                "--set",
                                "intervals=" + hours)),
                new Case(
                        "swing",
                        "Five sellers",
                        5,
                        sellers ->
                                arguments(new SwingOffers(1, sellers).write(bench.scratch()), "market", "--set", GAP)),
                new Case(
                        "regulation",
                        "15 uncertain plants",
                        15,
                        plants -> arguments(RegulationSuite.withPlants(bench, plants), "cheap")),
                new Case("wind-rules", "A year", 52, repeated(bench, "wind-rules", "all-rules")),
                new Case("market-power", "Six days", 3, repeated(bench, "storage-market-power", "storage-alone")),
                new Case(
                        "retail-storage",
                        "Three customers",
                        3,
                        customers -> arguments(RetailSuite.withCustomers(bench, customers), "six-tariffs")));
    }

    private static Input repeated(Bench bench, String example, String study, String... more) {
        return times -> arguments(Repeated.of(bench, example, times), study, more);
    }

    private static List<String> arguments(Path model, String study, String... more) {
        return Stream.concat(Stream.of(model.toString(), "--study", study, "--threads", "1"), Stream.of(more))
                .toList();
    }
}
