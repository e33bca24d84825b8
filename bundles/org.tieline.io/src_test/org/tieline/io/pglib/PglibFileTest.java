package org.tieline.io.pglib;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.tests.kit.Fuzz;
import org.tieline.tests.kit.Inputs;

/** PGLib-UC instances as people edit them. */
class PglibFileTest {
    private static final String INSTANCE = """
        {"time_periods": 1, "demand": [5], "reserves": [0], "thermal_generators": {}, "renewable_generators": {
          "Süd": {"power_output_minimum": [0], "power_output_maximum": [4]},
          "Nord": {"power_output_minimum": [0], "power_output_maximum": [3]}}}
        """;

    @TempDir
    Path folder;

    @Test
    void damagedFilesAreReadOrRefused() {
        Fuzz.text(folder.resolve("f.json"), INSTANCE, ModelFormats::read);
    }

    @Test
    void twoGeneratorsOfOneNameAreRefused() {
        Path file = Inputs.write(folder.resolve("uc.json"), INSTANCE.replace("Süd", "Nord"));
        String message = assertThrows(InputException.class, () -> ModelFormats.read(file))
                .getMessage();
        assertTrue(message.contains("renewable_generators.Nord") && message.contains("twice"), message);
    }
}
