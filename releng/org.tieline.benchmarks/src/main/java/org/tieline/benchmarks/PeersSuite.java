package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tieline beside its peers, on the same inputs and one thread each. It stops if their answers disagree. */
final class PeersSuite {
    private static final int RUNS = 5;
    private static final int PEER_RUNS = 3;
    private static final double SAME_COST = 1e-6;
    private static final double SAME_PER_MWH = 0.005;
    private static final double GAP = 0.01;
    private static final int MOST_COMMITMENT_S = 300;
    private static final int SAMPLES = 10_000;

    /** At its own load RTS-GMLC is hardly ever short, which would leave nothing to compare. */
    private static final double LOAD_SCALE = 1.2;

    /** PyPSA is fastest with so many hours in each program, of 24, 168, 730 and the whole year. */
    private static final int YEAR_HOURS_AT_ONCE = 730;

    /** The same, of 6, 24 and 93. */
    private static final int MONTH_HOURS_AT_ONCE = 24;

    private static final ToDoubleFunction<Measurement> WHOLE = Measurement::wallSeconds;
    private static final ToDoubleFunction<Measurement> SOLVING = run -> run.seconds("solve");

    private final Bench bench;

    private PeersSuite(Bench bench) {
        this.bench = bench;
    }

    static void run(Bench bench) throws IOException, InterruptedException {
        PeersSuite suite = new PeersSuite(bench);
        List<String> rows = Stream.of("start", "year", "month", "large", "commitment", "adequacy")
                .filter(Bench::wants)
                .toList();
        Bench.heading(
                "Work",
                "Peer",
                "Tieline (s)",
                "Peer (s)",
                "Times faster",
                "Tieline (MB)",
                "Peer (MB)",
                "Answers differ by");
        for (String row : rows) {
            switch (row) {
                case "start" -> suite.start();
                case "year" -> suite.year();
                case "month" -> suite.month();
                case "large" -> suite.large();
                case "commitment" -> suite.commitment();
                default -> suite.adequacy();
            }
        }
    }

    private Trials ours(int count, Path input, String... more) throws IOException, InterruptedException {
        List<String> arguments = Stream.concat(
                        Stream.of(input.toString(), "--formats", "csv", "--threads", "1"), Stream.of(more))
                .toList();
        Trials trials = Trials.of(count, () -> bench.run(Bench.HEAP_MB, arguments));
        require(trials.succeeded(), "Tieline has failed on " + input);
        return trials;
    }

    private static double print(
            String work,
            Peer peer,
            Trials own,
            Trials other,
            ToDoubleFunction<Measurement> seconds,
            String difference) {
        double ratio = other.median(seconds) / own.median(seconds);
        Bench.row(
                "| %s | %s | %s | %s | %.1f | %,.0f | %,.0f | %s |",
                work,
                peer.name(),
                own.spread(seconds),
                other.spread(seconds),
                ratio,
                own.median(Measurement::peakMb),
                other.median(Measurement::peakMb),
                difference);
        return ratio;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    private void start() throws IOException, InterruptedException {
        Map<String, List<String>> floors = new LinkedHashMap<>();
        floors.put(
                "`java -version`",
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version"));
        floors.put("`tieline --version`", List.of(bench.launcher().toString(), "--version"));
        for (Map.Entry<String, List<String>> floor : floors.entrySet()) {
            List<Measurement> runs = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                runs.add(Measurement.of(floor.getValue(), Map.of(), bench.scratch()));
            }
            Bench.row("| %s | | %s | | | | | |", floor.getKey(), new Trials(runs).spread(WHOLE));
        }
        for (String formats : List.of("csv", "xlsx,csv")) {
            Trials five = Trials.of(
                    RUNS,
                    () -> bench.run(
                            Bench.HEAP_MB, List.of("examples/pjm-5-bus/pjm-5-bus.tieline", "--formats", formats)));
            Bench.row(
                    "| Five buses, start to %s | | %s | | | %.0f | | |",
                    formats.equals("csv") ? "tables" : "workbook",
                    five.spread(WHOLE),
                    five.median(Measurement::peakMb));
        }
    }

    private void year() throws IOException, InterruptedException {
        Path tables = bench.exported(SyntheticYear.of(bench, "pglib-opf/pglib_opf_case118_ieee.m", 8760), "year");
        Trials own = ours(RUNS, tables);
        Trials other = Trials.of(PEER_RUNS, () -> Peer.PYPSA.run(bench, tables, YEAR_HOURS_AT_ONCE));
        String difference = costs(own, other, SAME_COST) + prices();
        print("A year on 118 buses, whole process", Peer.PYPSA, own, other, WHOLE, difference);
        print("The same, solving and checking", Peer.PYPSA, own, other, SOLVING, "");
        Trials workbook = Trials.of(
                PEER_RUNS,
                () -> bench.run(Bench.HEAP_MB, List.of(tables.toString(), "--formats", "xlsx", "--threads", "1")));
        Bench.row(
                "| The same, writing the workbook | | %s | | | %.0f | | |",
                workbook.spread(run -> run.seconds("write")), workbook.median(Measurement::peakMb));
    }

    private void month() throws IOException, InterruptedException {
        Path tables =
                bench.exported(linear(SyntheticYear.of(bench, "pglib-opf/pglib_opf_case2000_goc.m", 744)), "month");
        Trials own = ours(PEER_RUNS, tables);
        Trials other = Trials.of(PEER_RUNS, () -> Peer.PYPSA.run(bench, tables, MONTH_HOURS_AT_ONCE));
        print(
                "A month on 2,000 buses, whole process",
                Peer.PYPSA,
                own,
                other,
                WHOLE,
                costs(own, other, SAME_COST) + prices());
    }

    /** HiGHS, as PyPSA calls it, does not solve these grids with their quadratic costs. */
    private static Path linear(Path model) throws IOException {
        return Files.writeString(model, Files.readString(model).replaceAll(" costPerMw2h=\"[^\"]*\"", ""));
    }

    private void large() throws IOException, InterruptedException {
        String source = "pglib-opf/pglib_opf_case10000_goc.m";
        Trials own = ours(RUNS, bench.data().resolve(source));
        Trials other = Trials.of(
                PEER_RUNS, () -> Peer.PANDAPOWER.run(bench, bench.data().resolve(source)));
        print(
                "One interval on 10,000 buses, whole process",
                Peer.PANDAPOWER,
                own,
                other,
                WHOLE,
                costs(own, other, SAME_COST));
        // PyPSA matters here only if it is the faster peer.
        double mostSeconds = 2 * other.median(WHOLE);
        Path tables = bench.exported(linear(bench.imported(source, "large")), "large");
        own = ours(RUNS, tables);
        other = Trials.of(PEER_RUNS, () -> Peer.PYPSA.runFor(mostSeconds, bench, tables, 1));
        if (other.median(WHOLE) < mostSeconds) {
            print("The same with linear costs", Peer.PYPSA, own, other, WHOLE, costs(own, other, SAME_COST));
        } else {
            Bench.row(
                    "| The same with linear costs | PyPSA | %s | stopped after %.0f | | %.0f | | |",
                    own.spread(WHOLE), mostSeconds, own.median(Measurement::peakMb));
        }
    }

    private void commitment() throws IOException, InterruptedException {
        List<Path> days =
                bench.files("pglib-uc/rts_gmlc", ".json").stream().sorted().toList();
        double product = 1;
        for (Path day : days) {
            Trials own = ours(PEER_RUNS, day, "--set", "gap=" + GAP, "--set", "time_limit_s=" + MOST_COMMITMENT_S);
            Trials other = Trials.of(PEER_RUNS, () -> Peer.EGRET.run(bench, day, GAP, MOST_COMMITMENT_S));
            double reached = other.succeeded() ? other.metric("gap") : GAP;
            product *= print(
                    "Commitment of " + day.getFileName().toString().replace(".json", ""),
                    Peer.EGRET,
                    own,
                    other,
                    WHOLE,
                    costs(own, other, Math.max(GAP, reached))
                            + (reached > GAP
                                    ? String.format(Locale.ROOT, "; Egret stopped at a gap of %.1f%%", 100 * reached)
                                    : ""));
        }
        Bench.row("| Their geometric mean | Egret | | | %.1f | | | |", Math.pow(product, 1.0 / days.size()));
    }

    private void adequacy() throws IOException, InterruptedException {
        Path tables = bench.exported(bench.data().resolve("rts-gmlc"), "adequacy");
        // ASSETRA has one area, and its storage would be a loop in Python over every hour of every sample.
        for (String table : List.of(
                "storage",
                "offers",
                "products",
                "requirements",
                "stages",
                "market_stage_forecasts",
                "market_designs")) {
            Files.delete(tables.resolve(table + ".csv"));
        }
        Trials own = ours(
                RUNS,
                tables,
                "--study",
                "adequacy",
                "--set",
                "method=monte-carlo",
                "--set",
                "copper_plate=true",
                "--set",
                "samples=" + SAMPLES,
                "--set",
                "load_scale=" + LOAD_SCALE);
        Trials other = Trials.of(PEER_RUNS, () -> Peer.ASSETRA.run(bench, tables, SAMPLES, LOAD_SCALE));
        require(other.succeeded(), "ASSETRA has failed");
        // Its hours are independent, so its own error is the smaller, and this bounds that of the difference.
        double errors =
                Math.abs(own.metric("eue_mwh") - other.metric("eue_mwh")) / (Math.sqrt(2) * own.metric("eue_mwh_se"));
        require(errors < 3, "The unserved energy differs by " + errors + " standard errors");
        print(
                "10,000 years of RTS-GMLC, sampling",
                Peer.ASSETRA,
                own,
                other,
                SOLVING,
                String.format(Locale.ROOT, "%.1f standard errors", errors));
        print("The same, whole process", Peer.ASSETRA, own, other, WHOLE, "");
    }

    private static String costs(Trials own, Trials other, double tolerance) {
        require(other.succeeded(), "The peer has failed");
        double share = Math.abs(own.metric("total_cost") / other.metric("total_cost") - 1);
        require(
                share <= tolerance,
                "The costs differ: " + own.metric("total_cost") + " and " + other.metric("total_cost"));
        return String.format(Locale.ROOT, "Cost %.0e", share);
    }

    /** Where several prices clear a market, tools may choose differently, so a few are allowed to differ. */
    private String prices() throws IOException {
        double[] own = Csv.read(bench.scratch().resolve("results/tables/prices.csv"))
                .numbers(bus -> true)
                .toArray();
        double[] other = Csv.read(Peer.results(bench).resolve("tables/prices.csv"))
                .numbers(bus -> true)
                .toArray();
        long apart = IntStream.range(0, own.length)
                .filter(at -> !(Math.abs(own[at] - other[at]) <= SAME_PER_MWH))
                .count();
        require(own.length == other.length && apart <= own.length / 1000, apart + " prices differ");
        return String.format(Locale.ROOT, "; %,d of %,d prices", apart, own.length);
    }
}
