package org.tieline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.io.tables.ModelTables;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.testing.TestFiles;

/** A file of each format version opens whole. The fixtures are never edited. */
class FormatTest {
    private static final Path FIXTURES = TestFiles.project("bundles/org.tieline.tests/src_test/fixtures");

    @TempDir
    private Path folder;

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> versions = Files.list(FIXTURES)) {
            return versions.map(version -> version.resolve("model.tieline")).toList();
        }
    }

    @Test
    void seriesBesideTheFileAreRead() {
        ModelData data = ModelFiles.read(FIXTURES.resolve("format-1/model.tieline"));

        assertEquals(24, data.series().get("wind_actual_mw").axis().count());
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void everyValueOfTheFileIsReadAndSavedAgain(Path fixture) throws IOException {
        ModelData data = ModelFiles.read(fixture);

        ModelFiles.save(data.model(), folder.resolve("saved.tieline"));

        assertEquals(List.of(), data.requireValid());
        assertEquals(attributes(fixture), attributes(folder.resolve("saved.tieline")));
    }

    /** A new list must not take the name of a table that users have stored. Add its own name to the file. */
    @Test
    void tablesKeepTheirNamesWhichFitASheet() throws IOException {
        List<String> tables = ModelTables.paths().entrySet().stream()
                .map(it -> (it.getKey() + " " + it.getValue()).strip())
                .sorted()
                .toList();

        assertEquals(Files.readAllLines(FIXTURES.resolveSibling("table-names.txt")), tables);
        assertEquals(
                List.of(),
                ModelTables.paths().keySet().stream()
                        .filter(it -> it.length() > 31)
                        .toList());
    }

    private static List<String> attributes(Path file) throws IOException {
        return Pattern.compile(" [\\w:]+=\"[^\"]*\"")
                .matcher(Files.readString(file))
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
