package org.tieline.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.testing.workbench.Desktop.xdotool;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.tieline.model.edit.Property;
import org.tieline.ui.Ui;

class TablesTest extends InSirius {
    /** A value that the property does not have yet, where there is one. */
    static String otherValue(Property property, EObject object) {
        if (property.isNumber()) {
            return "7";
        }
        if (property.hasChoices()) {
            return property.choices(object).stream()
                    .filter(it -> !it.equals(property.text(object)))
                    .findFirst()
                    .orElse("");
        }
        return "2030-01-01T00:00Z";
    }

    @Test
    void everyTableAddsEditsAndDeletes() {
        Drawing network = newProject("tables", "PJM five-bus");
        ITableCommandFactory commands = TableCommandFactoryService.getInstance()
                .getNewProvider()
                .getCommandFactory(network.session().getTransactionalEditingDomain());
        commands.setModelAccessor(network.session().getModelAccessor());
        for (String name : List.of("Buses", "Transformers", "Links", "Storage")) {
            network.create(name, network.model().getGrid(), name);
        }
        for (String name : List.of("Buses", "Transformers", "Links", "Storage", "Lines", "Loads", "Generators")) {
            DTable table = (DTable) network.open(name);
            int before = table.getLines().size();
            network.execute(() -> commands.buildCreateLineCommandFromTool(
                    table,
                    table.getTarget(),
                    table.getDescription().getOwnedCreateLine().get(0)));
            DLine line = table.getLines().get(before);
            assertEquals(table.getColumns().size(), line.getCells().size(), name);
            for (DCell cell : List.copyOf(line.getCells())) {
                Property property = Property.of(
                        line.getTarget().eClass(),
                        cell.getColumn().getOriginMapping().getName());
                String text = otherValue(property, line.getTarget());
                network.execute(() -> commands.buildSetCellValueFromTool(cell, text));
                assertEquals(text, property.text(line.getTarget()), name + " " + property.key());
                assertEquals(text, cell.getLabel());
            }
            network.execute(() -> commands.buildDeleteTableElement(line));
            assertEquals(before, table.getLines().size(), name);
        }
        Point cell = ui(() -> {
            Tree tree = Desk.within(Ui.window().getShell(), Tree.class)
                    .filter(it -> it.isVisible() && it.getColumnCount() > 5)
                    .findFirst()
                    .orElseThrow();
            org.eclipse.swt.graphics.Rectangle maxMw = tree.getItem(0).getBounds(5);
            return tree.toDisplay(maxMw.x + 10, maxMw.y + 8);
        });
        xdotool("mousemove", cell.x, cell.y, "click", 1, "sleep", 1, "key", "F2", "sleep", 1);
        xdotool("key", "ctrl+a", "type", "45");
        xdotool("key", "Return");
        await(
                "the typed value",
                () -> network.model().getGrid().getGenerators().get(0).getMaxMw() == 45);
    }
}
