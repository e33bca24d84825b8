package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.ui.tests.Screen.canvas;
import static org.tieline.ui.tests.Screen.field;
import static org.tieline.ui.tests.Screen.find;
import static org.tieline.ui.tests.User.at;
import static org.tieline.ui.tests.User.click;
import static org.tieline.ui.tests.User.drag;
import static org.tieline.ui.tests.User.enter;
import static org.tieline.ui.tests.User.key;
import static org.tieline.ui.tests.User.type;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tieline.diagram.Bends;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Figure;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Line;
import org.tieline.ui.diagram.DiagramCanvas;
import org.tieline.ui.session.Session;

/** The gestures of the diagram, on the five-bus example. */
class DiagramEditingTest extends InWorkbench {
    private Session session;
    private Grid grid;

    @BeforeEach
    void openExample() {
        session = Screen.open(Screen.example("pjm-5-bus", folder));
        grid = session.model().getGrid();
    }

    private Bus bus(String id) {
        return Screen.named(grid.getBuses(), id);
    }

    @Test
    void movesToTheSnapGridAndNudges() {
        Bus c = bus("C");
        Position before = Position.of(c).orElseThrow();
        drag(at(c), at(before.plus(43, -58)));
        await("the move", () -> Position.of(c).orElseThrow().equals(before.plus(40, -60)));
        key("Left");
        await("the nudge", () -> Position.of(c).orElseThrow().equals(before.plus(20, -60)));
    }

    @Test
    void bendsAndReconnects() {
        Line line = Screen.named(grid.getLines(), "A-D");
        Position bend = ((Figure.Wire) User.figureOf(line)).middle().plus(0, 40).snapped(20);
        drag(at(line), at(bend));
        await("the bend", () -> Bends.of(line).contains(bend));

        List<Position> route = ((Figure.Wire) User.figureOf(line)).route();
        drag(at(route.get(route.size() - 1)), at(bus("C")));
        await("the new end", () -> line.getTo() == bus("C") && line.getFrom() == bus("A"));

        Generator alta = Screen.named(grid.getGenerators(), "Alta");
        drag(at(alta), at(bus("B")));
        await("the new bus", () -> alta.getBus() == bus("B"));
    }

    @Test
    void copiesAFramedPartAndDeletesWithDependants() {
        Box west = User.figureOf(bus("A"))
                .bounds()
                .union(User.figureOf(bus("E")).bounds())
                .grown(8);
        drag(at(new Position(west.left() - 12, west.top() - 10)), at(new Position(west.right(), west.bottom())));
        await("the selection", () -> session.selection().containsAll(List.of(bus("A"), bus("E"))));
        key("ctrl+c", "ctrl+v");
        await("the copy", () -> grid.getBuses().size() == 7);
        assertEquals(
                List.of(7, 8),
                ui(() -> List.of(grid.getLines().size(), grid.getGenerators().size())));
        key("Delete");
        await("the copy to go", () -> grid.getBuses().size() == 5);

        click(bus("D"));
        key("Delete");
        await("the deletion", () -> grid.getBuses().size() == 4);
        assertEquals(
                List.of("A-B", "A-E", "B-C"),
                ui(() -> grid.getLines().stream().map(Line::getId).toList()));
        key("ctrl+z");
        await("the undo", () -> grid.getLines().size() == 6 && grid.getReferenceBus() == bus("D"));
    }

    @Test
    void findsAndDrawsWithKeysAlone() {
        key("ctrl+f");
        type("sunda");
        Screen.awaitText("Generator 'Sundance'");
        key("Escape", "ctrl+Down");
        await("the bus below it", () -> session.selection().equals(List.of(bus("D"))));
        key("ctrl+shift+Up", "t", "Return");
        await("a transformer", () -> grid.getTransformers().size() == 1);
        assertEquals(
                List.of("D", "B"),
                ui(() -> List.of(
                        grid.getTransformers().get(0).getFrom().getId(),
                        grid.getTransformers().get(0).getTo().getId())));
        DiagramCanvas canvas = canvas();
        key("1", "plus");
        await("the zoom", () -> Math.abs(canvas.view().scale() - 1.25) < 1e-9);
    }

    @Test
    void marksResultsOutdatedUntilTheEditIsUndone() {
        key("F5");
        Screen.awaitResults();
        click(bus("C"));
        key("Right");
        await("the move", session.document()::isDirty);
        assertFalse(ui(session.runner()::isOutdated), "A move changes no result");
        click(Screen.named(grid.getLoads(), "Load B"));
        enter(field("mw"), "310");
        Screen.awaitText("Results are outdated");
        assertTrue(ui(() -> session.runner().readings().orElseThrow().outdated()));
        key("ctrl+z");
        // The published case states no rates of CO2.
        Screen.awaitText("Results of 'peak-hour', with 1 warning");
    }

    @Test
    void livePricesFollowARating() {
        click(find(Button.class, it -> it.getText().equals("Live prices")));
        // Li and Bo's congested price at D.
        await("live prices", () -> Math.abs(Screen.pricePerMwh("D") - 39.94) < 0.005);
        click(Screen.named(grid.getLines(), "D-E"));
        enter(field("rating_mw"), "1000");
        // Without congestion, 810 MW cost 15 or less and Solitude sets one price.
        await("one price", () -> Stream.of("A", "D", "E").allMatch(it -> Math.abs(Screen.pricePerMwh(it) - 30) < 1e-6));
    }
}
