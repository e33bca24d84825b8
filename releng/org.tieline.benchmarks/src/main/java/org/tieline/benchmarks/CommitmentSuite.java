package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Each PGLib-UC instance to a gap of 1%, beside the best known cost. */
final class CommitmentSuite {
    private static final int HEAP_MB = 4096;

    private CommitmentSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Instance", "Cost ($)", "Above best known", "Proven gap", "Solve (s)", "Peak memory (MB)");
        for (String[] known : Csv.read(bench.data().resolve("pglib-uc/reference_objectives.csv"))
                .rows()) {
            Path file = bench.data().resolve("pglib-uc/" + known[0] + ".json");
            Measurement run = bench.run(
                    HEAP_MB,
                    List.of(file.toString(), "--formats", "csv", "--set", "gap=0.01", "--set", "time_limit_s=1800"));
            if (run.succeeded()) {
                double cost = run.metric("total_cost");
                Bench.row(
                        "| %s | %,.0f | %.2f%% | %.2f%% | %.0f | %.0f |",
                        known[0],
                        cost,
                        100 * (cost / Double.parseDouble(known[2]) - 1),
                        100 * run.metric("gap"),
                        run.seconds("solve"),
                        run.peakMb());
            } else {
                Bench.row("| %s | failed | | | | |", known[0]);
            }
        }
    }
}
