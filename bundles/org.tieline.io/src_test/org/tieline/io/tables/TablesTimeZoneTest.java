package org.tieline.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.tests.kit.Inputs;

/** The time zone of a folder of tables that names none. */
class TablesTimeZoneTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2030-07-01T00:00-07:00, 2030-07-01T01:00-07:00, -07:00",
        "2030-03-10T01:00-07:00, 2030-03-10T03:00-06:00, America/Denver",
        "2030-07-01T00:00Z, 2030-07-01T01:00Z, UTC"
    })
    void tablesThatNameNoZoneKeepTheClockOfTheirOffsets(String first, String second, String zone) {
        Inputs.folder(folder, "buses", "id\nA", "series", "time,x\n" + first + ",1\n" + second + ",2");
        ModelData data = ModelFormats.read(folder);

        assertEquals(zone, data.model().getTimeZone());
        assertEquals(
                second, data.series().get("x").axis().time(1).toOffsetDateTime().toString());
        Inputs.write(folder.resolve("model.csv"), "time_zone\nUTC");
        assertEquals("UTC", ModelFormats.read(folder).model().getTimeZone());
    }

    @Test
    void notesNameOnlyTheZoneThatWasUsed() {
        Inputs.folder(folder, "buses", "id\nA", "series", "time,x\n2030-07-01T00:00-07:00,1\n2030-07-01T01:00-07:00,2");
        Inputs.write(folder.resolve("series_b.csv"), "Date,y\n2030/07/01 00:00,1\n2030/07/01 01:00,2");

        assertEquals(
                List.of("-07:00."),
                ModelFormats.read(folder).origin().notes().stream()
                        .filter(it -> it.contains("clock times in "))
                        .map(it -> it.replaceFirst(".*clock times in ", ""))
                        .toList());
    }
}
