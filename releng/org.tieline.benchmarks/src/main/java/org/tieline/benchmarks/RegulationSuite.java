package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The 57-bus regulation market on one thread: as in the example, and with 100 synthetic uncertain plants. */
final class RegulationSuite {
    private static final Path EXAMPLE = Path.of("examples/regulation-market/regulation-market.tieline");
    private static final int EXAMPLE_PLANTS = 15;
    private static final int PLANTS = 100;
    private static final int SIGNALS = 360;
    private static final List<String> NO_SWEEPS =
            List.of("sweep_load=", "sweep_regulation_price=", "sweep_ratio=", "sweep_declared=");

    private RegulationSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path large = withPlants(bench, PLANTS);
        Bench.heading("Case", "Cost ($)", "Gap", "Solve (s)", "Whole run (s)");
        for (String study : List.of("cheap", "dear")) {
            measure(bench, "15 uncertain plants, " + study, EXAMPLE, study, NO_SWEEPS);
        }
        measure(bench, "15 uncertain plants, cheap, with its sweeps", EXAMPLE, "cheap", List.of());
        for (String study : List.of("cheap", "dear")) {
            measure(
                    bench,
                    PLANTS + " uncertain plants, " + study,
                    large,
                    study,
                    Stream.concat(NO_SWEEPS.stream(), Stream.of("time_limit_s=20"))
                            .toList());
        }
    }

    private static void measure(Bench bench, String label, Path model, String study, List<String> settings)
            throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of(model.toString(), "--study", study, "--threads", "1", "--formats", "csv"));
        settings.forEach(setting -> arguments.addAll(List.of("--set", setting)));
        Measurement run = bench.run(Bench.HEAP_MB, arguments);
        if (run.succeeded()) {
            Bench.row(
                    "| %s | %,.0f | %.2f%% | %.1f | %.1f |",
                    label, run.metric("total_cost"), 100 * run.metric("gap"), run.seconds("solve"), run.wallSeconds());
        } else {
            Bench.row("| %s | failed |", label);
        }
    }

    /** Keeps the example's network, firm generators and providers, and replaces its 15 uncertain plants. */
    static Path withPlants(Bench bench, int plants) throws IOException {
        if (plants == EXAMPLE_PLANTS) {
            return EXAMPLE;
        }
        Path folder = Files.createDirectories(bench.scratch().resolve("regulation"));
        Random random = new Random(plants);
        double[][] weather = {drift(random), drift(random), drift(random), drift(random)};
        StringBuilder generators = new StringBuilder();
        StringBuilder series = new StringBuilder();
        StringBuilder bids = new StringBuilder();
        List<String> rows = new ArrayList<>(List.of("time"));
        IntStream.range(0, SIGNALS)
                .forEach(it -> rows.add(Instant.parse("2030-01-15T12:00:00Z")
                        .plusSeconds(5L * it)
                        .toString()));
        for (int plant = 0; plant < plants; plant++) {
            int mw = 6 + random.nextInt(9);
            generators.append(String.format(
                    Locale.ROOT,
                    "<generators id=\"W%d\" bus=\"%d\" maxMw=\"%d\" costPerMwh=\"%.2f\"/>%n",
                    plant,
                    1 + random.nextInt(57),
                    mw,
                    20 + 25 * random.nextDouble()));
            series.append("<series id=\"w" + plant + "\" file=\"synthetic-paths.csv\"/>\n");
            bids.append("<uncertainBids generator=\"W" + plant + "\" forecastMwSeries=\"w" + plant + "\"/>\n");
            double[] own = drift(random);
            rows.set(0, rows.get(0) + ",w" + plant);
            for (int signal = 0; signal < SIGNALS; signal++) {
                double level = Math.sqrt(0.6) * weather[plant % weather.length][signal] + Math.sqrt(0.4) * own[signal];
                rows.set(
                        signal + 1,
                        rows.get(signal + 1)
                                + String.format(Locale.ROOT, ",%.3f", mw * (0.8 + 0.2 * Math.tanh(level / 2))));
            }
        }
        Files.write(folder.resolve("synthetic-paths.csv"), rows);
        return Files.writeString(
                folder.resolve("large.tieline"),
                Files.readString(EXAMPLE)
                        .replaceAll("<generators .*renewable.*|<series .*|<uncertainBids .*", "")
                        .replace("</grid>", generators + "</grid>\n" + series)
                        .replaceAll("(<studies .*>)", "$1\n" + bids));
    }

    /** A standard normal series whose correlation falls to 1/e in 60 signals. */
    private static double[] drift(Random random) {
        double kept = Math.exp(-1.0 / 60);
        return DoubleStream.iterate(
                        random.nextGaussian(), it -> kept * it + Math.sqrt(1 - kept * kept) * random.nextGaussian())
                .limit(SIGNALS)
                .toArray();
    }
}
