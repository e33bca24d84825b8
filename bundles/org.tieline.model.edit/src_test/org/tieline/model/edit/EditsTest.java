package org.tieline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Placement;
import org.tieline.model.core.Series;
import org.tieline.model.edit.table.CellText;
import org.tieline.model.edit.table.ElementTable;
import org.tieline.model.edit.table.TableEdit;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Line;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyFactory;
import org.tieline.model.validation.ModelValidator;
import org.tieline.testing.TestFiles;

class EditsTest {
    private Model model;
    private Grid grid;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        model = ModelFiles.open(TestFiles.exampleWithoutStudies("five-bus-day", folder))
                .model();
        grid = model.getGrid();
    }

    private Edit execute(Edit edit) {
        return Sample.execute(model, edit);
    }

    @Test
    void whatIsDrawnIsValidAtOnce() {
        Bus bus = (Bus)
                execute(GridEdits.addBus(grid, new Position(10, 20))).created().get(0);
        for (EClass type :
                List.of(GridPackage.Literals.LINE, GridPackage.Literals.TRANSFORMER, GridPackage.Literals.LINK)) {
            execute(GridEdits.connect(bus, grid.getBuses().get(0), type));
        }
        for (EClass type :
                List.of(GridPackage.Literals.GENERATOR, GridPackage.Literals.LOAD, GridPackage.Literals.STORAGE)) {
            execute(GridEdits.attach(bus, type));
        }
        execute(GridEdits.addZone(List.of(bus)));
        assertEquals(List.of(), ModelValidator.validate(model));
    }

    @Test
    void deletingABusTakesItsDependantsAndClearsTheReference() {
        Deletion deletion = new Deletion(List.of(grid.getBuses().get(3)));
        assertEquals(List.of(), deletion.lostValues());
        execute(deletion.edit());
        assertEquals(List.of("A-B", "A-E", "B-C"), Sample.ids(grid.getLines()));
        assertEquals(List.of("Load B", "Load C"), Sample.ids(grid.getLoads()));
        assertEquals(List.of(), grid.getStorage());
        assertNull(grid.getReferenceBus());
    }

    @Test
    void deletingASeriesNamesWhatLosesItsValues() {
        assertEquals(
                List.of("Generator 'Wind farm' uses series 'wind_mw'."),
                new Deletion(List.of(model.getSeries().get(1))).lostValues());
    }

    @Test
    void aRenamedSeriesKeepsItsColumn() {
        Series series = model.getSeries().get(1);
        execute(ModelEdits.set(List.of(series), Property.of(series.eClass(), "id"), "breeze"));
        assertEquals("wind_mw", series.getColumn());
    }

    @Test
    void aPastedPartIsConnectedWithinItselfAndHasNewIds() {
        Cutting cutting = new Cutting(
                grid, List.of(grid.getBuses().get(0), grid.getBuses().get(4)), Placement.of(Map.of()));
        execute(cutting.paste(grid, new Position(0, 600), Optional.empty()));
        Line copy = grid.getLines().get(6);
        assertEquals(List.of("A-E 1", "A 1", "E 1"), Sample.ids(List.of(copy, copy.getFrom(), copy.getTo())));
        assertEquals(grid.getBuses().get(0).getY() + 600, copy.getFrom().getY());
        assertSame(grid.getZones().get(0), copy.getFrom().getZone());
        assertSame(model.getSeries().get(1), grid.getGenerators().get(9).getAvailableMwSeries());
        assertEquals(List.of(), ModelValidator.validate(model));
    }

    @Test
    void pastingIntoAModelThatLacksASeriesIsRefused() {
        Cutting cutting = new Cutting(grid, List.of(grid.getBuses().get(4)), Placement.of(Map.of()));
        Model other = StudyFactory.eINSTANCE.createModel();
        other.setGrid(GridFactory.eINSTANCE.createGrid());
        assertTrue(assertThrows(
                        BadValueException.class,
                        () -> cutting.paste(other.getGrid(), Position.ORIGIN, Optional.empty()))
                .getMessage()
                .contains("'wind_mw'"));
    }

    private Edit paste(EReference list, int row, int column, String text) {
        ElementTable table = new ElementTable(list, list.getEReferenceType(), Optional.empty());
        List<EObject> rows = table.rows(model);
        return new TableEdit(model, table)
                .paste(rows.subList(Math.min(row, rows.size()), rows.size()), column, CellText.parse(text));
    }

    @Test
    void aPasteWithHeadingsFindsRowsByIdAndAddsTheRest() {
        execute(paste(
                GridPackage.Literals.GRID__LOADS,
                0,
                0,
                "mw\tID\tbus\r\n55\tLoad C\tA\r\nwind_mw\t\"New \"\"one\"\"\"\tE\r\n"));
        assertEquals(List.of("Load B", "Load C", "Load D", "New \"one\""), Sample.ids(grid.getLoads()));
        assertEquals(55, grid.getLoads().get(1).getMw());
        assertNull(grid.getLoads().get(1).getMwSeries());
        assertSame(model.getSeries().get(1), grid.getLoads().get(3).getMwSeries());
    }

    @Test
    void nestedRowsGoToTheOwnerThatTheyName() {
        execute(paste(GridPackage.Literals.GENERATOR__OFFER_STEPS, 99, 0, "Alta\t20\t14\nAlta\t40\t18\n"));
        assertEquals(
                List.of(14.0, 18.0),
                grid.getGenerators().get(0).getOfferSteps().stream()
                        .map(OfferStep::getPricePerMwh)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id~scale/Load B~1,5|'1,5' is not a number",
                "id~bus/Load B~Q|There is no bus 'Q'",
                "id~scale~buss/x~1~A|Did you mean 'bus'?",
                "id/a\u0007b|control character"
            })
    void aBadCellRefusesTheWholePaste(String text, String message) {
        String fault = assertThrows(
                        BadValueException.class,
                        () -> paste(
                                GridPackage.Literals.GRID__LOADS,
                                0,
                                0,
                                text.replace('~', '\t').replace('/', '\n')))
                .getMessage();
        assertTrue(fault.contains(message), fault);
    }

    @Test
    void copiedTextStaysTextAndComesBack() {
        List<List<String>> block = List.of(List.of("=SUM(A1)", "-5", "two\tparts", ""), List.of("", "\"", "'=x", "z"));
        assertTrue(CellText.format(block).startsWith("'=SUM(A1)\t-5\t"));
        assertEquals(block, CellText.parse(CellText.format(block)));
    }

    @Test
    void cellsSortAsPeopleCount() {
        List<String> cells = List.of("Bus 10", "", "9", "bus 2", "-1", "10");
        assertEquals(
                List.of("-1", "9", "10", "bus 2", "Bus 10", ""),
                CellText.order(6, cells::get, false).stream().map(cells::get).toList());
    }

    @Test
    void everyPropertyReadsItsOwnText() {
        ElementTable.all()
                .forEach(table ->
                        execute(ModelEdits.add(table.owners(model).get(0), table.containment(), table.type())));
        ElementIndex elements = new ElementIndex(model);
        model.eAllContents().forEachRemaining(object -> {
            for (Property property : Property.of(object.eClass())) {
                List<String> choices = property.choices(model);
                String text = choices.isEmpty()
                        ? property.text(object)
                        : choices.stream()
                                .limit(property.feature().isMany() ? 2 : 1)
                                .collect(Collectors.joining(Property.SEPARATOR));
                property.parse(text, elements).accept(object);
                assertEquals(text, property.text(object), property.key());
            }
        });
    }
}
