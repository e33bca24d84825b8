package org.tieline.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.acceptance.Commands.TARGET;
import static org.tieline.acceptance.Commands.finish;
import static org.tieline.acceptance.Commands.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.testing.TestFiles;

/** The product archives, unpacked outside the checkout and run as a user would. */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {

    @TempDir
    private static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Commands.unpack(scratch);
    }

    private static Process run(String javaOptions, Path input, Path out) throws IOException {
        return start(
                scratch,
                javaOptions,
                home.resolve("tieline").toString(),
                "run",
                input.toString(),
                "--out",
                out.toString());
    }

    private static Path example() {
        return home.resolve("examples/pjm-5-bus/pjm-5-bus.tieline");
    }

    @Test
    void runsTheExample() throws Exception {
        String output = finish(start(home, "", "./tieline", "run", "examples/pjm-5-bus/pjm-5-bus.tieline"), 0);

        // The prices of Li and Bo (2010).
        for (String price : List.of("16.98", "26.38", "30.00", "39.94", "10.00")) {
            assertTrue(output.contains(price), output);
        }
        Path workbook = home.toRealPath().resolve("pjm-5-bus-results/report.xlsx");
        assertTrue(output.contains("HiGHS") && output.contains("Workbook: " + workbook), output);
        assertTrue(Files.size(workbook) > 0);
    }

    @Test
    void goesOnWithOjAlgoWhereHighsCannotLoad() throws Exception {
        String output = finish(run("-Djna.nounpack=true -Djna.nosys=true", example(), scratch.resolve("pure")), 0);

        assertEquals(
                1,
                output.lines()
                        .filter(line -> line.contains("HiGHS cannot be loaded"))
                        .count(),
                output);
        assertTrue(output.contains("by ojAlgo") && output.contains("39.94"), output);
    }

    @Test
    void clearsTenThousandBusesInOneGigabyte() throws Exception {
        Path input = TestFiles.sharedData("pglib-opf/pglib_opf_case10000_goc.m");

        assertTrue(finish(run("-Xmx1g", input, scratch.resolve("large")), 0).contains("1,347,123.05"));
    }

    /** A yearly run must not be held in memory. Its prices and flows alone take 42 MB. */
    @Test
    void aYearOfRollingDispatchRunsInLessHeapThanItsResults() throws Exception {
        Path grid = Files.createDirectory(scratch.resolve("chain"));
        Instant start = Instant.parse("2030-01-01T00:00:00Z");
        write(grid.resolve("buses.csv"), "id", 300, bus -> "B" + bus);
        write(
                grid.resolve("lines.csv"),
                "id,from,to,reactance_pu",
                299,
                line -> "L" + line + ",B" + line + ",B" + (line + 1) + ",0.01");
        write(
                grid.resolve("generators.csv"),
                "id,bus,max_mw,cost_per_mwh,ramp_up_mw_per_h",
                1,
                unit -> "G,B0,200,10,50");
        write(grid.resolve("loads.csv"), "id,bus,mw", 1, load -> "D,B299,load");
        write(
                grid.resolve("series.csv"),
                "time,load",
                8760,
                hour -> start.plusSeconds(3600L * hour) + "," + (100 + hour % 2));

        String output = finish(
                start(
                        scratch,
                        "-Xmx32m",
                        home.resolve("tieline").toString(),
                        "run",
                        grid.toString(),
                        "--formats",
                        "csv"),
                0);

        assertTrue(output.contains("8,803,800.00"), output);
    }

    private static void write(Path file, String heading, int rows, IntFunction<String> row) throws IOException {
        Files.write(
                file,
                Stream.concat(Stream.of(heading), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunStoppedWhileWritingLeavesEarlierResultsWhole(boolean outright) throws Exception {
        Path input = TestFiles.sharedData("pglib-opf/pglib_opf_case10000_goc.m");
        Path out = scratch.resolve("stopped-" + outright);
        finish(run("", example(), out), 0);
        Map<Path, Integer> before = contents(out);

        Process process = run("", input, out);
        while (process.isAlive() && !hasStaging(out)) {
            process.waitFor(5, TimeUnit.MILLISECONDS);
        }
        Process stopped = outright ? process.destroyForcibly() : process;
        stopped.destroy();

        assertNotEquals(0, stopped.waitFor());
        assertEquals(before, contents(out));
        finish(run("", example(), out), 0);
        assertFalse(hasStaging(out));
    }

    private static boolean hasStaging(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.anyMatch(child -> child.getFileName().toString().startsWith("."));
        }
    }

    private static Map<Path, Integer> contents(Path folder) throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                if (!folder.relativize(file).toString().startsWith(".")) {
                    hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
                }
            }
        }
        return hashes;
    }

    @Test
    void theOtherArchivesHaveTheirLaunchersAndTheEngine() throws Exception {
        String mac = finish(
                start(
                        scratch,
                        "",
                        "tar",
                        "tzf",
                        TARGET.resolve("products/tieline-macosx.cocoa.aarch64.tar.gz")
                                .toString()),
                0);
        assertTrue(mac.lines().anyMatch("Tieline.app/Contents/Eclipse/tieline"::equals), mac);
        assertTrue(entries("products/tieline-win32.win32.x86_64.zip").contains("tieline/tieline.cmd"));
        assertTrue(entries("tieline-update-site.zip").stream()
                .anyMatch(name -> name.startsWith("features/org.tieline.engine_")));
    }

    private static List<String> entries(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(archive).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
