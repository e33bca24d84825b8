package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.ui.tests.Screen.field;
import static org.tieline.ui.tests.Screen.find;
import static org.tieline.ui.tests.Screen.session;
import static org.tieline.ui.tests.Screen.shell;
import static org.tieline.ui.tests.User.answer;
import static org.tieline.ui.tests.User.at;
import static org.tieline.ui.tests.User.click;
import static org.tieline.ui.tests.User.drag;
import static org.tieline.ui.tests.User.enter;
import static org.tieline.ui.tests.User.key;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tieline.diagram.Position;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.ui.diagram.DiagramCanvas;
import org.tieline.ui.diagram.Tool;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.widgets.Cells;

/** The manual's first study, from an empty canvas to a workbook, with mouse and keys. */
class FirstStudyTest extends InWorkbench {
    @Test
    void drawsRunsAndExportsThreeBuses() throws Exception {
        Path file = folder.resolve("triangle.tieline");
        key("ctrl+n");
        Shell wizard = shell("New Model");
        enter(find(Text.class, it -> it.getShell() == wizard), "triangle");
        Grid grid = Screen.awaitModel(file).model().getGrid();
        Screen.awaitMainWindow();

        draw(grid);
        undoAndRedoEverything(grid);
        key("ctrl+s");
        await("the save", () -> !session().document().isDirty());
        key("ctrl+w");
        await("the editor to close", () -> Editors.active().isEmpty());
        Grid reopened = Screen.open(file).model().getGrid();
        assertTrue(ui(() -> EcoreUtil.equals(grid, reopened)), "Everything comes back, positions too");

        key("F5");
        Screen.awaitResults();
        // With equal reactances, 2/3 of A's output and 1/3 of B's take the line A-C, so A runs at 90 MW and B at 60.
        // One more MW at C takes 2 more from B and 1 less from A: 2 × 30 - 10 = 50.
        assertEquals(10, Screen.pricePerMwh("A"), 1e-9);
        assertEquals(30, Screen.pricePerMwh("B"), 1e-9);
        assertEquals(50, Screen.pricePerMwh("C"), 1e-9);
        checkExplanation(reopened);
        checkAgainstCommandLine(file);
        export();
    }

    private static void draw(Grid grid) {
        Bus a = bus(grid, new Position(100, 120), "A");
        Bus b = bus(grid, new Position(500, 120), "B");
        Bus c = bus(grid, new Position(300, 300), "C");
        for (Bus[] ends : new Bus[][] {{a, b}, {b, c}, {a, c}}) {
            int count = ui(grid.getLines()::size);
            click(Tool.LINE);
            drag(at(ends[0]), at(ends[1]));
            await("a line", () -> grid.getLines().size() == count + 1);
        }
        Screen.awaitText("Line 'Line 3'");
        enter(field("rating_mw"), "80");
        attach(Tool.GENERATOR, a, "Generator 'Gen 1'", "cost_per_mwh", "10");
        attach(Tool.GENERATOR, b, "Generator 'Gen 2'", "cost_per_mwh", "30");
        attach(Tool.LOAD, c, "Load 'Load 1'", "mw", "150");
        await("the demand", () -> grid.getLoads().get(0).getMw() == 150);
    }

    private static Bus bus(Grid grid, Position position, String id) {
        int count = ui(grid.getBuses()::size);
        click(Tool.BUS);
        click(at(position));
        await("a bus", () -> grid.getBuses().size() == count + 1);
        key("F2");
        enter(find(Text.class, it -> it.getParent() instanceof DiagramCanvas), id);
        Bus bus = Screen.named(grid.getBuses(), id);
        assertEquals(Optional.of(position), ui(() -> Position.of(bus)));
        return bus;
    }

    private static void attach(Tool tool, Bus bus, String title, String key, String value) {
        click(tool);
        click(at(bus));
        Screen.awaitText(title);
        enter(field(key), value);
    }

    private static void undoAndRedoEverything(Grid grid) {
        Grid drawn = ui(() -> EcoreUtil.copy(grid));
        CommandStack history = session().document().history();
        click(Tool.SELECT);
        for (int step = 0; step < 24; step++) {
            key("ctrl+z");
        }
        await("an empty grid", () -> !history.canUndo() && grid.eContents().isEmpty());
        for (int step = 0; step < 24; step++) {
            key("ctrl+y");
        }
        await("the drawn grid", () -> !history.canRedo() && EcoreUtil.equals(drawn, grid));
    }

    private static void checkExplanation(Grid grid) {
        click(Screen.named(grid.getBuses(), "A"));
        CellGrid why = Screen.grid("Part");
        await("the explanation", () -> Screen.column(why, 0).contains("Price at A"));
        assertEquals(
                List.of(
                        "Energy",
                        "Limit of Line 3",
                        "Price at A",
                        "Marginal: Gen 1 at A, 90 MW",
                        "Marginal: Gen 2 at B, 60 MW"),
                Screen.column(why, 0));
        List<Double> parts = Screen.column(why, 1).stream().map(Double::valueOf).toList();
        // The energy part is the price where the demand is. The line is worth 60, and 2/3 of A's output takes it.
        assertEquals(List.of(50.0, -40.0, 10.0, 10.0, 30.0), parts);
    }

    private void checkAgainstCommandLine(Path file) throws Exception {
        Path out = folder.resolve("cli");
        PrintWriter ignored = new PrintWriter(new StringWriter());
        Object status = Platform.getBundle("org.tieline.cli")
                .loadClass("org.tieline.cli.Main")
                .getMethod("execute", PrintWriter.class, PrintWriter.class, String[].class)
                .invoke(null, ignored, ignored, new String[] {
                    "run", file.toString(), "--formats", "csv", "--out", out.toString()
                });
        assertEquals(0, status);
        for (String name : List.of("prices", "dispatch", "flows")) {
            String title = ui(() -> session()
                    .runner()
                    .finished()
                    .orElseThrow()
                    .run()
                    .result()
                    .table(name)
                    .title());
            org.eclipse.swt.widgets.List index = User.listWith("Summary");
            onUi(() -> {
                index.select(index.indexOf("Table: " + title));
                index.notifyListeners(SWT.Selection, new Event());
            });
            Cells cells = ui(Screen.grid("Time")::cells);
            assertEquals(
                    Files.readAllLines(out.resolve("tables/" + name + ".csv")).get(1),
                    IntStream.range(0, cells.headings().size())
                            .mapToObj(column -> cells.exact(0, column))
                            .collect(Collectors.joining(",")));
        }
    }

    private void export() throws IOException {
        key("ctrl+e");
        answer("Export", "Finish");
        try (ZipFile workbook =
                new ZipFile(folder.resolve("triangle-results.xlsx").toFile())) {
            assertTrue(workbook.stream().anyMatch(it -> it.getName().startsWith("xl/charts/")), "It has charts");
            assertTrue(workbook.stream().anyMatch(it -> it.getName().matches("xl/media/.*png")), "It has the diagram");
        }
        Screen.awaitMainWindow();
        key("ctrl+e");
        User.pick("Diagram as SVG");
        answer("Export", "Finish");
        String svg = Files.readString(folder.resolve("triangle.svg"));
        assertTrue(svg.contains(">50.00</text>") && svg.contains(">80 MW · 100%</text>"), svg);
    }
}
