package org.tieline.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.tieline.io.ModelFormats;
import org.tieline.model.edit.document.RecoveryStore;
import org.tieline.model.file.ModelFiles;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.wizards.FormWizard;
import org.tieline.ui.wizards.ImportWizard;

/** Opens models and finds the one that is being edited. */
public final class Editors {
    private Editors() {}

    /** Anything but a model file goes to the import wizard. */
    public static void open(Path file) {
        if (ModelFormats.hasEnding(file, ModelFiles.EXTENSION)) {
            open(new ModelInput(file.toAbsolutePath().normalize(), Optional.empty()), ModelEditor.ID);
        } else {
            FormWizard.open(new ImportWizard(file.toAbsolutePath().toString()));
        }
    }

    public static void open(IEditorInput input, String editorId) {
        try {
            Ui.window().getActivePage().openEditor(input, editorId);
        } catch (PartInitException e) {
            Ui.error("Cannot open " + input.getName(), Ui.explain(e));
        }
    }

    public static void browse() {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.OPEN);
        dialog.setText("Open a Model");
        dialog.setFilterExtensions(new String[] {"*" + ModelFiles.EXTENSION, "*"});
        dialog.setFilterNames(new String[] {"Tieline models", "Anything that can be imported"});
        dialog.setFilterPath(Places.workFolder().toString());
        String chosen = dialog.open();
        if (chosen != null) {
            open(Path.of(chosen));
        }
    }

    public static Optional<ModelEditor> active() {
        IWorkbenchPage page = Ui.window().getActivePage();
        return page != null && page.getActiveEditor() instanceof ModelEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static Optional<Session> session() {
        return active().flatMap(ModelEditor::session);
    }

    /** Offers the unsaved work that a crash has left. A copy that is neither taken nor discarded is offered again. */
    public static void offerRecovery() {
        for (RecoveryStore.Copy copy : Places.recovery().abandoned()) {
            int answer = Ui.ask(
                    "Recover unsaved work?",
                    "Tieline ended while " + copy.file()
                            + " had unsaved changes. Recovering opens them, and leaves the file as it is until you"
                            + " save.",
                    "Recover",
                    "Discard",
                    "Ask Again Later");
            if (answer == 0) {
                open(new ModelInput(copy.file(), Optional.of(copy)), ModelEditor.ID);
            } else if (answer == 1) {
                copy.discard();
            }
        }
    }
}
