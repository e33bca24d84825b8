package org.tieline.benchmarks;

import java.io.IOException;
import java.util.List;

/** The least heap in which a month and a year of rolling dispatch of RTS-GMLC run, with ramps, storage and reserves. */
final class MemorySuite {
    private static final int FIRST_HEAP_MB = 16;
    private static final int HEAP_STEP_MB = 4;

    private MemorySuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Hours", "Least heap (MB)", "Solve (s)");
        int heapMb = FIRST_HEAP_MB;
        for (int hours : new int[] {744, 8784}) {
            List<String> arguments = List.of(
                    bench.data().resolve("rts-gmlc").toString(),
                    "--study",
                    "dispatch",
                    "--formats",
                    "csv",
                    "--set",
                    "intervals=" + hours);
            Measurement run = bench.run(heapMb, arguments);
            while (!run.succeeded() && heapMb < Bench.HEAP_MB) {
                heapMb += HEAP_STEP_MB;
                run = bench.run(heapMb, arguments);
            }
            Bench.row("| %,d | %d | %.0f |", hours, heapMb, run.succeeded() ? run.seconds("solve") : Double.NaN);
        }
    }
}
