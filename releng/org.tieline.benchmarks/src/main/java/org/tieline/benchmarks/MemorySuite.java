package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the least heap for a month of rolling dispatch, and runs a year in little more: 118 buses, with ramps, a store
 * and synthetic load.
 */
final class MemorySuite {
    private static final int FIRST_HEAP_MB = 8;
    private static final int HEAP_STEP_MB = 2;
    private static final int MOST_HEAP_MB = 128;
    private static final double YEAR_HEAP_FACTOR = 1.4;
    private static final int MONTH_H = 744;
    private static final int YEAR_H = 8760;

    private MemorySuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path model = model(bench);
        List<String> arguments = List.of(model.toString(), "--formats", "csv");
        Bench.heading("Hours", "Heap (MB)", "Solve (s)", "Peak memory (MB)");
        writeLoad(model.resolveSibling("load.csv"), MONTH_H);
        int heapMb = FIRST_HEAP_MB;
        Measurement month = bench.run(heapMb, arguments);
        while (!month.succeeded() && heapMb < MOST_HEAP_MB) {
            heapMb += HEAP_STEP_MB;
            month = bench.run(heapMb, arguments);
        }
        print(MONTH_H, heapMb, month);
        writeLoad(model.resolveSibling("load.csv"), YEAR_H);
        int largerMb = (int) (YEAR_HEAP_FACTOR * heapMb) / HEAP_STEP_MB * HEAP_STEP_MB;
        print(YEAR_H, largerMb, bench.run(largerMb, arguments));
    }

    private static void print(int hours, int heapMb, Measurement run) {
        if (run.succeeded()) {
            Bench.row("| %,d | %d | %.0f | %.0f |", hours, heapMb, run.seconds("solve"), run.peakMb());
        } else {
            Bench.row("| %,d | %d | failed | |", hours, heapMb);
        }
    }

    private static Path model(Bench bench) throws IOException, InterruptedException {
        Path model = bench.imported("pglib-opf/pglib_opf_case118_ieee.m", "rolling");
        return Files.writeString(
                model,
                Files.readString(model)
                        .replace(" mw=", " mwSeries='load' scale=")
                        .replace("<generators ", "<generators rampUpMwPerH='80' rampDownMwPerH='80' ")
                        .replace(
                                "</grid>",
                                "<storage id='S' bus='59' powerMw='100' energyMwh='400'"
                                        + " chargeEfficiency='0.85'/></grid><series id='load' file='load.csv'/>"));
    }

    private static void writeLoad(Path file, int hours) throws IOException {
        Files.write(
                file,
                Stream.concat(
                                Stream.of("time,load"),
                                IntStream.range(0, hours)
                                        .mapToObj(hour -> SyntheticYear.time(hour) + "," + SyntheticYear.shape(hour)))
                        .toList());
    }
}
