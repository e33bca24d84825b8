package org.tieline.ui.tests;

import org.tieline.model.grid.Bus;
import org.eclipse.swt.widgets.Button;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.wizards.Example;
import org.tieline.ui.wizards.ExampleWizard;
import java.nio.file.Files;
import org.tieline.ui.wizards.FormWizard;
import java.io.IOException;
import java.util.List;
import org.eclipse.swt.widgets.MenuItem;
import java.nio.file.Path;
import org.tieline.ui.session.Session;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tieline.ui.Ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import static org.tieline.ui.tests.Screen.ui;
import static org.tieline.ui.tests.Screen.onUi;
import static org.tieline.ui.tests.Screen.await;
import static org.tieline.ui.tests.Screen.find;
import static org.tieline.ui.tests.Screen.shell;
import static org.tieline.ui.tests.User.click;
import static org.tieline.ui.tests.User.answer;
/** The product's menus, its examples and its imports. */
class WizardsTest extends InWorkbench {
    @Test
    void theMenusHoldNothingOfAnIde() {
        assertEquals(List.of("&File", "&Edit", "&Study", "&View", "&Help"), ui(() -> Stream.of(Ui.window().getShell().getMenuBar().getItems()).map(MenuItem::getText).toList()));
    }

    @Test
    void everyExampleOpensWithoutErrors() {
        Screen.display().asyncExec(() -> FormWizard.open(new ExampleWizard()));
        answer("Open an Example", "Finish");
        await("a copy", () -> Editors.session().filter(it -> it.document().file().startsWith(folder)).isPresent());
        for (Example example : Example.all()) {
            onUi(() -> Ui.window().getActivePage().closeAllEditors(false));
            Session session = Screen.open(example.copyInto(folder));
            assertFalse(ui(() -> session.inspector().latest().hasErrors() || session.document().isDirty()), example.title());
        }
    }

    @Test
    void importsTablesAndLaysThemOutByTheirCoordinates() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("coast"));
        Files.writeString(tables.resolve("buses.csv"), "id,latitude_deg,longitude_deg\nNorth,54,10\nSouth,48,11\nWest,51,6\n");
        Files.writeString(tables.resolve("lines.csv"), "id,from,to,reactance_pu\nNS,North,Sout,0.1\n");
        Screen.display().asyncExec(() -> Editors.open(tables));
        shell("Import a Grid");
        click(find(Button.class, it -> it.getText().equals("&Finish")));
        Screen.awaitText("Did you mean 'South'?");
        Files.writeString(tables.resolve("lines.csv"), "id,from,to,reactance_pu\nNS,North,South,0.1\n");
        answer("Import a Grid", "Finish");

        List<Bus> buses = Screen.awaitModel(folder.resolve("coast.tieline")).model().getGrid().getBuses();
        assertTrue(buses.get(0).getY() < buses.get(2).getY() && buses.get(2).getY() < buses.get(1).getY(), "North is up");
        assertTrue(buses.get(2).getX() < buses.get(0).getX(), "West is left");
    }
}
