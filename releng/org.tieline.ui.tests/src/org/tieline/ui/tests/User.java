package org.tieline.ui.tests;

import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.testing.workbench.Desktop.xdotool;
import static org.tieline.ui.tests.Screen.canvas;
import static org.tieline.ui.tests.Screen.find;
import static org.tieline.ui.tests.Screen.shell;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tieline.base.Wording;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Figure;
import org.tieline.model.core.Element;
import org.tieline.model.meta.Metamodel;
import org.tieline.ui.diagram.DiagramCanvas;
import org.tieline.ui.diagram.Palette;
import org.tieline.ui.diagram.Tool;
import org.tieline.ui.editor.Pages;
import org.tieline.ui.widgets.CellGrid;

/** Real mouse and key events, sent through the X server. */
final class User {
    private User() {}

    static void key(String... keys) {
        Stream.of(keys).forEach(it -> xdotool("key", it));
    }

    static void type(String text) {
        xdotool("type", "--delay", "4", "--", text);
    }

    static void click(Point point) {
        xdotool("mousemove", point.x, point.y, "click", 1);
    }

    static void click(Control control) {
        click(ui(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2)));
    }

    static void click(Tool tool) {
        Palette palette = find(Palette.class, it -> true);
        click(ui(() -> palette.toDisplay(40, (int) palette.boxOf(tool).centre().y())));
        DiagramCanvas canvas = canvas();
        await("the tool " + tool, () -> canvas.tool() == tool);
    }

    /** Selects it on the diagram, and waits for its form. */
    static void click(Element element) {
        click(at(element));
        Screen.awaitText(Wording.capitalize(Metamodel.describe(element)));
    }

    static void clickCell(CellGrid grid, int row, int column) {
        click(ui(() -> {
            Rectangle cell = grid.boundsOf(row, column);
            return grid.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
        }));
    }

    static void drag(Point from, Point to) {
        xdotool(
                "mousemove",
                from.x,
                from.y,
                "mousedown",
                1,
                "mousemove",
                (from.x + to.x) / 2,
                (from.y + to.y) / 2,
                "mousemove",
                to.x,
                to.y,
                "mouseup",
                1);
    }

    /** Where a point of the diagram is on the screen. */
    static Point at(Position position) {
        DiagramCanvas canvas = canvas();
        Screen.paint(canvas);
        return ui(() -> {
            Position onCanvas = canvas.view().toSurface(position);
            return canvas.toDisplay((int) Math.round(onCanvas.x()), (int) Math.round(onCanvas.y()));
        });
    }

    static Point at(Element element) {
        Figure figure = figureOf(element);
        return at(
                figure instanceof Figure.Wire wire
                        ? wire.middle()
                        : figure instanceof Figure.Device device ? device.centre() : ((Figure.Bar) figure).centre());
    }

    static Figure figureOf(Element element) {
        DiagramCanvas canvas = canvas();
        return ui(() -> canvas.scene().figureOf(element).orElseThrow());
    }

    /** Replaces the text of a field and presses Enter. */
    static void enter(Text field, String text) {
        if (!ui(field::isFocusControl)) {
            click(field);
        }
        await("the focus", field::isFocusControl);
        key("ctrl+a");
        type(text);
        await("the typing", () -> field.getText().equals(text));
        CountDownLatch entered = new CountDownLatch(1);
        Listener listener = event -> entered.countDown();
        onUi(() -> field.addListener(SWT.Traverse, listener));
        key("Return");
        await("Enter", () -> entered.getCount() == 0);
    }

    static void answer(String dialog, String button) {
        Shell asking = shell(dialog);
        onUi(() -> Screen.within(asking, Button.class)
                .filter(it -> it.getText().replace("&", "").equals(button))
                .findFirst()
                .orElseThrow()
                .setFocus());
        key("space");
        await("the dialog to close", asking::isDisposed);
    }

    static void showPage(String title) {
        CTabFolder tabs = find(CTabFolder.class, it -> it.getParent() instanceof Pages);
        CTabItem tab = ui(() -> Stream.of(tabs.getItems())
                .filter(it -> it.getText().strip().equals(title))
                .findFirst()
                .orElseThrow());
        click(ui(() -> tabs.toDisplay(tab.getBounds().x + 20, tab.getBounds().y + 8)));
        await("the page " + title, () -> tabs.getSelection() == tab);
    }

    static void choose(org.eclipse.swt.widgets.List list, String start) {
        onUi(() -> {
            list.select(IntStream.range(0, list.getItemCount())
                    .filter(i -> list.getItem(i).strip().startsWith(start))
                    .findFirst()
                    .orElseThrow());
            list.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Picks the last of the entries, in the drop-down list that has them all. */
    static void pick(String... entries) {
        Combo combo = find(Combo.class, it -> List.of(it.getItems()).containsAll(List.of(entries)));
        onUi(() -> {
            combo.select(combo.indexOf(entries[entries.length - 1]));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    static org.eclipse.swt.widgets.List listWith(String start) {
        return find(
                org.eclipse.swt.widgets.List.class,
                it -> Stream.of(it.getItems()).anyMatch(item -> item.strip().startsWith(start)));
    }
}
