package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Monte Carlo on IEEE RTS-79 beside a plain sampler, in one small heap for any number of samples. */
final class AdequacySuite {
    private static final Path MODEL = Path.of("examples/ieee-rts-79/ieee-rts-79.tieline");
    private static final int HEAP_MB = 32;
    private static final int PLAIN_SAMPLES = 10_000;

    private AdequacySuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading(
                "Sampler", "Threads", "Samples", "LOLH (h)", "Years per second", "Times plain", "Peak memory (MB)");
        PlainSampler plain = PlainSampler.ofRts(MODEL);
        plain.shortHoursPerYear(PLAIN_SAMPLES / 10);
        long startNs = System.nanoTime();
        double hours = plain.shortHoursPerYear(PLAIN_SAMPLES);
        double plainPerS = PLAIN_SAMPLES * 1e9 / (System.nanoTime() - startNs);
        Bench.row("| Plain | 1 | %,d | %.2f | %,.0f | 1 | |", PLAIN_SAMPLES, hours, plainPerS);
        for (int[] each : new int[][] {{1, 100_000}, {1, 1_000_000}, {2, 1_000_000}}) {
            Measurement run = bench.run(
                    HEAP_MB,
                    List.of(
                            MODEL.toString(),
                            "--study",
                            "sampled",
                            "--formats",
                            "csv",
                            "--threads",
                            Integer.toString(each[0]),
                            "--set",
                            "samples=" + each[1]));
            double perS = each[1] / run.seconds("solve");
            Bench.row(
                    "| Tieline | %d | %,d | %.2f | %,.0f | %.0f | %.0f |",
                    each[0], each[1], run.metric("lolh_hours"), perS, perS / plainPerS, run.peakMb());
        }
    }
}
