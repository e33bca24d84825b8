package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tieline.testing.AreaThree;

/** The strategic month of Lavin (2021, chapter 5) on one thread, beside the profits of its Tables B-2 and B-3. */
final class MarketPowerSuite {
    private MarketPowerSuite() {}

    private record Case(String label, String published, List<String> settings) {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Path input = AreaThree.write(
                bench.data().resolve("rts-gmlc"), bench.scratch().resolve("area-3"));
        Bench.heading(
                "Owner has",
                "Competitive ($)",
                "Strategic ($)",
                "Recleared ($)",
                "Paper ($)",
                "Gap",
                "Worst day",
                "Solve (s)");
        for (Case one : List.of(
                new Case("Storage", "360,000", List.of("ownership=storage")),
                new Case("Storage and wind", "2,042,000", List.of()),
                new Case("A hybrid", "", List.of("ownership=hybrid")),
                new Case("Storage and wind, capped", "", List.of("mitigation=cap")),
                new Case("Storage and wind, uniform", "", List.of("mitigation=uniform", "gap=0.01")))) {
            List<String> arguments =
                    new ArrayList<>(List.of(input.toString(), "--study", "market-power", "--threads", "1"));
            one.settings().forEach(setting -> arguments.addAll(List.of("--set", setting)));
            Measurement run = bench.run(Bench.HEAP_MB, arguments);
            if (run.succeeded()) {
                Csv windows = Csv.read(bench.scratch().resolve("results/tables/windows.csv"));
                Bench.row(
                        "| %s | %,.0f | %,.0f | %,.0f | %s | %.2f%% | %.2f%% | %.0f |",
                        one.label(),
                        run.metric("competitive_profit"),
                        run.metric("strategic_profit"),
                        run.metric("recleared_profit"),
                        one.published(),
                        100 * run.metric("gap"),
                        100 * windows.numbers("gap"::equals).max().orElseThrow(),
                        run.seconds("solve"));
            } else {
                Bench.row("| %s | failed |", one.label());
            }
        }
    }
}
