package org.tieline.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.xdotool;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DiagramFactory;
import org.eclipse.sirius.diagram.EObjectVariableValue;
import org.eclipse.sirius.diagram.Square;
import org.eclipse.sirius.diagram.TypedVariableValue;
import org.eclipse.sirius.diagram.VariableValue;
import org.eclipse.sirius.diagram.description.filter.CompositeFilterDescription;
import org.eclipse.sirius.diagram.description.filter.VariableFilter;
import org.eclipse.sirius.viewpoint.description.InteractiveVariableDescription;
import org.eclipse.sirius.viewpoint.description.TypedVariable;
import org.eclipse.sirius.viewpoint.description.tool.SelectModelElementVariable;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.tieline.cli.Main;
import org.tieline.model.edit.Deletion;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Transfer;
import org.tieline.model.grid.Zone;
import org.tieline.model.study.Model;
import org.tieline.ui.editor.Editors;

class NetworkTest extends InSirius {
    private Drawing drawing;
    private Grid grid;

    private DDiagramElement bus(int index) {
        return drawing.view("Bus", grid.getBuses().get(index));
    }

    private Point on(int bus, int along) {
        return drawing.on(grid.getBuses().get(bus), along);
    }

    private void set(EObject object, String key, String text) {
        drawing.change(() -> ModelEdits.set(List.of(object), Property.of(object.eClass(), key), text)
                .perform());
    }

    private void run() {
        drawing.act("Run Study", drawing.diagram());
        await("the results", () -> drawing.status().contains("Results of"));
    }

    @Test
    void threeBusesFromNothingWithEveryTool() throws IOException, CoreException {
        drawing = newProject("three-bus", "empty");
        grid = drawing.model().getGrid();
        draw();
        clear();
        export();
        stepThroughIntervals();
        editBranchesAndUnits();
        editZones();
        drawing.act("Store Positions in Model", drawing.diagram());
        Bus first = grid.getBuses().get(0);
        assertEquals(drawing.boundsOf(first).getCenter().x, first.getX(), 1);
        drawing.change(() -> first.setX(400.0));
        drawing.act("Use Positions of Model", drawing.diagram());
        assertEquals(400, drawing.boundsOf(first).getCenter().x, 1);
        assertFalse(drawing.canDelete(drawing.views("Status").get(0)));
        assertEquals(List.of(), drawing.unusedTools());
        drawing.save();
        onUi(() -> Editors.open(fileOf(drawing.model())));
        await(
                "the built-in editor",
                () -> Editors.session()
                        .filter(it -> it.model().getGrid().getBuses().size() == 3)
                        .isPresent());
    }

    private void draw() {
        drawing.click("Bus", drawing.at(150, 220));
        drawing.click("Bus", drawing.at(550, 220));
        drawing.click("Bus", drawing.at(350, 400));
        drawing.click("Line", on(0, 90), on(1, 10));
        drawing.click("Line", on(0, 60), on(2, 10));
        drawing.click("Line", on(1, 40), on(2, 90));
        drawing.click("Generator", on(0, 20));
        drawing.click("Generator", on(1, 80));
        drawing.click("Load", on(2, 50));
        Point city = on(2, 25);
        xdotool("mousemove", city.x, city.y, "click", 1, "sleep", 1, "key", "F2", "sleep", 1, "type", "City");
        xdotool("key", "Return");
        await("the new name", () -> grid.getBuses().get(2).getId().equals("City"));
        drawing.edit(bus(2), "City");
        assertEquals("City", grid.getLoads().get(0).getBus().getId());
    }

    /**
     * Equal reactances send 2/3 of Gen 1 and 1/3 of Gen 2 over Line 2. Its 50 MW allow 50 MW of each for the load of
     * 100 MW. One more MW there takes 2 MW more of Gen 2 and 1 MW less of Gen 1: 2 × 30 − 10 = 50 $/MWh.
     */
    private void clear() throws IOException {
        set(grid.getGenerators().get(0), "cost_per_mwh", "10");
        set(grid.getGenerators().get(1), "cost_per_mwh", "30");
        set(grid.getLines().get(1), "rating_mw", "50");
        run();
        assertEquals("City\n50.00 $/MWh", bus(2).getName());
        assertEquals("Bus 1\n10.00 $/MWh", bus(0).getName());
        DEdge congested = (DEdge) drawing.view("Line", grid.getLines().get(1));
        assertEquals("Line 2: 50 MW, 100 %", congested.getName());
        assertEquals(4, congested.getOwnedStyle().getSize());
        assertNotEquals(((Square) bus(0).getStyle()).getColor(), ((Square) bus(2).getStyle()).getColor());
        Desk.photograph("three-bus");
        drawing.switchLayer("Results");
        await("labels without results", () -> bus(2).getName().equals("City"));
        drawing.switchLayer("Results");
        drawing.save();
        Path file = fileOf(drawing.model());
        Path results = Files.createTempDirectory("tieline").resolve("results");
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        assertEquals(
                0, Main.execute(writer, writer, "run", file.toString(), "--out", results.toString()), output::toString);
        // 50 MW at 10 and 50 MW at 30.
        assertTrue(output.toString().contains("2,000"), output::toString);
    }

    private void export() {
        Desk.start(() -> drawing.act("Export Workbook", drawing.diagram()));
        Desk.acceptFileDialog("Export the Workbook");
        await("the workbook", () -> Files.exists(fileOf(drawing.model()).resolveSibling("three-bus-results.xlsx")));
    }

    private void stepThroughIntervals() {
        set(drawing.model().getStudies().get(0), "intervals", "3");
        assertTrue(drawing.status().contains("run again"));
        assertEquals("City", bus(2).getName());
        run();
        drawing.act("Next Interval", drawing.diagram());
        await("the second interval", () -> drawing.status().contains("Interval 2 of 3"));
        drawing.act("Previous Interval", drawing.diagram());
        await("the first interval", () -> drawing.status().contains("Interval 1 of 3"));
        Desk.start(() -> drawing.act("Choose Interval", drawing.diagram()));
        Desk.pick("Interval to Show", "3");
        await("the third interval", () -> drawing.status().contains("Interval 3 of 3"));
    }

    private void editBranchesAndUnits() throws CoreException {
        drawing.click("Bus", drawing.at(650, 400));
        drawing.click("Transformer", on(1, 60), on(3, 20));
        drawing.click("Link", on(2, 30), on(3, 5));
        drawing.click("Storage", on(3, 70));
        set(grid.getStorage().get(0), "energy_mwh", "-1");
        assertTrue(drawing.validate().stream().anyMatch(it -> it.startsWith("Storage 'Storage 1'")));
        Desk.photograph("problem");
        Link link = grid.getLinks().get(0);
        drawing.reconnect("Reconnect from", drawing.view("Link", link), bus(2), bus(0));
        drawing.reconnect("Reconnect to", drawing.view("Link", link), bus(3), bus(1));
        assertEquals(grid.getBuses().subList(0, 2), List.of(link.getFrom(), link.getTo()));
        drawing.delete(drawing.view("Link", link));
        Load load = grid.getLoads().get(0);
        drawing.drop(drawing.view("Load", load), bus(3));
        assertSame(bus(3), drawing.view("Load", load).eContainer());
        drawing.undo();
        drawing.delete(bus(3));
        assertTrue(grid.getStorage().isEmpty() && grid.getTransformers().isEmpty());
        drawing.undo();
        assertEquals(1, drawing.views("Storage").size());
        drawing.delete(bus(3));
    }

    private void editZones() {
        drawing.switchLayer("Zones");
        for (int i = 0; i < 3; i++) {
            drawing.addNode("Zone", bus(i));
        }
        List<DDiagramElement> zones =
                grid.getZones().stream().map(it -> drawing.view("Zone", it)).toList();
        drawing.connect("Put in zone", bus(1), zones.get(0));
        assertSame(grid.getZones().get(0), grid.getBuses().get(1).getZone());
        assertEquals(((Square) zones.get(0).getStyle()).getBorderColor(), ((Square) bus(1).getStyle()).getColor());
        assertNotEquals(((Square) bus(1).getStyle()).getColor(), ((Square) bus(2).getStyle()).getColor());
        Desk.photograph("zones");
        drawing.connect("Transfer", zones.get(0), zones.get(1));
        drawing.reconnect("Reconnect transfer to", drawing.views("Transfer").get(0), zones.get(1), zones.get(2));
        drawing.reconnect("Reconnect transfer from", drawing.views("Transfer").get(0), zones.get(0), zones.get(1));
        Transfer transfer = grid.getTransfers().get(0);
        assertEquals(grid.getZones().subList(1, 3), List.of(transfer.getFrom(), transfer.getTo()));
        drawing.delete(zones.get(1));
        assertEquals(List.of(), grid.getTransfers());
    }

    /** The prices are those of Li and Bo (2010). */
    @Test
    void anExampleOpensAtItsPositionsAndCanBeNarrowed() {
        drawing = newProject("pjm", "PJM five-bus");
        grid = drawing.model().getGrid();
        assertEquals(
                new org.eclipse.draw2d.geometry.Point(280, 140),
                drawing.boundsOf(grid.getBuses().get(0)).getCenter());
        run();
        assertEquals("D\n39.94 $/MWh", bus(3).getName());
        Desk.photographEditor("pjm");
        assertEquals(
                List.of("Export Workbook", "Run Study", "Store Positions in Model", "Use Positions of Model"),
                drawing.menuAt(drawing.at(40, 30)));
        set(grid.getBuses().get(2), "voltage_kv", "110");
        drawing.switchLayer("Zones");
        drawing.addNode("Zone", bus(4));
        Zone zone = grid.getZones().get(0);
        filter(0, List.of("200", "400"));
        assertEquals(List.of("A", "B", "D", "E"), shownBuses(drawing));
        assertEquals(4, drawing.views("Line").size());
        filter(1, List.of(zone));
        assertEquals(List.of("E"), shownBuses(drawing));
        drawing.create("Network", zone, "West");
        assertEquals(List.of("A", "D", "E"), shownBuses(Drawing.active()));
        drawing.create("Network", grid.getBuses().get(4), "Around E");
        assertEquals(5, shownBuses(Drawing.active()).size());
    }

    private static List<String> shownBuses(Drawing shown) {
        return shown.views("Bus").stream()
                .map(DDiagramElement::getName)
                .sorted()
                .toList();
    }

    /** Switches a filter on, with the values that its dialog would ask for. */
    private void filter(int index, List<Object> values) {
        DDiagram diagram = drawing.diagram();
        CompositeFilterDescription filter = (CompositeFilterDescription)
                diagram.getDescription().getFilters().get(index);
        List<InteractiveVariableDescription> variables =
                ((VariableFilter) filter.getFilters().get(0)).getOwnedVariables();
        drawing.change(() -> {
            for (int i = 0; i < values.size(); i++) {
                diagram.getFilterVariableHistory().getOwnedValues().add(valueOf(variables.get(i), values.get(i)));
            }
            diagram.getActivatedFilters().add(filter);
        });
    }

    private static VariableValue valueOf(InteractiveVariableDescription variable, Object value) {
        if (variable instanceof TypedVariable typed) {
            TypedVariableValue text = DiagramFactory.eINSTANCE.createTypedVariableValue();
            text.setVariableDefinition(typed);
            text.setValue((String) value);
            return text;
        }
        EObjectVariableValue object = DiagramFactory.eINSTANCE.createEObjectVariableValue();
        object.setVariableDefinition((SelectModelElementVariable) variable);
        object.setModelElement((EObject) value);
        return object;
    }

    @Test
    void followsWhatTheBuiltInEditorSaves() throws CoreException {
        drawing = newProject("both", "PJM five-bus");
        Path file = fileOf(drawing.model());
        Rectangle before = drawing.boundsOf(drawing.model().getGrid().getBuses().get(3));
        Model other = ModelFiles.open(file).model();
        new Deletion(List.of(other.getGrid().getBuses().get(0))).edit().execute();
        other.getGrid().getBuses().get(0).setId("B renamed");
        ModelFiles.save(other, file);
        ResourcesPlugin.getWorkspace().getRoot().getProject("both").refreshLocal(IResource.DEPTH_INFINITE, null);
        await("the new buses", () -> shownBuses(drawing).equals(List.of("B renamed", "C", "D", "E")));
        assertEquals(
                before, drawing.boundsOf(drawing.model().getGrid().getBuses().get(2)), "D stays where it was");
        // Sirius 7.4.12 tries to lay out the symbols of a new bus on a figure that the reload has replaced.
        Desk.photograph("reloaded");
        errors.removeIf(it -> it.contains("IGraphicalEditPart.getRoot()\" is null"));
    }
}
