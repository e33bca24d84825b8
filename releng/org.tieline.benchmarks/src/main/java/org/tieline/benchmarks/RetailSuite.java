package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Thirty synthetic customers under the example's six tariffs for a year, each with and without peak pricing. */
final class RetailSuite {
    private static final Path EXAMPLE = Path.of("examples/critical-peak-pricing");
    private static final int CUSTOMERS = 30;
    private static final int SHAPES = 4;

    private RetailSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path model = withCustomers(bench, CUSTOMERS);
        Bench.heading("Threads", "Solve (s)", "Write (s)", "Whole run (s)", "Memory (MB)");
        Measurement run = bench.run(Bench.HEAP_MB, List.of(model.toString(), "--threads", "2"));
        if (run.succeeded()) {
            Bench.row(
                    "| 2 | %.1f | %.1f | %.1f | %.0f |",
                    run.seconds("solve"), run.seconds("write"), run.wallSeconds(), run.peakMb());
        } else {
            Bench.row("| 2 | failed |");
        }
    }

    /** Each customer mixes two of the example's loads, with noise of its own, so that no two programs are alike. */
    static Path withCustomers(Bench bench, int customers) throws IOException {
        Path folder = Files.createDirectories(bench.scratch().resolve("retail"));
        Random random = new Random(customers);
        List<String> rows = new ArrayList<>(Files.readAllLines(EXAMPLE.resolve("synthetic-year.csv")));
        StringBuilder loads = new StringBuilder();
        StringBuilder series = new StringBuilder();
        for (int customer = 0; customer < customers; customer++) {
            loads.append("<loads id=\"C" + customer + "\" bus=\"Feeder\" mwSeries=\"c" + customer
                    + "\" scale=\"0.001\"/>\n");
            series.append("<series id=\"c" + customer + "\" file=\"synthetic-year.csv\"/>\n");
            rows.set(0, rows.get(0) + ",c" + customer);
            double mix = 0.3 * random.nextDouble();
            for (int row = 1; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(",");
                double kw = Double.parseDouble(cells[1 + customer % SHAPES])
                        + mix * Double.parseDouble(cells[1 + customer / SHAPES % SHAPES]);
                rows.set(row, rows.get(row) + "," + Math.round(10 * kw * (1 + 0.03 * random.nextGaussian())) / 10.0);
            }
        }
        Files.write(folder.resolve("synthetic-year.csv"), rows);
        return Files.writeString(
                folder.resolve("large.tieline"),
                Files.readString(EXAMPLE.resolve("critical-peak-pricing.tieline"))
                        .replaceAll("<loads .*", "")
                        .replace("</grid>", loads + "</grid>\n" + series));
    }
}
