package org.tieline.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.testing.TestFiles;

/** A file of each format version opens whole. The fixtures are never edited. */
class FormatTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void everyValueOfTheFileIsReadAndSavedAgain(String version) throws IOException {
        Path fixture =
                TestFiles.project("bundles/org.tieline.engine.tests/src_test/fixtures/" + version + "/model.tieline");
        ModelData data = ModelFiles.read(fixture);

        ModelFiles.save(data.model(), folder.resolve("saved.tieline"));

        assertEquals(List.of(), data.requireValid());
        assertEquals(attributes(fixture), attributes(folder.resolve("saved.tieline")));
        assertEquals(24, data.series().get("wind_actual_mw").axis().count());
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
