package org.tieline.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** 16 synthetic plants over two years of quarter hours. Every run gets the same small heap, however many settings. */
final class WindRulesSuite {
    private static final int PLANTS = 16;
    private static final int INTERVALS = 2 * 365 * 96;
    private static final int HEAP_MB = 128;

    private WindRulesSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path folder = write(Files.createDirectories(bench.scratch().resolve("wind-fleet")));
        String multipliers =
                IntStream.rangeClosed(1, 50).mapToObj(it -> it + "e-1").collect(Collectors.joining("|"));
        Bench.heading("Run", "Solve (s)", "Whole command (s)", "Peak memory (MB)");
        time(bench, folder, "One rule", "rule=ramp-up");
        time(bench, folder, "104 settings", "sweep=all");
        time(bench, folder, "1,004 settings", "sweep=all", "sweep_multipliers=" + multipliers);
        time(bench, folder, "Batteries, thresholds", "rule=ramp-both", "response=battery-thresholds");
        time(bench, folder, "Batteries, foresight", "rule=ramp-both", "response=battery-foresight");
    }

    private static void time(Bench bench, Path folder, String name, String... settings)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(
                List.of(folder.toString(), "--study", "wind-rules", "--formats", "csv", "--set", "subsidy_per_mwh=24"));
        for (String setting : settings) {
            arguments.addAll(List.of("--set", setting));
        }
        Measurement run = bench.run(HEAP_MB, arguments);
        if (run.succeeded()) {
            Bench.row("| %s | %.1f | %.1f | %.0f |", name, run.seconds("solve"), run.wallSeconds(), run.peakMb());
        } else {
            Bench.row("| %s | failed | | |", name);
        }
    }

    /** Each plant follows a regional wind and one of its own. Prices fall as the regional wind rises. */
    private static Path write(Path folder) throws IOException {
        List<String> ids =
                IntStream.rangeClosed(1, PLANTS).mapToObj(it -> "W" + it).toList();
        Files.writeString(folder.resolve("buses.csv"), "id\nWest\n");
        Files.writeString(
                folder.resolve("generators.csv"),
                ids.stream()
                        .map(id -> id + ",West,100," + id + "\n")
                        .collect(Collectors.joining("", "id,bus,max_mw,available_mw\n", "")));
        Random random = new Random(1);
        double regional = 0;
        double[] local = new double[PLANTS];
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("series.csv"))) {
            out.write("time,price,reg_up,reg_down,forecast," + String.join(",", ids));
            for (int t = 0; t < INTERVALS; t++) {
                regional = 0.98 * regional + 0.2 * random.nextGaussian();
                out.write("\n" + Instant.parse("2030-01-01T00:00:00Z").plusSeconds(900L * t));
                out.write(cell(70 - 110 * share(regional) + 20 * random.nextGaussian()));
                out.write(cell(32 * random.nextDouble()) + cell(26 * random.nextDouble()));
                out.write(cell(100 * PLANTS * share(regional + 0.5 * random.nextGaussian())));
                for (int plant = 0; plant < PLANTS; plant++) {
                    local[plant] = 0.92 * local[plant] + 0.16 * random.nextGaussian();
                    out.write(cell(100 * share(regional + local[plant])));
                }
            }
        }
        return folder;
    }

    private static double share(double wind) {
        return 1 / (1 + Math.exp(1.1 - 1.7 * wind));
    }

    private static String cell(double value) {
        return "," + Math.round(100 * value) / 100.0;
    }
}
