package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two weeks of RTS-GMLC through day-ahead and real time, with the day-ahead results beside those of PLEXOS. */
final class RtsSuite {
    private RtsSuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path source = bench.data().resolve("rts-gmlc");
        Measurement run = bench.run(
                Bench.HEAP_MB,
                List.of(
                        source.toString(),
                        "--study",
                        "market",
                        "--set",
                        "start=2020-07-05T00:00",
                        "--set",
                        "intervals=336",
                        "--set",
                        "gap=0.005"));
        if (!run.succeeded()) {
            Bench.row("The run failed.");
            return;
        }
        Bench.row(
                "Solved in %.0f s, to a largest gap of %.2f%%. The real-time cost is %,.0f $.%n",
                run.seconds("solve"), 100 * run.metric("gap"), run.metric("total_cost"));
        compare(bench, run, "day_ahead_");
    }

    /** The same weeks from RTS-GMLC's PLEXOS workbook, whose day-ahead Model is a commitment. */
    static void runWorkbook(Bench bench) throws IOException, InterruptedException {
        Measurement run = bench.run(
                Bench.HEAP_MB,
                List.of(
                        bench.data().resolve("plexos/rts_PLEXOS.xlsx").toString(),
                        "--read=model=DAY_AHEAD",
                        "--read=unread=skip",
                        "--read=data_folder=" + bench.data().resolve("rts-gmlc"),
                        "--set=start=2020-07-05T00:00",
                        "--set=intervals=336",
                        "--set=gap=0.005"));
        if (!run.succeeded()) {
            Bench.row("The run failed.");
            return;
        }
        Bench.row("Solved in %.0f s, to a largest gap of %.2f%%.%n", run.seconds("solve"), 100 * run.metric("gap"));
        compare(bench, run, "");
    }

    /** @param stage what the names of the day-ahead results begin with */
    private static void compare(Bench bench, Measurement run, String stage) throws IOException {
        Path source = bench.data().resolve("rts-gmlc");
        Path tables = bench.scratch().resolve("results/tables");
        Path plexos = source.resolve("results/plexos/allTX");
        Bench.heading("Day-ahead", "Tieline", "PLEXOS");
        Bench.row(
                "| Cost ($) | %,.0f | %,.0f |",
                run.metric(stage + "total_cost"),
                Csv.read(plexos.resolve("PLEXOS_DA_solution_cost.csv"))
                        .numbers(unit -> true)
                        .sum());
        compareEnergy(
                Csv.read(tables.resolve(stage + "dispatch.csv")),
                Csv.read(plexos.resolve("PLEXOS_DA_solution_generation.csv")),
                Csv.read(source.resolve("SourceData/gen.csv")));
        comparePrices(
                Csv.read(tables.resolve(stage + "prices.csv")),
                Csv.read(plexos.resolve("PLEXOS_DA_solution_price.csv")));
    }

    private static void compareEnergy(Csv own, Csv theirs, Csv units) {
        int fuel = units.headings().indexOf("Fuel");
        Map<String, Set<String>> unitsByFuel = units.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row[fuel], TreeMap::new, Collectors.mapping(row -> row[0], Collectors.toSet())));
        unitsByFuel.forEach((name, ids) -> {
            if (ids.stream().anyMatch(own.headings()::contains)) {
                Bench.row(
                        "| %s (GWh) | %.1f | %.1f |",
                        name,
                        own.numbers(ids::contains).sum() / 1e3,
                        theirs.numbers(ids::contains).sum() / 1e3);
            }
        });
    }

    private static void comparePrices(Csv own, Csv theirs) {
        List<double[]> sorted = Stream.of(own, theirs)
                .map(table -> table.numbers(bus -> true).sorted().toArray())
                .toList();
        Map<String, ToDoubleFunction<double[]>> measures = new LinkedHashMap<>();
        measures.put("Mean", prices -> Arrays.stream(prices).average().orElseThrow());
        for (int percent : new int[] {5, 50, 95}) {
            measures.put(percent + "th percentile of", prices -> prices[prices.length * percent / 100]);
        }
        measures.forEach((name, measure) -> Bench.row(
                "| %s price ($/MWh) | %.2f | %.2f |",
                name, measure.applyAsDouble(sorted.get(0)), measure.applyAsDouble(sorted.get(1))));
    }
}
