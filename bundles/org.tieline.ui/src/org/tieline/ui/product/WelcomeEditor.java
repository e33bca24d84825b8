package org.tieline.ui.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.tieline.diagram.paint.Theme;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.editor.ModelInput;
import org.tieline.ui.widgets.Controls;
import org.tieline.ui.wizards.ExampleWizard;
import org.tieline.ui.wizards.FileOpener;
import org.tieline.ui.wizards.FormWizard;
import org.tieline.ui.wizards.ImportWizard;
import org.tieline.ui.wizards.NewModelWizard;

/** The first page: ways to start, and the models that were open last. */
public final class WelcomeEditor extends EditorPart {
    public static final String ID = "org.tieline.ui.welcome";

    private Optional<Composite> root = Optional.empty();

    public static void open() {
        Editors.open(new ModelInput(Path.of("Welcome"), Optional.empty()), ID);
    }

    static void openManual() {
        Path manual = Places.installation().resolve("docs");
        if (!org.eclipse.swt.program.Program.launch(manual.toString())) {
            Ui.ask("Manual", "The manual is in " + manual + ". Start with first-study.md.", "OK");
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        ScrolledComposite scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = new Composite(scrolled, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(48, 32)
                .spacing(18, 10)
                .applyTo(page);
        root = Optional.of(page);
        Controls.bold(Controls.paragraph(page, "Tieline", 2), 16);
        Controls.tinted(
                Controls.paragraph(page, "Draw a grid, design its market, run a study and hand over a workbook.\n", 2),
                Theme::quiet);
        way(
                page,
                "example",
                "Open an example",
                "See a finished study. Press F5 to run it, then click a bus.",
                () -> FormWizard.open(new ExampleWizard()));
        way(page, "new", "New model", "Start from an empty canvas.", () -> FormWizard.open(new NewModelWizard()));
        way(
                page,
                "import",
                "Import a grid",
                "From a MATPOWER case, tables or another format.",
                () -> FormWizard.open(new ImportWizard()));
        way(page, "open", "Open a model", "A .tieline file.", FileOpener::browse);
        List<Path> recent =
                Places.recent().stream().filter(Files::exists).limit(5).toList();
        if (!recent.isEmpty()) {
            Controls.bold(Controls.paragraph(page, "\nRecent", 2), 1);
        }
        for (Path file : recent) {
            org.eclipse.swt.widgets.Link link = new org.eclipse.swt.widgets.Link(page, SWT.NONE);
            link.setText("<a>" + Ui.literal(file.getFileName().toString()).replace('<', '‹') + "</a>");
            link.addListener(SWT.Selection, event -> Editors.open(file));
            Controls.tinted(Controls.paragraph(page, file.getParent().toString(), 1), Theme::quiet);
        }
        Controls.scrollDown(scrolled, page).run();
    }

    private static void way(Composite page, String icon, String title, String description, Runnable action) {
        Button button = Controls.button(page, " " + title, action);
        button.setImage(Ui.image(icon));
        GridDataFactory.fillDefaults().hint(200, 38).applyTo(button);
        Controls.tinted(Controls.paragraph(page, description, 1), Theme::quiet);
    }

    @Override
    public void setFocus() {
        root.ifPresent(Composite::setFocus);
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }
}
