package org.tieline.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.testing.workbench.Desktop.onUi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.tieline.model.study.Model;
import org.tieline.sirius.design.ProjectWizard;
import org.tieline.testing.workbench.Desktop;
import org.tieline.ui.Ui;

/** Gives each test a workbench without editors, and fails it if an error has reached the log. */
abstract class InSirius {

    final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status.toString());
        }
    };

    @BeforeAll
    static void prepareWorkbench() throws IOException {
        if (Desktop.startWindowManager()) {
            onUi(() -> {
                Ui.window().getShell().setMaximized(true);
                Desk.page()
                        .setPerspective(PlatformUI.getWorkbench()
                                .getPerspectiveRegistry()
                                .findPerspectiveWithId("org.eclipse.sirius.ui.tools.perspective.modeling"));
            });
        }
    }

    @BeforeEach
    void listen() {
        Platform.addLogListener(listener);
    }

    @AfterEach
    void cleanUp(org.junit.jupiter.api.TestInfo test) {
        Desk.photograph(test.getTestMethod().orElseThrow().getName());
        Platform.removeLogListener(listener);
        onUi(() -> Stream.of(Ui.window().getShell().getShells())
                .filter(it -> !it.isDisposed())
                .forEach(Shell::close));
        onUi(() -> {
            SessionManager.INSTANCE.getSessions().forEach(it -> it.save(new NullProgressMonitor()));
            Desk.page().closeAllEditors(false);
        });
        assertEquals(List.of(), errors, "The error log");
    }

    /** Through the wizard. Returns the network diagram that it opens. */
    static Drawing newProject(String name, String source) {
        Desk.start(() -> {
            ProjectWizard wizard = new ProjectWizard();
            wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
            new WizardDialog(Ui.window().getShell(), wizard).open();
        });
        Shell dialog = Desk.dialog("New Tieline Modeling Project");
        onUi(() -> {
            Desk.within(dialog, Text.class)
                    .filter(it -> it.getText().equals("grid"))
                    .findFirst()
                    .orElseThrow()
                    .setText(name);
            Combo sources = Desk.within(dialog, Combo.class).findFirst().orElseThrow();
            sources.select(sources.indexOf(Stream.of(sources.getItems())
                    .filter(it -> it.contains(source))
                    .findFirst()
                    .orElseThrow()));
            sources.notifyListeners(SWT.Selection, new Event());
        });
        Desk.press(dialog, "Finish");
        return Drawing.active();
    }

    static Path fileOf(Model model) {
        return Path.of(CommonPlugin.resolve(model.eResource().getURI()).toFileString());
    }
}
