package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.display;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tieline.model.core.Element;
import org.tieline.model.edit.Property;
import org.tieline.ui.Ui;
import org.tieline.ui.diagram.DiagramCanvas;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.session.Session;
import org.tieline.ui.session.StudyRunner;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.wizards.Example;

/** Reads the workbench from the thread of the tests. */
final class Screen {

    private Screen() {}

    /** Those that are in view, in any window. Call it on the UI thread. */
    static <T> Stream<T> all(Class<T> type) {
        return Stream.of(display().getShells()).flatMap(it -> within(it, type));
    }

    static <T> Stream<T> within(Control control, Class<T> type) {
        Stream<T> below = control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(it -> within(it, type))
                : Stream.empty();
        return control.isVisible()
                ? Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast), below)
                : Stream.empty();
    }

    static <T> T find(Class<T> type, Predicate<T> wanted) {
        List<T> found = new ArrayList<>();
        await(
                "a " + type.getSimpleName(),
                () -> all(type).filter(wanted).findFirst().map(found::add).isPresent());
        return found.get(0);
    }

    static void awaitText(String part) {
        await(
                "the text " + part,
                () -> all(Label.class).anyMatch(it -> it.getText().contains(part)));
    }

    static Text field(String key) {
        return find(
                Text.class,
                it -> it.getData() instanceof Property property
                        && property.key().equals(key));
    }

    /** Once it has the focus. */
    static Shell shell(String title) {
        return find(Shell.class, it -> it.getText().contains(title) && display().getActiveShell() == it);
    }

    static void awaitMainWindow() {
        await(
                "the main window",
                () -> display().getActiveShell() == Ui.window().getShell()
                        && Ui.window().getShell().getShells().length == 0);
    }

    static Session session() {
        return ui(() -> Editors.session().orElseThrow());
    }

    static DiagramCanvas canvas() {
        return find(DiagramCanvas.class, it -> true);
    }

    static CellGrid grid(String heading) {
        return find(CellGrid.class, it -> it.cells().headings().contains(heading));
    }

    static List<String> column(CellGrid grid, int column) {
        return ui(() -> IntStream.range(0, grid.cells().rowCount())
                .mapToObj(row -> grid.cells().text(grid.sourceRow(row), column))
                .toList());
    }

    static Session open(Path file) {
        onUi(() -> Editors.open(file));
        return awaitModel(file);
    }

    /** Until it is validated, laid out and painted. */
    static Session awaitModel(Path file) {
        await(
                file + " to open",
                () -> Editors.session()
                        .filter(it -> it.document().file().equals(file)
                                && it.inspector().isCurrent())
                        .isPresent());
        DiagramCanvas canvas = canvas();
        await(
                "the layout",
                () -> canvas.scene().bars().size()
                                == session().model().getGrid().getBuses().size()
                        && !canvas.isArranging());
        paint(canvas);
        return session();
    }

    static void paint(Control control) {
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        onUi(() -> {
            control.addListener(SWT.Paint, listener);
            control.redraw();
        });
        await("a paint", painted::get);
        onUi(() -> control.removeListener(SWT.Paint, listener));
    }

    static void awaitResults() {
        StudyRunner runner = session().runner();
        await(
                "current results",
                () -> !runner.isRunning()
                        && (!runner.failure().isEmpty() || runner.finished().isPresent() && !runner.isOutdated()));
        assertEquals("", ui(runner::failure));
    }

    static double pricePerMwh(String bus) {
        return ui(() -> session()
                .runner()
                .readings()
                .map(it -> it.overlay().pricePerMwh(it.interval(), bus))
                .orElse(Double.NaN));
    }

    static <T extends Element> T named(List<T> elements, String id) {
        return ui(() -> elements.stream()
                .filter(it -> id.equals(it.getId()))
                .findFirst()
                .orElseThrow());
    }

    static Path example(String name, Path folder) {
        return Example.all().stream()
                .filter(it -> it.file().endsWith(name + ".tieline"))
                .findFirst()
                .orElseThrow()
                .copyInto(folder);
    }
}
