package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** An hour's market of 50 sellers with five portfolios each, to a gap of 1%. */
final class SwingSuite {
    private static final int SEEDS = 3;
    private static final int SELLERS = 50;

    private SwingSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Seed", "Expected cost ($)", "Proven gap", "Solve (s)", "Peak memory (MB)");
        for (int seed = 1; seed <= SEEDS; seed++) {
            Path model = new SwingOffers(seed, SELLERS).write(bench.scratch());
            Measurement run = bench.run(
                    Bench.HEAP_MB,
                    List.of(model.toString(), "--formats", "csv", "--set", "gap=0.01", "--set", "compare=false"));
            if (run.succeeded()) {
                Bench.row(
                        "| %d | %,.0f | %.2f%% | %.1f | %.0f |",
                        seed, run.metric("expected_cost"), 100 * run.metric("gap"), run.seconds("solve"), run.peakMb());
            } else {
                Bench.row("| %d | failed | | | |", seed);
            }
        }
    }
}
