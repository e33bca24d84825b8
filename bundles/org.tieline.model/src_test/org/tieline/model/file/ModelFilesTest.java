package org.tieline.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Load;
import org.tieline.model.study.Model;
import org.tieline.testing.TestFiles;

class ModelFilesTest {
    private static final String OPEN =
            "<study:Model xmlns:xmi='http://www.omg.org/XMI' xmlns:study='urn:tieline:study:1'>";

    @TempDir
    private Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("m.tieline"), text);
    }

    private Path writeGrid(String elements) throws IOException {
        return write(OPEN + "\n<grid>\n<buses id='North'/>\n" + elements + "\n</grid></study:Model>");
    }

    @Test
    void aFileInAWindowsCodePageIsToldToBeUtf8() throws IOException {
        String text = OPEN + "<grid><buses id='Zürich'/></grid></study:Model>";
        for (String start : List.of("", "<?xml version='1.0' encoding='UTF-8'?>\n")) {
            Path file = Files.writeString(folder.resolve("m.tieline"), start + text, StandardCharsets.ISO_8859_1);
            assertRefused(file, "Save it as UTF-8");
        }
    }

    private static void assertRefused(Path file, String... parts) {
        String message =
                assertThrows(InputException.class, () -> ModelFiles.read(file)).getMessage();
        assertTrue(message.startsWith(file.toString()), message);
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <loads id='L' bus='Nort'/>                        | load 'L', bus | Did you mean 'North'?
            <loads id='L' bus='North' mw='ten'/>              | load 'L', mw  | 'ten' is not a number
            <loads id='L' bus='North' mw='NaN'/>              | load 'L', mw  | 'NaN' is not a number
            <loads id='L' bus='North' scal='2'/>              | load 'L'      | Did you mean 'scale'?
            <loads id='L' bus='North' inService='maybe'/>     | load 'L'      | true or false
            <lods id='L'/>                                    | grid          | Did you mean 'loads'?
            <loads id='L' bus='//@grid/@buses.7'/>            | load 'L'      | leads to no bus
            <loads id='L' bus='North'>50</loads>              | '50'          | Remove it
            <loads id='L'><bus href='other.tieline#A'/></loads> | href        | by its id
            <loads id='L' bus='North'                         | well-formed   | Repair it
            </grid><grid>                                     | 'grid'        | twice
            """)
    void aFaultIsNamedWithItsLine(String elements, String where, String remedy) throws IOException {
        assertRefused(writeGrid(elements), elements.endsWith(">") ? "line 4" : "line 5", where, remedy);
    }

    @Test
    void externalEntitiesAreNotResolved() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "classified");
        Path file = write("<!DOCTYPE m [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>\n" + OPEN
                + "<name>&e;</name><grid/></study:Model>");

        assertRefused(file, "line 1", "DOCTYPE");
    }

    @Test
    void anUnknownNamespaceIsNotFetched() throws IOException {
        Path ecore = Files.copy(
                TestFiles.project("bundles/org.tieline.model/model/core.ecore"), folder.resolve("other.ecore"));

        assertRefused(write("<x:Series xmlns:x='" + ecore.toUri() + "'/>"), "not part of a Tieline model");
    }

    @Test
    void aNewerFormatIsRefusedByVersion() throws IOException {
        assertRefused(
                write(OPEN.replace("study:1", "study:2") + "<grid/></study:Model>"),
                "format version 2",
                "newer Tieline");
    }

    @Test
    void aMissingPlugInIsNamed() throws IOException {
        assertRefused(
                write(OPEN.replace(">", " xmlns:w='urn:tieline:weather:1'>") + "<grid/></study:Model>"),
                "urn:tieline:weather:1",
                "Install");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not xml", "<html/>", "<g:Grid xmlns:g='urn:tieline:grid:1'/>"})
    void whatIsNoModelIsRefused(String text) throws IOException {
        assertRefused(write(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"North West", "=SUM(A1)", "a#b:c", "/root", "<&\"'>", "Zürich 北", "100%"})
    void anyIdSurvivesAsAReference(String id) throws IOException {
        Model model = ModelFiles.read(writeGrid("<loads id='L' bus='North' mw='0.1'/>"))
                .model();
        model.getGrid().getBuses().get(0).setId(id);
        Path saved = folder.resolve("saved.tieline");

        ModelFiles.save(model, saved);

        Model again = ModelFiles.read(saved).model();
        assertEquals(id, again.getGrid().getLoads().get(0).getBus().getId());
        assertTrue(EcoreUtil.equals(model, again));
    }

    @Test
    void aHalfEditedModelWithTwinIdsLosesNothing() throws IOException {
        Model model = ModelFiles.read(writeGrid("<buses id='South'/><loads id='L' bus='South'/>"))
                .model();
        model.getGrid().getBuses().get(1).setId("North");

        ModelFiles.save(model, folder.resolve("m.tieline"));

        Grid grid = ModelFiles.read(folder.resolve("m.tieline")).model().getGrid();
        assertSame(grid.getBuses().get(1), grid.getLoads().get(0).getBus());
    }

    @Test
    void theDigestFollowsContentAndNotLayout() throws IOException {
        ModelData data = ModelFiles.read(writeGrid("<loads id='L' bus='North' mw='5'/>"));
        String digest = ModelDigest.of(data);
        Load load = data.model().getGrid().getLoads().get(0);

        load.setX(40.0);
        assertEquals(digest, ModelDigest.of(data));
        load.setMw(5.000001);
        assertNotEquals(digest, ModelDigest.of(data));
    }
}
