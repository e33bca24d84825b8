package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Scenarios on one core and on two, and a sweep that grows in a heap that does not. */
final class ScenariosSuite {
    private static final Path MISO = Path.of("examples/miso-carbon-wind/miso-carbon-wind.tieline");
    private static final Path SMALL = Path.of("examples/five-bus-day/five-bus-day.tieline");
    private static final int HEAP_MB = 32;

    private ScenariosSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Cores", "Threads", "Runs", "Solve (s)", "Times one core");
        double oneS = Double.NaN;
        // One thread on two cores is more than one core: Java compiles on the other.
        for (int[] coresAndThreads : new int[][] {{1, 1}, {2, 1}, {2, 2}}) {
            Measurement run = afresh(
                    bench.on(coresAndThreads[0]),
                    Bench.HEAP_MB,
                    MISO.toString(),
                    "--study",
                    "carbon-wind-full",
                    "--set",
                    "draw=in-order",
                    "--threads",
                    Integer.toString(coresAndThreads[1]));
            oneS = Double.isNaN(oneS) ? run.seconds("solve") : oneS;
            Bench.row(
                    "| %d | %d | %.0f | %.1f | %.2f |",
                    coresAndThreads[0],
                    coresAndThreads[1],
                    run.metric("runs"),
                    run.seconds("solve"),
                    oneS / run.seconds("solve"));
        }
        Bench.row("");
        Bench.heading("Scenarios", "Heap (MB)", "Solve (s)", "Peak memory (MB)");
        Files.copy(
                SMALL.resolveSibling("synthetic-series.csv"),
                bench.scratch().resolve("synthetic-series.csv"),
                StandardCopyOption.REPLACE_EXISTING);
        for (int count : List.of(100, 1000, 10_000)) {
            Path model = Files.writeString(
                    bench.scratch().resolve("sweep.tieline"),
                    Files.readString(SMALL)
                            .replace(
                                    "</study:Model>",
                                    "<studies xmlns:scenarios='urn:tieline:scenarios:1'"
                                            + " xsi:type='scenarios:ScenarioStudy' id='sweep'><factors id='tax'"
                                            + " values='1 to "
                                            + count
                                            + " by 1'><changes action='set' field='cost_per_mwh'"
                                            + " generators='Alta'/></factors></studies></study:Model>"));
            Measurement run = afresh(bench, HEAP_MB, model.toString(), "--study", "sweep");
            Bench.row("| %,d | %d | %.1f | %.0f |", count, HEAP_MB, run.seconds("solve"), run.peakMb());
        }
    }

    private static Measurement afresh(Bench bench, int heapMb, String... arguments)
            throws IOException, InterruptedException {
        Path kept = Files.createDirectories(bench.scratch().resolve("results/kept"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(kept)) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
        return bench.run(
                heapMb,
                Stream.concat(Stream.of(arguments), Stream.of("--formats", "csv"))
                        .toList());
    }
}
