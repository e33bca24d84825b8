package org.tieline.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.result.GridOverlay;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Agreement;
import org.tieline.tests.kit.Solved;

/** MATPOWER's own results for its cases and PGLib's. */
class ReferenceCasesTest {
    private static final double COST_TOLERANCE = 1e-6;
    private static final double PRICE_TOLERANCE_PER_MWH = 0.005;
    private static final int MOST_BUSES_FOR_OJALGO = 300;
    private static final int CASE_COUNT = 21;

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(TestFiles.sharedData("reference/dcopf/" + file)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    static IntStream cases() {
        return IntStream.range(0, CASE_COUNT);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesMatpower(int index) throws IOException {
        List<String[]> summary = rows("summary.csv");
        assertEquals(CASE_COUNT, summary.size());
        String name = summary.get(index)[0];
        Path file = TestFiles.sharedData((name.startsWith("pglib") ? "pglib-opf/" : "matpower/") + name + ".m");
        ModelData data = ModelFormats.read(file);

        Solved highs = Solved.of(data, "dispatch", RunOptions.defaults());

        assertTrue(highs.result().solverStatus().contains("HiGHS"));
        assertMatches(name, Double.parseDouble(summary.get(index)[2]), highs);
        if (Integer.parseInt(summary.get(index)[1]) <= MOST_BUSES_FOR_OJALGO) {
            Solved ojAlgo = Solved.of(data, "dispatch", new RunOptions(1, 1, "ojalgo", Progress.NONE));
            assertMatches(name, Double.parseDouble(summary.get(index)[2]), ojAlgo);
            Agreement.assertSameTables(highs, ojAlgo, name);
        }
    }

    private static void assertMatches(String name, double cost, Solved cleared) throws IOException {
        assertEquals(cost, cleared.metric("total_cost"), COST_TOLERANCE * cost, name);
        Set<String> notUnique = rows("non_unique_buses.csv").stream()
                .filter(row -> row[0].equals(name))
                .map(row -> row[1])
                .collect(Collectors.toSet());
        GridOverlay overlay = cleared.result().overlay().orElseThrow();
        for (String[] row : rows(name + ".csv")) {
            if (!notUnique.contains(row[0])) {
                assertEquals(
                        Double.parseDouble(row[1]),
                        overlay.pricePerMwh(0, row[0]),
                        PRICE_TOLERANCE_PER_MWH,
                        name + " bus " + row[0]);
            }
        }
    }
}
