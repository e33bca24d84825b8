package org.tieline.io.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.FileTrees;
import org.tieline.cli.Main;
import org.tieline.study.StudyRun;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Runs;

/** No command loses a file that it did not write, and a folder of results holds one run alone. */
class ResultFolderTest {
    private static final String MINE = "{\"files\": [\"tables/mine.csv\"]}";

    @TempDir
    private Path folder;

    @TempDir
    private Path results;

    private final StringWriter err = new StringWriter();

    private int tieline(String... args) {
        err.getBuffer().setLength(0);
        return Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), args);
    }

    /** A load above 100 MW adds the table {@code unserved}, and one below 20 MW has no solution. */
    private String grid(int loadMw) throws IOException {
        Path grid = Files.createDirectories(folder.resolve("grid"));
        Files.writeString(grid.resolve("buses.csv"), "id\nA\n");
        Files.writeString(grid.resolve("generators.csv"), "id,bus,min_mw,max_mw,cost_per_mwh\nG,A,20,100,10\n");
        Files.writeString(grid.resolve("loads.csv"), "id,bus,mw\nL,A," + loadMw + "\n");
        return grid.toString();
    }

    private int run(int loadMw, Path out) throws IOException {
        return tieline("run", grid(loadMw), "--formats", "csv", "--out", out.toString());
    }

    private static void put(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private void assertKept(Path kept) throws IOException {
        assertEquals(MINE, Files.readString(kept));
        assertTrue(err.toString().contains("is kept as " + kept), err::toString);
    }

    @Test
    void filesThatNoRunWroteAreKeptUnderAnotherName() throws IOException {
        for (String name : List.of("report.xlsx", "summary.json", "tables/prices.csv", "tables/mine.csv")) {
            put(results.resolve(name), MINE);
        }
        put(results.resolve("report.earlier-1.xlsx"), "older");

        assertEquals(0, tieline("run", grid(50), "--out", results.toString()));

        for (String name : List.of("report.earlier-2.xlsx", "summary.earlier-1.json", "tables/prices.earlier-1.csv")) {
            assertKept(results.resolve(name));
        }
        assertEquals(MINE, Files.readString(results.resolve("tables/mine.csv")));
        assertEquals("older", Files.readString(results.resolve("report.earlier-1.xlsx")));
        assertEquals(0, tieline("run", grid(60), "--out", results.toString()));
        assertFalse(err.toString().contains("kept"), err::toString);
    }

    @Test
    void aResultThatTheUserHasEditedIsTheirs() throws IOException {
        run(150, results);
        put(results.resolve("tables/prices.csv"), MINE);
        put(results.resolve("tables/unserved.csv"), MINE);

        assertEquals(0, run(50, results));

        assertKept(results.resolve("tables/prices.earlier-1.csv"));
        assertEquals(MINE, Files.readString(results.resolve("tables/unserved.csv")));
    }

    @Test
    void theResultsOfTheFirstReleaseAreARunsOwn() throws IOException {
        put(results.resolve("summary.json"), """
            {"study": "dispatch", "kind": "dispatch", "status": "optimal", "metrics": {}, "checks": {},
             "seconds": {}, "version": "0.1.0", "notes": [], "files": ["report.xlsx", "tables/prices.csv"]}
            """);
        put(results.resolve("report.xlsx"), "released");
        put(results.resolve("tables/prices.csv"), "released");

        assertEquals(0, run(50, results));

        run(50, folder.resolve("fresh"));
        assertEquals(FileTrees.files(folder.resolve("fresh")), FileTrees.files(results));
    }

    @Test
    void aSuccessRemovesTheFailureBeforeItButNotTheUsersFiles() throws IOException {
        run(50, results);
        assertEquals(3, run(5, results));
        assertTrue(Files.exists(results.resolve("failed/summary.json")));

        run(50, results);
        assertFalse(Files.exists(results.resolve("failed")));

        run(5, results);
        put(results.resolve("failed/why.txt"), MINE);
        run(50, results);
        assertEquals(List.of("why.txt"), FileTrees.files(results.resolve("failed")));
    }

    /** The moves of a swap are made by hand, up to each point at which a run could be killed. */
    @Test
    void theNextRunUndoesASwapThatWasKilledAtAnyPoint() throws IOException {
        run(50, results);
        List<String> whole = FileTrees.files(results);
        boolean movesLeft = true;
        for (int made = 1; movesLeft; made++) {
            Path target = folder.resolve("killed-" + made);
            Path staging = target.resolve(".tieline-staging-1-1");
            run(50, target);
            String prices = Files.readString(target.resolve("tables/prices.csv"));
            run(150, staging.resolve("new"));
            List<Path[]> moves = new ArrayList<>();
            whole.forEach(it -> moves.add(new Path[] {target.resolve(it), staging.resolve("old/" + it)}));
            FileTrees.files(staging.resolve("new")).stream()
                    .filter(it -> !it.equals("summary.json"))
                    .forEach(it -> moves.add(new Path[] {staging.resolve("new/" + it), target.resolve(it)}));
            for (Path[] move : moves.subList(0, made)) {
                Files.createDirectories(move[1].getParent());
                Files.move(move[0], move[1]);
            }
            movesLeft = made < moves.size();

            assertEquals(3, run(5, target));

            assertEquals(
                    Stream.concat(Stream.of("failed/summary.json"), whole.stream())
                            .toList(),
                    FileTrees.files(target));
            assertEquals(prices, Files.readString(target.resolve("tables/prices.csv")));
            assertTrue(err.toString().contains("A run was killed"), err::toString);
        }
    }

    @Test
    void aRunSaysThatAnotherWroteIntoItsFolderMeanwhile() throws IOException {
        List<String> warnings = new ArrayList<>();
        ResultFolder slow = ResultFolder.of(results, List.of("csv"), warnings::add);
        StudyRun run = Runs.example("pjm-5-bus");
        run(150, results);

        slow.write(run, 0);

        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("Another run wrote into"), warnings::toString);
        assertFalse(Files.exists(results.resolve("tables/unserved.csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "m", "tieline"})
    void anExportKeepsTheFileThatItReplaces(String ending) throws IOException {
        put(results.resolve("model." + ending), MINE);

        assertEquals(0, tieline("export", grid(50), "--out", results + "/model." + ending), err::toString);

        assertKept(results.resolve("model.earlier-1." + ending));
    }

    @Test
    void anExportOfTablesKeepsThoseThatDifferWhereTheyAreNotRead() throws IOException {
        put(results.resolve("loads.csv"), MINE);

        assertEquals(0, tieline("export", grid(50), "--out", results.toString()));

        assertKept(results.resolve("tables.earlier-1/loads.csv"));
        assertEquals(0, tieline("validate", results.toString()), err::toString);
        assertEquals(0, tieline("export", grid(50), "--out", results.toString()));
        assertFalse(Files.exists(results.resolve("tables.earlier-2")));
    }

    @Test
    void aShardKeepsAFileOfItsNameThatIsNoShard() throws IOException {
        put(results.resolve("shard-1-of-2.shard"), MINE);
        String model =
                TestFiles.project("examples/ieee-rts-79/ieee-rts-79.tieline").toString();
        String[] command = {"run", model, "--study=sampled", "--set=samples=2", "--shard=1/2", "--out=" + results};

        assertEquals(0, tieline(command), err::toString);

        assertKept(results.resolve("shard-1-of-2.earlier-1.shard"));
        assertEquals(0, tieline(command));
        assertEquals(2, FileTrees.files(results).size());
    }
}
