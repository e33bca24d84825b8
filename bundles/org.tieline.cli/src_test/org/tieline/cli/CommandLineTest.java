package org.tieline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.study.Study;
import org.tieline.testing.TestFiles;

/** The commands, flags and result files that scripts rely on. */
class CommandLineTest {
    private static final String EXAMPLE =
            TestFiles.project("examples/pjm-5-bus/pjm-5-bus.tieline").toString();

    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int tieline(String... args) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    }

    private int run(String input, String... more) {
        return tieline(Stream.concat(
                        Stream.of(
                                "run",
                                input,
                                "--formats",
                                "csv",
                                "--out",
                                results().toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private Path results() {
        return folder.resolve("results");
    }

    private static JsonObject summary(Path results) throws IOException {
        return JsonParser.parseString(Files.readString(results.resolve("summary.json")))
                .getAsJsonObject();
    }

    private List<String> table(String name) throws IOException {
        return Files.readAllLines(results().resolve("tables/" + name + ".csv"));
    }

    private String grid(String generators, String loads) throws IOException {
        Path grid = Files.createDirectories(folder.resolve("grid"));
        Files.writeString(grid.resolve("buses.csv"), "id\nA\n");
        Files.writeString(grid.resolve("generators.csv"), "id,bus,min_mw,max_mw,cost_per_mwh\n" + generators);
        Files.writeString(grid.resolve("loads.csv"), "id,bus,mw\n" + loads);
        return grid.toString();
    }

    private void assertOneError(int expected, int status, String... parts) {
        assertEquals(expected, status, err::toString);
        assertEquals(1, err.toString().lines().count(), err::toString);
        Stream.of(parts).forEach(part -> assertTrue(err.toString().contains(part), err::toString));
    }

    @Test
    void writesTheFilesOfTheInterface() throws IOException {
        assertEquals(0, run(EXAMPLE));

        JsonObject summary = summary(results());
        assertEquals(
                List.of("peak-hour", "dispatch", "optimal"),
                Stream.of("study", "kind", "status")
                        .map(key -> summary.get(key).getAsString())
                        .toList());
        assertTrue(summary.getAsJsonObject("metrics")
                .keySet()
                .containsAll(List.of(
                        "total_cost",
                        "load_payment",
                        "generator_revenue",
                        "congestion_rent",
                        "unserved_mwh",
                        "co2_t")));
        // MATPOWER's objective for case5.
        assertEquals(
                17479.896925,
                summary.getAsJsonObject("metrics").get("total_cost").getAsDouble(),
                1e-6);
        assertEquals(
                Set.of("read", "solve", "write"),
                summary.getAsJsonObject("seconds").keySet());
        assertTrue(summary.getAsJsonObject("checks").get("optimality").getAsBoolean());
        assertEquals("time,A,B,C,D,E", table("prices").get(0));
        assertTrue(
                table("dispatch").get(1).startsWith("2000-01-01T00:00:00Z,40,170,323.49"),
                table("dispatch").get(1));
        assertTrue(table("flows").get(1).endsWith(",-240"));
        assertTrue(out.toString().contains("39.94"), out::toString);
        // The case has no emission rates.
        assertLinesMatch(
                List.of("Warning: There is no co2_t_per_mwh for .*"),
                err.toString().lines().toList());
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysText() throws IOException {
        assertEquals(0, run(grid("=SUM(A1),A,0,100,10\n\"a,\"\"b\",A,0,100,20\n", "L,A,50\n")));

        assertEquals("time,'=SUM(A1),\"a,\"\"b\"", table("dispatch").get(0));
        assertTrue(table("generator_totals").get(1).startsWith("'=SUM(A1),A,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        --set carbon_price=5         | Did you mean 'carbon_price_per_t'?
        --set window_hours=a         | 'a' is not a number
        --set window_hours=0         | Make it above 0
        --set window_hours           | KEY=VALUE
        --study dispach              | Did you mean 'dispatch'?
        --thread 2                   | Did you mean '--threads'?
        --threads 0                  | 1 or more
        --solver hihgs               | Did you mean 'highs'?
        --formats cvs                | Did you mean 'csv'?
        """)
    void badUsageGetsOneLineWithTheRemedy(String arguments, String remedy) {
        assertOneError(2, run(EXAMPLE, arguments.split(" ")), remedy);
        assertFalse(Files.exists(results()));
    }

    @Test
    void badInputNamesTheFileTheLineAndTheElement() throws IOException {
        assertOneError(
                2, run(grid("G,A,0,100,10\nH,A,50,20,10\n", "")), "generators.csv, line 3, generator 'H'", "min_mw");
        assertOneError(2, run(folder.resolve("absent.m").toString()), "absent.m", "no such file");
        assertOneError(2, tieline("rnu", EXAMPLE), "Did you mean 'run'?");
    }

    @Test
    void validateListsEveryFault() throws IOException {
        assertEquals(2, tieline("validate", grid("G,A,9,1,10\nH,A,50,20,10\n", "")));
        assertEquals(
                2,
                err.toString().lines().filter(line -> line.startsWith("Error")).count());
        assertEquals(0, tieline("validate", EXAMPLE));
    }

    @Test
    void aFailedRunLeavesEarlierResultsWhole() throws IOException {
        assertEquals(0, run(EXAMPLE));
        List<String> prices = table("prices");

        assertOneError(3, run(grid("G,A,80,100,10\n", "L,A,50\n")), "generator 'G'", "30 MW");

        assertEquals(prices, table("prices"));
        assertEquals("optimal", summary(results()).get("status").getAsString());
        assertEquals(
                "infeasible", summary(results().resolve("failed")).get("status").getAsString());
    }

    @Test
    void aFirstRunThatFailsStillWritesItsSummary() throws IOException {
        assertEquals(3, run(grid("G,A,80,100,10\n", "L,A,50\n")));

        assertEquals("infeasible", summary(results()).get("status").getAsString());
    }

    @Test
    void aRunRemovesTheStaleResultsOfTheOneBeforeAndNothingElse() throws IOException {
        assertEquals(0, run(grid("G,A,0,10,10\n", "L,A,50\n")));
        assertTrue(Files.exists(results().resolve("tables/unserved.csv")));
        Path mine = Files.writeString(results().resolve("tables/mine.csv"), "kept");

        assertEquals(0, run(EXAMPLE));

        assertFalse(Files.exists(results().resolve("tables/unserved.csv")));
        assertEquals("kept", Files.readString(mine));
    }

    @Test
    void aWriteThatFailsHalfWayIsUndone() throws IOException {
        assertEquals(0, run(EXAMPLE));
        List<String> prices = table("prices");
        Files.createDirectories(results().resolve("tables/unserved.csv/in the way"));

        assertEquals(2, run(grid("G,A,0,10,10\n", "L,A,50\n")));

        assertEquals(prices, table("prices"));
        assertEquals("peak-hour", summary(results()).get("study").getAsString());
    }

    @Test
    void anImportedModelGivesTheSameResult() throws IOException {
        String grid = grid("G,A,0,100,10\nH,A,0,100,25\n", "L,A,demand\n");
        Files.writeString(Path.of(grid, "series.csv"), "time,demand\n2030-01-01T00:00Z,50\n2030-01-01T00:15Z,150\n");
        String model = folder.resolve("elsewhere/model.tieline").toString();

        assertEquals(0, tieline("import", grid, "--out", model), err::toString);
        Files.delete(Path.of(grid, "series.csv"));

        assertEquals(0, run(model), err::toString);
        assertEquals(List.of("time,A", "2030-01-01T00:00:00Z,10", "2030-01-01T00:15:00Z,25"), table("prices"));
        assertOneError(2, tieline("import", model, "--out", model), "one of the input files");
    }

    @Test
    void theReferenceInTheManualIsCurrent() throws IOException {
        assertEquals(0, tieline("reference"));

        assertEquals(out.toString().lines().toList(), Files.readAllLines(TestFiles.project("docs/reference.md")));
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(TestFiles.project("examples"))) {
            return files.filter(file -> file.toString().endsWith(".tieline")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyStudyOfEveryExamplePassesItsChecks(Path example) {
        for (Study study : ModelFiles.read(example).model().getStudies()) {
            // Studies named so take minutes, and are left to the benchmarks.
            if (!study.getId().endsWith("-full")) {
                assertEquals(0, run(example.toString(), "--study", study.getId()), err::toString);
            }
        }
    }
}
