package org.tieline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;

/** PGLib-UC instances as people edit and save them. */
class PglibFileTest {
    private static final String INSTANCE = """
            {"time_periods": 1, "demand": [5], "reserves": [0], "thermal_generators": {}, "renewable_generators": {
              "Süd": {"power_output_minimum": [0], "power_output_maximum": [4]},
              "Nord": {"power_output_minimum": [0], "power_output_maximum": [3]}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void anyUsualEncodingGivesTheSameNames(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("uc.json"), INSTANCE, Charset.forName(charset));
        assertEquals(
                "Süd",
                ModelFormats.read(file).model().getGrid().getGenerators().get(0).getId());
    }

    @Test
    void twoGeneratorsOfOneNameAreRefused() {
        Path file = Inputs.write(folder.resolve("uc.json"), INSTANCE.replace("Süd", "Nord"));
        String message = assertThrows(InputException.class, () -> ModelFormats.read(file))
                .getMessage();
        assertTrue(message.contains("renewable_generators.Nord") && message.contains("twice"), message);
    }
}
