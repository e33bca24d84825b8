package org.tieline.sirius.tests;

import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;
import static org.tieline.testing.workbench.Desktop.xdotool;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.tieline.testing.workbench.Desktop;
import org.tieline.ui.Ui;

/** The workbench, as the thread of the tests sees and works it. */
final class Desk {

    private Desk() {}

    /** For work that opens a dialog. */
    static void start(Runnable work) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }

    static IWorkbenchPage page() {
        return Ui.window().getActivePage();
    }

    static Shell dialog(String title) {
        Supplier<Optional<Shell>> found =
                () -> Stream.of(Ui.window().getShell().getDisplay().getShells())
                        .filter(it -> it.isVisible() && it.getText().equals(title))
                        .findFirst();
        await("the dialog " + title, () -> found.get().isPresent());
        return ui(found).orElseThrow();
    }

    static <T> Stream<T> within(Control control, Class<T> type) {
        Stream<T> below = control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(it -> within(it, type))
                : Stream.empty();
        return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast), below);
    }

    static void press(Shell dialog, String button) {
        start(() -> within(dialog, Button.class)
                .filter(it -> it.getText().replace("&", "").equals(button))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
        await("the dialog to close", dialog::isDisposed);
    }

    /** Picks the only entry of a list dialog that starts so. */
    static void pick(String title, String start) {
        Shell dialog = dialog(title);
        onUi(() -> within(dialog, Text.class).findFirst().orElseThrow().setText(start));
        await(
                "the entry " + start,
                () -> within(dialog, org.eclipse.swt.widgets.Table.class)
                        .anyMatch(it -> it.getItemCount() == 1 && it.getSelectionCount() == 1));
        press(dialog, "OK");
    }

    static void acceptFileDialog(String title) {
        xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync", "sleep", 2);
        xdotool("key", "Return");
    }

    static void photographEditor(String name) {
        onUi(() -> page().toggleZoom(page().getActivePartReference()));
        photograph(name);
        onUi(() -> page().toggleZoom(page().getActivePartReference()));
    }

    /** Beside the log. The manual's pictures come from here. */
    static void photograph(String name) {
        LockSupport.parkNanos(1_500_000_000);
        onUi(() -> Desktop.photograph(name + ".png"));
    }
}
