package org.tieline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.acceptance.Commands.finish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.testing.TestFiles;

/** However a study of scenarios is run, killed or spread over a cluster, its tables have the same bytes. */
@EnabledOnOs(OS.LINUX)
class ClusterTest {
    /** Whatever a shell or Slurm might take for its own. */
    private static final String AWKWARD = "a b;$(touch hit)`touch hit`'\"&%j*";

    @TempDir
    private static Path scratch;

    private static Path home;
    private static Path model;
    private static Map<String, String> single;

    @BeforeAll
    static void runOnce() throws Exception {
        home = Commands.unpack(scratch);
        Path folder = Files.createDirectory(scratch.resolve(AWKWARD));
        Path example = home.resolve("examples/miso-carbon-wind");
        Files.copy(example.resolve("synthetic-series.csv"), folder.resolve("synthetic-series.csv"));
        model = Files.writeString(
                folder.resolve("-" + AWKWARD + ".tieline"),
                Files.readString(example.resolve("miso-carbon-wind.tieline"))
                        .replace("\"carbon-wind\"", "\"$(touch hit); x\"")
                        .replace("\"0%\"", "\"`touch hit`\""));
        finish(tieline(Map.of(), "run", scratch.resolve("single")), 0);
        single = tables(scratch.resolve("single"));
    }

    private static Process tieline(Map<String, String> environment, String command, Path out, String... more)
            throws IOException {
        List<String> words = new ArrayList<>(List.of(
                home.resolve("tieline").toString(),
                command,
                model.toString(),
                "--study",
                "$(touch hit); x",
                "--set",
                "days=2",
                "--set",
                "ramps=false",
                "--formats",
                "csv",
                "--out",
                out.toString()));
        words.addAll(List.of(more));
        return Commands.start(scratch, environment, words);
    }

    private static Map<String, String> tables(Path results) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        for (Path file : files(results.resolve("tables"), ".csv")) {
            tables.put(file.getFileName().toString(), Files.readString(file));
        }
        assertTrue(tables.containsKey("comparison.csv"), results::toString);
        return tables;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(it -> it.toString().endsWith(ending)).toList();
        }
    }

    @Test
    void aRunKilledHalfWayResumesToTheSameResult() throws Exception {
        Path out = scratch.resolve("killed");
        Process process = tieline(Map.of(), "run", out, "--threads", "1");
        while (process.isAlive() && files(out.resolve("kept"), ".gz").size() < 9) {
            process.waitFor(2, TimeUnit.MILLISECONDS);
        }
        assertNotEquals(0, process.destroyForcibly().waitFor());
        int kept = files(out.resolve("kept"), ".gz").size();

        String printed = finish(tieline(Map.of(), "run", out), 0);

        assertTrue(printed.contains("Of 18 runs, " + kept + " had been made before"), printed);
        assertEquals(single, tables(out));
    }

    @Test
    void slurmRunsAnArrayAndItsMerge() throws Exception {
        TestFiles.require(LocalSlurm.isInstalled(), "Slurm is not installed");
        Path out = model.resolveSibling("results " + AWKWARD);
        try (LocalSlurm slurm = new LocalSlurm(Files.createDirectory(scratch.resolve("slurm")))) {
            slurm.start();

            String printed =
                    finish(tieline(slurm.environment(), "submit", out, "--shards", "3", "--sbatch=--time=10"), 0);
            slurm.awaitEmptyQueue();

            assertTrue(printed.contains("Submitted 3 shards"), printed);
            assertTrue(
                    finish(tieline(slurm.environment(), "submit", out, "--shards", "2", "--sbatch=--partition=none"), 2)
                            .contains("Slurm has refused"));
        }
        assertTrue(Files.readString(out.resolve("slurm/merge.log")).contains("checks passed"));
        assertEquals(3, files(out, ".shard").size());
        assertEquals(single, tables(out));
        try (Stream<Path> all = Files.walk(scratch)) {
            assertEquals(List.of(), all.filter(it -> it.endsWith("hit")).toList());
        }
    }
}
