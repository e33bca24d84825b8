package org.tieline.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.model.file.ModelFiles;

class ModelValidatorTest {
    @TempDir
    private Path folder;

    private List<String> problems(String grid, String rest) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.tieline"),
                "<study:Model xmlns:study='urn:tieline:study:1'><grid><buses id='A'/><buses id='B'/>" + grid + "</grid>"
                        + rest + "</study:Model>");
        return ModelValidator.validate(ModelFiles.open(file).model()).stream()
                .map(Problem::describe)
                .toList();
    }

    private static void assertOnly(List<String> problems, String start) {
        assertTrue(problems.size() == 1 && problems.get(0).startsWith(start), problems::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <buses id='A'/>                                          | Bus 'A': Another bus has the same id
            <buses id='time'/>                                       | Bus 'time': Results could not tell
            <buses/>                                                 | Bus 3: id is missing
            <buses id='C '/>                                         | Bus 'C ': The id has
            <lines id='L' from='A' to='B'/>                          | Line 'L': reactance_pu is missing
            <links id='L' from='A' to='A'/>                          | Link 'L': Both its ends are at bus 'A'
            <links id='L' from='A' to='B' ratingMw='5' minMw='9'/>   | Link 'L': No flow lies within
            <loads id='L'/>                                          | Load 'L': bus is missing
            <loads id='L' bus='A' mw='1e13'/>                        | Load 'L': mw is 10000000000000. Use a number
            <generators id='G' bus='A'/>                             | Generator 'G': max_mw is missing
            <generators id='G' bus='A' maxMw='5' minMw='6'/>         | Generator 'G': min_mw is 6, above its max_mw of 5
            <generators id='G' bus='A' maxMw='5' costPerMw2h='-1'/>  | Generator 'G': cost_per_mw2h is -1. Make it
            <generators id='G' bus='A' maxMw='5' initialStatusH='0'/> | Generator 'G': initial_status_h is 0
            <storage id='S' bus='A' powerMw='1' energyMwh='1' initialMwh='2'/> | Storage 'S': initial_mwh is 2
            """)
    void namesTheElementAndWhatToChange(String grid, String start) throws IOException {
        assertOnly(problems(grid, ""), start);
    }

    @Test
    void anOfferMustBeConvexAndReachCapacity() throws IOException {
        String offer =
                "<offerSteps upToMw='5' pricePerMwh='20'/><offerSteps upToMw='9' pricePerMwh='%s'/></generators>";

        assertOnly(
                problems("<generators id='G' bus='A' maxMw='9'>" + offer.formatted(10), ""),
                "Offer step 2 of generator 'G': Its price falls from 20 to 10");
        assertOnly(
                problems("<generators id='G' bus='A' maxMw='10'>" + offer.formatted(30), ""),
                "Generator 'G': Its offer ends at 9 MW");
    }

    @Test
    void linesAndLinksShareIdsButBusesAndLoadsDoNot() throws IOException {
        assertEquals(List.of(), problems("<loads id='A' bus='A'/><links id='A' from='A' to='B'/>", ""));
        assertOnly(
                problems("<lines id='L' from='A' to='B' reactancePu='1'/><links id='L' from='A' to='B'/>", ""),
                "Link 'L': Another line");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <products id='P' replaces='P'/>                       | Reserve product 'P': By way of other products
            <products id='P' offline='true'/>                     | Reserve product 'P': Units that are off
            <stages id='S' intervalMinutes='7'/>                  | Market stage 'S': interval_minutes is 7
            <stages id='S'/><stages id='T' horizonMinutes='420'/> | Market stage 'T': horizon_minutes is 420
            """)
    void checksMarketDesigns(String design, String start) throws IOException {
        assertOnly(problems("", "<marketDesigns id='D'>" + design + "</marketDesigns>"), start);
    }
}
