package org.tieline.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.tieline.model.edit.document.RecoveryStore;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;

/** Opens models and finds the one that is being edited. */
public final class Editors {
    private Editors() {}

    public static void open(Path modelFile) {
        open(new ModelInput(modelFile.toAbsolutePath().normalize(), Optional.empty()), ModelEditor.ID);
    }

    public static void open(IEditorInput input, String editorId) {
        try {
            Ui.window().getActivePage().openEditor(input, editorId);
        } catch (PartInitException e) {
            Ui.error("Cannot open " + input.getName(), Ui.explain(e));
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
