package org.tieline.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.tieline.io.ModelFormats;
import org.tieline.model.edit.document.ModelDocument;
import org.tieline.model.file.ModelFiles;
import org.tieline.ui.Ui;
import org.tieline.ui.wizards.FormWizard;

/** The questions round saving, so that neither the user's work nor another program's is lost. */
final class Saving {
    private Saving() {}

    static boolean askToReload(ModelDocument document) {
        Path file = document.file();
        if (!Files.exists(file)) {
            Ui.ask(
                    "The file is gone",
                    file + " has been moved or deleted. The model is still open here; save it to keep it.",
                    "OK");
            return false;
        }
        String loss = document.isDirty() ? " Loading it discards your unsaved changes." : "";
        Optional<String> unreadable = document.unreadableOnDisk();
        if (unreadable.isPresent()) {
            Ui.ask(
                    "The file has changed",
                    "Another program has changed the file, and it can no longer be read:\n\n" + unreadable.get()
                            + "\n\nYour version stays open.",
                    "OK");
            return false;
        }
        return Ui.ask(
                        "The file has changed",
                        "Another program has changed " + file + "." + loss,
                        "Keep My Version",
                        "Load the File")
                == 1;
    }

    /** Returns whether the model was saved. */
    static boolean save(ModelDocument document) {
        Optional<String> unreadable = document.unreadableOnDisk();
        if (unreadable.isPresent()) {
            return Ui.ask(
                                    "The file is not replaced",
                                    "The file on disk is damaged or of a newer version:\n\n" + unreadable.get(),
                                    "Save As…",
                                    "Cancel")
                            == 0
                    && saveAs(document);
        }
        if (document.hasChangedOnDisk() && Files.exists(document.file())) {
            int answer = Ui.ask(
                    "The file has changed",
                    "Another program has changed " + document.file() + " since it was opened.",
                    "Save As…",
                    "Replace It",
                    "Cancel");
            if (answer != 1) {
                return answer == 0 && saveAs(document);
            }
        }
        return attempt(document::save);
    }

    static boolean saveAs(ModelDocument document) {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.SAVE);
        dialog.setText("Save the Model As");
        dialog.setFilterExtensions(new String[] {"*" + ModelFiles.EXTENSION});
        dialog.setFilterPath(document.file().getParent().toString());
        dialog.setFileName(document.file().getFileName().toString());
        String chosen = dialog.open();
        if (chosen == null) {
            return false;
        }
        Path target = Path.of(
                ModelFormats.hasEnding(Path.of(chosen), ModelFiles.EXTENSION) ? chosen : chosen + ModelFiles.EXTENSION);
        if (target.equals(document.file())) {
            return save(document);
        }
        if (Ui.window().getActivePage().findEditor(new ModelInput(target, Optional.empty())) != null) {
            Ui.error("Cannot save", target + " is open in another editor. Close that, or choose another name.");
            return false;
        }
        return FormWizard.mayReplace(target) && attempt(() -> document.saveAs(target));
    }

    private static boolean attempt(Runnable save) {
        try {
            save.run();
            return true;
        } catch (RuntimeException e) {
            Ui.error("Cannot save", Ui.explain(e));
            return false;
        }
    }
}
