package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One interval of each MATPOWER and PGLib-OPF case, with the workbook and the CSV files. */
final class DispatchSuite {
    private static final int REPEATS = 3;

    private DispatchSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Bench.heading("Case", "Read (s)", "Solve (s)", "Write (s)", "Whole process (s)", "Peak memory (MB)");
        List<Path> cases = new ArrayList<>(bench.files("matpower", ".m"));
        cases.addAll(bench.files("pglib-opf", ".m"));
        for (Path file : cases) {
            List<Measurement> runs = new ArrayList<>();
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                runs.add(bench.run(Bench.HEAP_MB, List.of(file.toString())));
            }
            String name = file.getFileName().toString().replace(".m", "");
            if (runs.stream().allMatch(Measurement::succeeded)) {
                Bench.row(
                        "| %s | %.2f | %.2f | %.2f | %.2f | %.0f |",
                        name,
                        median(runs, it -> it.seconds("read")),
                        median(runs, it -> it.seconds("solve")),
                        median(runs, it -> it.seconds("write")),
                        median(runs, Measurement::wallSeconds),
                        median(runs, Measurement::peakMb));
            } else {
                Bench.row("| %s | failed | | | | |", name);
            }
        }
    }

    private static double median(List<Measurement> runs, ToDoubleFunction<Measurement> value) {
        return runs.stream().mapToDouble(value).sorted().toArray()[runs.size() / 2];
    }
}
