package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.ui.tests.Screen.all;
import static org.tieline.ui.tests.Screen.canvas;
import static org.tieline.ui.tests.Screen.field;
import static org.tieline.ui.tests.Screen.find;
import static org.tieline.ui.tests.User.click;
import static org.tieline.ui.tests.User.clickCell;
import static org.tieline.ui.tests.User.enter;
import static org.tieline.ui.tests.User.key;
import static org.tieline.ui.tests.User.type;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.edit.table.ElementTable;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Line;
import org.tieline.study.result.StudyResult;
import org.tieline.testing.workbench.Desktop;
import org.tieline.ui.Ui;
import org.tieline.ui.diagram.DiagramCanvas;
import org.tieline.ui.product.Themes;
import org.tieline.ui.session.Session;
import org.tieline.ui.tables.ElementGrid;
import org.tieline.ui.views.ProblemsView;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.widgets.ChartCanvas;
import org.tieline.ui.widgets.Controls;

/** Tables, forms, problems and results. */
class ModelEditingTest extends InWorkbench {
    private Session session;
    private Grid grid;

    @BeforeEach
    void openExample() {
        session = Screen.open(Screen.example("five-bus-day", folder));
        grid = session.model().getGrid();
    }

    private static void putOnClipboard(String text) {
        onUi(() -> {
            Clipboard clipboard = new Clipboard(Desktop.display());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    @Test
    void editsSortsFiltersAndPastesInATable() {
        User.showPage("Tables");
        User.choose(User.listWith("Lines"), "Lines");
        CellGrid table = Screen.grid("Rating (MW)");
        int rating = ui(() -> table.cells().headings().indexOf("Rating (MW)"));
        clickCell(table, 1, rating);
        key("shift+Down", "shift+Down");
        type("90");
        key("Return");
        await("three ratings", () -> Screen.column(table, rating).equals(List.of("400", "90", "90", "90", "", "240")));

        clickCell(table, -1, rating);
        await("the sort", () -> Screen.column(table, 0).equals(List.of("A-D", "A-E", "B-C", "D-E", "A-B", "C-D")));
        putOnClipboard("500\r\n1,5\r\n");
        clickCell(table, 3, rating);
        key("ctrl+v");
        Screen.awaitText("Row 2, rating_mw: '1,5' is neither a number nor a series");
        assertEquals(240, Screen.named(grid.getLines(), "D-E").getRatingMw());
        putOnClipboard("500\r\n600\r\n");
        key("ctrl+v");
        await(
                "the paste",
                () -> Screen.named(grid.getLines(), "D-E").getRatingMw() == 500
                        && Screen.named(grid.getLines(), "A-B").getRatingMw() == 600);

        enter(find(Text.class, it -> it.getMessage().startsWith("Filter")), "rating_mw>100");
        assertEquals(List.of("D-E", "A-B"), Screen.column(table, 0));
    }

    @Test
    void showsErrorsAsTheyAreTypedAndJumpsToThem() {
        Line line = Screen.named(grid.getLines(), "A-B");
        click(line);
        enter(field("rating_mw"), "plenty");
        Screen.awaitText("'plenty' is neither a number nor a series");
        enter(field("rating_mw"), "-5");
        Screen.awaitText("rating_mw is -5");

        User.showPage("Market and studies");
        onUi(() -> {
            session.select(List.of());
            Ui.showView(ProblemsView.ID);
        });
        CellGrid problems = Screen.grid("Severity");
        assertEquals(List.of("Line 'A-B'"), Screen.column(problems, 1));
        clickCell(problems, 0, 1);
        key("Return");
        await(
                "the jump",
                () -> session.selection().equals(List.of(line))
                        && all(DiagramCanvas.class).count() == 1);
        key("F5");
        await("the refusal", () -> session.runner().failure().contains("rating_mw is -5"));
    }

    @Test
    void everyClassOfTheMetamodelHasATableAndAForm() {
        User.showPage("Tables");
        for (ElementTable table : ElementTable.all()) {
            EObject row = ui(() -> {
                EObject owner = table.owners(session.model()).get(0);
                Edit edit = ModelEdits.add(owner, table.containment(), table.type());
                session.execute(edit);
                session.reveal(edit.created().get(0));
                return edit.created().get(0);
            });
            ElementGrid shown = find(ElementGrid.class, it -> it.table().equals(table));
            assertEquals(List.of(row), ui(shown::selectedRows));
            await(
                    "the form of " + table.title(),
                    () -> all(Control.class)
                            .map(Control::getData)
                            .filter(Property.class::isInstance)
                            .toList()
                            .equals(Property.of(table.type())));
        }
    }

    @Test
    void aFormChangesTheMarketDesignThatTheRunUses() {
        onUi(() -> session.reveal(session.model().getMarketDesigns().get(0)));
        Screen.awaitText("What generators pay per tonne");
        enter(field("carbon_price_per_t"), "40");
        key("F5");
        Screen.awaitResults();
        StudyResult result =
                ui(() -> session.runner().finished().orElseThrow().run().result());
        assertEquals(
                40 * result.metric("co2_t").value(),
                result.metric("carbon_cost").value(),
                1e-6);
    }

    @Test
    void previewsSeriesAndShowsEveryPartOfAResultInBothThemes() {
        click(Screen.named(grid.getLoads(), "Load B"));
        assertEquals(
                24,
                ui(find(ChartCanvas.class, it -> it.chart().isPresent())::chart)
                        .orElseThrow()
                        .rowCount());
        key("F5");
        Screen.awaitResults();
        int interval = ui(() -> session.runner().readings().orElseThrow().interval());
        key("comma");
        await("the slider", () -> all(Scale.class).anyMatch(it -> it.getSelection() == interval - 1));

        org.eclipse.swt.widgets.List index = User.listWith("Summary");
        DiagramCanvas canvas = canvas();
        for (Theme theme : List.of(Theme.DARK, Theme.LIGHT)) {
            onUi(() -> Themes.use(theme == Theme.DARK));
            await("the theme", () -> Controls.theme(canvas) == theme);
            for (String part : ui(index::getItems)) {
                User.choose(index, part);
                ui(() -> Screen.within(index.getParent(), Canvas.class).toList())
                        .forEach(Screen::paint);
            }
        }
    }
}
