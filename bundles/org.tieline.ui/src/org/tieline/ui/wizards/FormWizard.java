package org.tieline.ui.wizards;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.diagram.paint.Theme;
import org.tieline.io.ModelFormats;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.meta.BadValueException;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.widgets.Controls;

/** A wizard of one page, whose work runs in the background and whose faults show on the page. */
public abstract class FormWizard extends Wizard implements INewWizard, IImportWizard, IExportWizard {
    private final WizardPage page = new WizardPage("form") {
        @Override
        @NonNullByDefault({})
        public void createControl(Composite parent) {
            Composite form = Controls.panel(parent, 3, 10);
            createFields(form);
            Controls.include(fault = Controls.tinted(Controls.paragraph(form, "", 3), Theme::error), false);
            setControl(form);
            validate();
        }
    };
    private @Nullable Label fault;

    FormWizard(String title, String description) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        setHelpAvailable(false);
        page.setTitle(title);
        page.setDescription(description);
    }

    public static void open(FormWizard wizard) {
        WizardDialog dialog = new WizardDialog(Ui.window().getShell(), wizard);
        dialog.setMinimumPageSize(620, 160);
        dialog.open();
    }

    /** Asks, if there is something to replace. */
    public static boolean mayReplace(Path file) {
        return !Files.isRegularFile(file)
                || Ui.ask("Replace the file?", file + " exists already.", "Replace", "Cancel") == 0;
    }

    /** The form has three columns: label, field and button. */
    abstract void createFields(Composite form);

    /** What is still missing; empty if the wizard can finish. */
    abstract String missing();

    /** Returns whether the wizard may close. */
    abstract boolean finish();

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {}

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            return finish();
        } catch (InputException | InvalidPathException | BadValueException e) {
            complain(Ui.explain(e));
            return false;
        }
    }

    void validate() {
        if (page.getControl() != null) {
            String missing = missing();
            page.setMessage(missing.isEmpty() ? null : missing);
            page.setPageComplete(missing.isEmpty());
        }
    }

    void complain(String text) {
        Label label = fault;
        if (label != null && Controls.say(label, text)) {
            Shell shell = label.getShell();
            shell.layout(true, true);
            int lacking = label.getParent().computeSize(label.getParent().getSize().x, SWT.DEFAULT).y
                    - label.getParent().getSize().y;
            shell.setSize(shell.getSize().x, shell.getSize().y + Math.max(0, lacking));
        }
    }

    /** Empty if the work fails, which the page then explains. */
    <@NonNull T> Optional<T> work(String name, Supplier<T> work) {
        List<T> result = new ArrayList<>();
        try {
            complain("");
            getContainer().run(true, false, monitor -> {
                monitor.beginTask(name, IProgressMonitor.UNKNOWN);
                result.add(work.get());
            });
        } catch (InvocationTargetException e) {
            complain(Ui.explain(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return result.stream().findFirst();
    }

    /** What an import or export has dropped or assumed. */
    void report(String title, List<String> notes) {
        if (!notes.isEmpty()) {
            MessageDialog.openInformation(
                    getShell(), title, Ui.literal(notes.stream().collect(Collectors.joining("\n\n• ", "• ", ""))));
        }
    }

    Text text(Composite form, String label, String initial, Consumer<String> changed) {
        Controls.label(form, label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(initial);
        GridDataFactory.createFrom(Controls.across())
                .span(2, 1)
                .hint(300, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> {
            changed.accept(text.getText().strip());
            validate();
        });
        return text;
    }

    Combo choice(Composite form, String label, List<String> choices, int initial, IntConsumer changed) {
        Controls.label(form, label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        combo.select(initial);
        GridDataFactory.createFrom(Controls.across()).span(2, 1).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            changed.accept(combo.getSelectionIndex());
            validate();
        });
        return combo;
    }

    /** A path with a button for each way to browse. */
    Text path(Composite form, String label, String initial, Consumer<String> changed, Browse... ways) {
        Text text = text(form, label, initial, changed);
        ((GridData) text.getLayoutData()).horizontalSpan = 1;
        Composite buttons = Controls.panel(form, ways.length, 1);
        buttons.setLayoutData(null);
        for (Browse way : ways) {
            Controls.button(
                    buttons,
                    way == Browse.FOLDER ? "Folder…" : "File…",
                    () -> way.ask(form.getShell(), new File(text.getText())).ifPresent(text::setText));
        }
        return text;
    }

    /** A path as typed. One that is not absolute is in the folder of the user's models. */
    static Path resolve(String typed) {
        return Places.workFolder()
                .resolve(typed.replaceFirst("^~(?=[/\\\\])", Matcher.quoteReplacement(System.getProperty("user.home"))))
                .normalize();
    }

    /** The path itself, or with a number added if it is taken. */
    static Path unused(Path folder, String stem, String ending) {
        return Stream.iterate(1, it -> it + 1)
                .map(it -> folder.resolve(stem + (it == 1 ? "" : "-" + it) + ending))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    /** @throws InputException if the file exists, since a wizard never replaces a model */
    static Path newModelFile(String typed) {
        Path file = resolve(
                ModelFormats.hasEnding(Path.of(typed), ModelFiles.EXTENSION) ? typed : typed + ModelFiles.EXTENSION);
        if (Files.exists(file)) {
            throw new InputException(Place.of(file), "This file exists already. Choose another name.");
        }
        return file;
    }

    /** The system's dialogs for a path. */
    enum Browse {
        OPEN,
        SAVE,
        FOLDER;

        Optional<String> ask(Shell shell, File current) {
            String folder = current.getParent() == null ? Places.workFolder().toString() : current.getParent();
            if (this == FOLDER) {
                DirectoryDialog dialog = new DirectoryDialog(shell);
                dialog.setFilterPath(folder);
                return Optional.ofNullable(dialog.open());
            }
            FileDialog dialog = new FileDialog(shell, this == OPEN ? SWT.OPEN : SWT.SAVE);
            dialog.setFilterPath(folder);
            dialog.setFileName(current.getName());
            return Optional.ofNullable(dialog.open());
        }
    }
}
