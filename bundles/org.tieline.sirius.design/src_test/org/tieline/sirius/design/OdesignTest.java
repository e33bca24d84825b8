package org.tieline.sirius.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.testing.TestFiles;

class OdesignTest {
    private static String text() throws IOException {
        return Files.readString(Odesign.FILE);
    }

    @Test
    void isValidAgainstTheMetamodelsOfSirius() throws IOException {
        assertEquals(List.of(), new Odesign(text()).structuralFaults());
    }

    @Test
    void aMissingAttributeOrMappingIsFound() throws IOException {
        assertFalse(new Odesign(text().replace(" domainClass=\"grid::Bus\"", ""))
                .structuralFaults()
                .isEmpty());
        String dangling = text().replace("<nodeMappings name=\"Bus\"", "<nodeMappings name=\"Node\"");
        assertThrows(IOException.class, () -> new Odesign(dangling));
    }

    @Test
    void namesOnlyWhatExists() throws IOException, ClassNotFoundException {
        assertEquals(List.of(), new NameCheck(new Odesign(text())).faults);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            feature:from          | feature:form           | No feature form
            feature:stages        | feature:studies        | No feature studies
            addPart('offers')     | addPart('steps')       | No feature steps
            link('zone'           | link('area'            | No feature area
            'rating_mw'           | 'rating'               | No key rating
            grid::Storage         | grid::Store            | No class grid::Store
            attach('Load')        | attach('Lode')         | No class Lode
            shownBuses()          | shownBusses()          | No service shownBusses
            networkLabel(diagram) | networkLabel()         | No service networkLabel
            Load.svg              | Lode.svg               | No image /org.tieline.sirius.design/icons/Lode.svg
            self.units()          | self.units()->first()  | More than one call of a service: aql:self.units()->first()
            """)
    void aMisspeltNameIsFound(String right, String wrong, String fault) throws IOException, ClassNotFoundException {
        List<String> faults = new NameCheck(new Odesign(text().replace(right, wrong))).faults;
        assertTrue(faults.contains(fault), faults::toString);
    }

    @Test
    void everyServiceIsUsedAndTested() throws IOException, ClassNotFoundException {
        Odesign odesign = new Odesign(text());
        assertEquals(
                odesign.services().stream().map(Method::getName).sorted().toList(),
                List.copyOf(new NameCheck(odesign).called));
        StringBuilder tests = new StringBuilder();
        try (Stream<Path> files = Files.list(
                TestFiles.project("bundles/org.tieline.sirius.design/src_test/org/tieline/sirius/design/services"))) {
            for (Path file : files.toList()) {
                tests.append(Files.readString(file));
            }
        }
        for (Method service : odesign.services()) {
            assertTrue(tests.indexOf("." + service.getName() + "(") >= 0, service::toString);
        }
    }
}
