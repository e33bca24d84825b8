package org.tieline.tests.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.TemporaryFolder;
import org.tieline.cli.Main;
import org.tieline.io.results.ResultFolder;
import org.tieline.report.excel.ExcelReport;
import org.tieline.study.StudyRun;
import org.tieline.testing.ChildJava;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Runs;
import org.tieline.tests.kit.TestPicture;

/** What a run says, and what it saves, when the machine is shared or short of something. */
@EnabledOnOs(OS.LINUX)
class MachineFaultsTest {
    @TempDir
    private Path temporary;

    @TempDir
    private Path results;

    /** Makes a temporary file, and stays until its input ends. */
    static final class Lingerer {
        private Lingerer() {}

        public static void main(String[] args) throws IOException {
            System.out.println(TemporaryFolder.newFile(".spool").getParent());
            System.in.readAllBytes();
        }
    }

    private List<String> run(Path temporaryFolder, String... more) {
        String model = TestFiles.project("examples/pjm-5-bus/pjm-5-bus.tieline").toString();
        List<String> command =
                ChildJava.command(Main.class, temporaryFolder, "run", model, "--out=" + results, "--solver=ojalgo");
        command.addAll(List.of(more));
        return command;
    }

    private static String finish(List<String> command, int status) throws IOException, InterruptedException {
        Process process = ChildJava.start(command);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.waitFor(), output);
        assertFalse(output.contains("\tat "), output);
        return output;
    }

    private List<Path> leftInTemporary() throws IOException {
        try (Stream<Path> paths = Files.list(temporary)) {
            return paths.toList();
        }
    }

    /** A file stands in for another user's folder, which would not stop root. */
    @Test
    void aRunNeedsNothingThatOthersLeftInTheTemporaryFolderAndLeavesNothing() throws Exception {
        Path others = Files.createFile(temporary.resolve("poifiles"));

        finish(run(temporary), 0);

        assertTrue(Files.size(results.resolve("report.xlsx")) > 0);
        assertEquals(List.of(others), leftInTemporary());
    }

    @Test
    void thePrivateFolderGoesOnASignalOrElseWithTheNextRun() throws Exception {
        Process killed = ChildJava.start(ChildJava.command(Lingerer.class, temporary));
        Path abandoned = Path.of(killed.inputReader().readLine());
        Process stopped = ChildJava.start(ChildJava.command(Lingerer.class, temporary));
        Path inUse = Path.of(stopped.inputReader().readLine());
        assertEquals(PosixFilePermissions.fromString("rwx------"), Files.getPosixFilePermissions(abandoned));

        killed.toHandle().destroyForcibly();
        killed.waitFor();
        Process next = ChildJava.start(ChildJava.command(Lingerer.class, temporary));
        next.getOutputStream().close();
        next.waitFor();
        assertEquals(List.of(inUse), leftInTemporary());

        stopped.toHandle().destroy();
        assertEquals(128 + 15, stopped.waitFor());
        assertEquals(List.of(), leftInTemporary());
    }

    private void assertSavedWithoutWorkbook(String output, Path temporaryFolder) throws IOException {
        assertTrue(output.contains("Error: " + temporaryFolder + ": The temporary folder cannot be used"), output);
        assertTrue(Files.readString(results.resolve("tables/prices.csv")).contains("39.94"));
        assertTrue(Files.readString(results.resolve("summary.json")).contains("xlsx report could not be written"));
        assertFalse(Files.exists(results.resolve("report.xlsx")));
    }

    @Test
    void anUnusableTemporaryFolderIsNamedAndCostsNoResult() throws Exception {
        Path missing = temporary.resolve("missing");

        assertSavedWithoutWorkbook(finish(run(missing, "--formats=xlsx"), 2), missing);
    }

    /** A limit on the size of a file fails a write as a full disk does. The sizes fail different files of POI's. */
    @ParameterizedTest
    @ValueSource(ints = {12, 32})
    void aFullTemporaryFolderIsNamedAndCostsNoResult(int blocks) throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "sh"));
        command.addAll(run(temporary));

        assertSavedWithoutWorkbook(finish(command, 2), temporary);
        assertEquals(List.of(), leftInTemporary());
    }

    @Test
    void aFullDiskIsCalledThat() throws IOException {
        StudyRun run = Runs.example("five-bus-day");
        Files.createSymbolicLink(results.resolve("report.xlsx"), Path.of("/dev/full"));
        IOException expected =
                assertThrows(IOException.class, () -> Files.writeString(results.resolve("report.xlsx"), "any"));

        IOException fault = assertThrows(IOException.class, () -> new ExcelReport().write(run, results, Set.of()));

        assertEquals(expected.getMessage(), fault.getMessage());
    }

    @Test
    void aPictureThatRunsOutOfMemoryIsLeftOut() throws IOException {
        StudyRun run = Runs.of(List.of(), List.of(), List.of(), List.of());
        run.input().data().model().setName(TestPicture.TOO_LARGE);
        List<String> warnings = new ArrayList<>();

        ResultFolder.of(results, List.of("xlsx"), warnings::add).write(run, 0);

        assertTrue(Files.size(results.resolve("report.xlsx")) > 0);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("left out of the workbook. Java has run out of memory"));
        assertTrue(Files.readString(results.resolve("summary.json")).contains(warnings.get(0)));
    }

    @Test
    void aRunWaitsForAnotherThatIsWritingAndSaysSo() throws Exception {
        Path lock = results.resolve(".tieline-lock");
        Process process;
        try (FileChannel other = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            other.lock();
            process = ChildJava.start(run(temporary, "--formats=csv"));
            BufferedReader output = process.inputReader();
            assertTrue(output.lines().anyMatch(line -> line.contains("Another run is writing into " + results)));
            assertFalse(Files.exists(results.resolve("summary.json")));
            Files.delete(lock);
        }

        assertEquals(0, process.waitFor());
        assertTrue(Files.exists(results.resolve("summary.json")));
        assertFalse(Files.exists(lock));
    }
}
