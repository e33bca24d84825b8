package org.tieline.ui.wizards;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tieline.diagram.paint.Theme;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.widgets.Controls;

/** Opens a copy of any example. */
public final class ExampleWizard extends FormWizard {
    private final List<Example> examples = Example.all();
    private String folder = Places.workFolder().toString();
    private int chosen;

    public ExampleWizard() {
        super("Open an Example", "The example is copied into a new folder, where you can change it freely.");
    }

    @Override
    void createFields(Composite form) {
        org.eclipse.swt.widgets.List list =
                new org.eclipse.swt.widgets.List(form, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(300, 170)
                .applyTo(list);
        examples.forEach(it -> list.add(it.title()));
        list.select(0);
        Label about = Controls.tinted(Controls.paragraph(form, "", 3), Theme::quiet);
        ((GridData) about.getLayoutData()).heightHint = 80;
        Runnable describe = () -> {
            chosen = Math.max(0, list.getSelectionIndex());
            about.setText(
                    examples.isEmpty() ? "" : Ui.literal(examples.get(chosen).description()));
        };
        list.addListener(SWT.Selection, event -> describe.run());
        describe.run();
        path(form, "Copy into", folder, it -> folder = it, Browse.FOLDER);
    }

    @Override
    String missing() {
        if (examples.isEmpty()) {
            return "There is no folder of examples in " + Places.installation()
                    + ". Set the system property tieline.home to an installed Tieline.";
        }
        return folder.isEmpty() ? "Name a folder." : "";
    }

    @Override
    boolean finish() {
        Editors.open(examples.get(chosen).copyInto(resolve(folder)));
        Places.setWorkFolder(resolve(folder));
        return true;
    }
}
