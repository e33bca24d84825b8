package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.ui.tests.Screen.session;
import static org.tieline.ui.tests.Screen.shell;
import static org.tieline.ui.tests.User.answer;
import static org.tieline.ui.tests.User.clickCell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tieline.model.grid.Bus;
import org.tieline.series.TimeSeries;
import org.tieline.testing.workbench.Desktop;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.wizards.Example;
import org.tieline.ui.wizards.ExampleWizard;
import org.tieline.ui.wizards.FileOpener;
import org.tieline.ui.wizards.FormWizard;
import org.tieline.ui.wizards.SeriesWizard;

/** The product's menus, its examples and its imports. */
class WizardsTest extends InWorkbench {
    @Test
    void theMenusHoldNothingOfAnIde() {
        assertEquals(
                List.of("&File", "&Edit", "&Study", "&View", "&Help"),
                ui(() -> Stream.of(Ui.window().getShell().getMenuBar().getItems())
                        .map(MenuItem::getText)
                        .toList()));
    }

    @Test
    void everyExampleOpensWithoutErrors() {
        Desktop.display().asyncExec(() -> FormWizard.open(new ExampleWizard()));
        answer("Open an Example", "Finish");
        await(
                "a copy",
                () -> Editors.session()
                        .filter(it -> it.document().file().startsWith(folder))
                        .isPresent());
        for (Example example : Example.all()) {
            onUi(() -> Ui.window().getActivePage().closeAllEditors(false));
            Session session = Screen.open(example.copyInto(folder));
            assertFalse(
                    ui(() -> session.inspector().latest().hasErrors()
                            || session.document().isDirty()),
                    example.title());
        }
    }

    @Test
    void importsTablesAndLaysThemOutByTheirCoordinates() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("coast"));
        Files.writeString(
                tables.resolve("buses.csv"), "id,latitude_deg,longitude_deg\nNorth,54,10\nSouth,48,11\nWest,51,6\n");
        Files.writeString(tables.resolve("lines.csv"), "id,from,ends_at,reactance_pu\nNS,North,South,0.1\n");
        Desktop.display().asyncExec(() -> FileOpener.open(tables));
        shell("Import a Grid");
        Screen.awaitText("This table has no such column");
        User.pick("lines");
        clickCell(Screen.grid("ends_at → unused"), 0, 2);
        CellGrid cells = Screen.grid("ends_at → unused");
        await("the column", () -> cells.range().column() == 2);
        User.pick("reactance_pu", "to");
        Screen.awaitText("Found 3 buses, 1 branch");
        answer("Import a Grid", "Finish");

        List<Bus> buses = Screen.awaitModel(folder.resolve("coast.tieline"))
                .model()
                .getGrid()
                .getBuses();
        assertTrue(
                buses.get(0).getY() < buses.get(2).getY()
                        && buses.get(2).getY() < buses.get(1).getY(),
                "North is up");
        assertTrue(buses.get(2).getX() < buses.get(0).getX(), "West is left");
        assertEquals(
                "South", session().model().getGrid().getLines().get(0).getTo().getId());
    }

    @Test
    void asksBeforeItLeavesOutPartOfAPypsaNetwork() throws IOException {
        Path network = Files.createDirectory(folder.resolve("heat"));
        Files.writeString(network.resolve("buses.csv"), "name,v_nom\nA,380\nB,380\nC,1\n");
        Files.writeString(network.resolve("links.csv"), "name,bus0,bus1,bus2,p_nom\nchp,A,B,C,10\n");
        Desktop.display().asyncExec(() -> FileOpener.open(network));
        shell("Import a Grid");
        Screen.awaitText("links.bus2");

        User.pick("skip");
        Screen.awaitText("Found 3 buses, 1 branch");

        answer("Import a Grid", "Finish");
        assertEquals(
                "not read",
                Screen.awaitModel(folder.resolve("heat.tieline"))
                        .model()
                        .getImportAccount()
                        .get(0)
                        .getTreatment());
    }

    @Test
    void offersTheModelsOfAPlexosDatabase() throws IOException {
        Path database = Files.writeString(folder.resolve("filed.xml"), """
            <MasterDataSet>
            <t_class><class_id>1</class_id><name>Model</name></t_class>
            <t_class><class_id>2</class_id><name>Node</name></t_class>
            <t_class><class_id>3</class_id><name>Horizon</name></t_class>
            <t_object><object_id>1</object_id><class_id>1</class_id><name>Base</name></t_object>
            <t_object><object_id>2</object_id><class_id>1</class_id><name>Dry year</name></t_object>
            <t_object><object_id>3</object_id><class_id>2</class_id><name>A</name></t_object>
            <t_attribute><attribute_id>1</attribute_id><class_id>3</class_id>
            <name>Chrono Date From</name><default_value>47484</default_value></t_attribute>
            </MasterDataSet>
            """);
        Desktop.display().asyncExec(() -> FileOpener.open(database));
        shell("Import a Grid");
        Screen.awaitText("It has 2 Models");
        User.pick("Base", "Dry year");
        Screen.awaitText("Found 1 bus");
        answer("Import a Grid", "Finish");
        assertTrue(Screen.awaitModel(folder.resolve("filed.tieline"))
                .model()
                .getDescription()
                .contains("'Dry year'"));
    }

    @Test
    void addsSeriesOnceTheirDatesAreSettled() throws IOException {
        Session session = Screen.open(Screen.example("pjm-5-bus", folder));
        Path source = Files.writeString(
                folder.resolve("load.csv"), "Date;Demand\n01/02/2030 00:00;1,5\n01/02/2030 01:00;2,5\n");
        Desktop.display().asyncExec(() -> SeriesWizard.open(session));
        Shell wizard = shell("Add Series");
        onUi(() -> Screen.within(wizard, Text.class).findFirst().orElseThrow().setText(source.toString()));
        User.pick("day-first");
        Screen.awaitText("Found 1 series");
        answer("Add Series", "Finish");
        await(
                "the values",
                () -> session.inspector()
                        .latest()
                        .data()
                        .filter(it -> it.series().size() == 1)
                        .isPresent());
        TimeSeries values =
                session.inspector().latest().data().orElseThrow().series().get("Demand");
        assertEquals("2030-02-01T01:00:00Z", values.axis().label(1));
        assertEquals(2.5, values.value(1));
    }
}
