package org.tieline.ui.wizards;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.tieline.io.ModelFormats;
import org.tieline.model.file.ModelFiles;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.Editors;

/** Opens a file of any format. */
public final class FileOpener {
    private FileOpener() {}

    /** Anything but a model file goes to the import wizard. */
    public static void open(Path file) {
        if (ModelFormats.hasEnding(file, ModelFiles.EXTENSION)) {
            Editors.open(file);
        } else {
            FormWizard.open(new ImportWizard(file.toAbsolutePath().toString()));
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
}
