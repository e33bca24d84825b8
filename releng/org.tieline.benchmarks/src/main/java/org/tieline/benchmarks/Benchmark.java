package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** {@code build benchmark [SUITE] [DATA]}: prints a suite's figures as a Markdown table. */
public final class Benchmark {
    private static final Map<String, Suite> SUITES = new TreeMap<>(Map.ofEntries(
            Map.entry("peers", PeersSuite::run),
            Map.entry("growth", GrowthSuite::run),
            Map.entry("dispatch", DispatchSuite::run),
            Map.entry("commitment", CommitmentSuite::run),
            Map.entry("adequacy", AdequacySuite::run),
            Map.entry("scarcity", ScarcitySuite::run),
            Map.entry("capacity", CapacitySuite::run),
            Map.entry("market-power", MarketPowerSuite::run),
            Map.entry("forecast", ForecastSuite::run),
            Map.entry("scenarios", ScenariosSuite::run),
            Map.entry("swing", SwingSuite::run),
            Map.entry("regulation", RegulationSuite::run),
            Map.entry("wind-rules", WindRulesSuite::run),
            Map.entry("retail", RetailSuite::run),
            Map.entry("rts", RtsSuite::run),
            Map.entry("pypsa", PypsaSuite::run),
            Map.entry("plexos", RtsSuite::runWorkbook),
            Map.entry("memory", MemorySuite::run)));

    private Benchmark() {}

    /** The first argument is the product's launcher. */
    public static void main(String[] args) throws IOException, InterruptedException {
        String name = args.length > 1 ? args[1] : "peers";
        Path data = Path.of(args.length > 2 ? args[2] : "../shared/data");
        if (!SUITES.containsKey(name) || !Files.isDirectory(data)) {
            System.err.println(
                    "Usage: build benchmark [" + String.join("|", SUITES.keySet()) + "] [FOLDER OF REFERENCE DATA]");
            System.exit(2);
        }
        Bench.row(
                "%s %s, %d cores, Java %s%n",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"));
        SUITES.get(name)
                .run(new Bench(Path.of(args[0]), data, Files.createDirectories(Path.of(".build", "benchmark"))));
    }

    @FunctionalInterface
    private interface Suite {
        void run(Bench bench) throws IOException, InterruptedException;
    }
}
