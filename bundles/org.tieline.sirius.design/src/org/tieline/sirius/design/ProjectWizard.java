package org.tieline.sirius.design;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.tieline.base.InputException;
import org.tieline.model.file.ModelFiles;
import org.tieline.ui.Ui;
import org.tieline.ui.widgets.Controls;
import org.tieline.ui.wizards.Example;

/** Makes a modelling project from nothing, from a model file or from an example. */
public final class ProjectWizard extends Wizard implements INewWizard {
    private static final int EMPTY = 0;
    private static final int FILE = 1;
    private static final int FIRST_EXAMPLE = 2;

    private final List<Example> examples = Example.all();
    private final Page page = new Page();
    private int source = EMPTY;
    private String name = "grid";
    private String file = "";

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Tieline Modeling Project");
        if (selection.getFirstElement() instanceof IFile chosen
                && chosen.getName().endsWith(ModelFiles.EXTENSION)) {
            source = FILE;
            file = chosen.getLocation().toOSString();
        }
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    /** Empty if the wizard can finish. */
    private String obstacle() {
        if (!Sirius.isPresent()) {
            return "Sirius is not installed. Install Sirius 7.4 with its AQL support, and start again.";
        }
        if (source == FILE && file.isEmpty()) {
            return "Choose a model file.";
        }
        IStatus valid = ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT);
        return valid.isOK() ? "" : valid.getMessage();
    }

    @Override
    public boolean performFinish() {
        try {
            BusyIndicator.showWhile(getShell().getDisplay(), this::create);
            return true;
        } catch (InputException | InvalidPathException e) {
            page.setErrorMessage(Ui.explain(e));
            return false;
        }
    }

    private void create() {
        if (source == EMPTY) {
            ModelingProjects.empty(name);
        } else if (source == FILE) {
            Path model = Path.of(file);
            ModelingProjects.inWorkspace(model)
                    .ifPresentOrElse(ModelingProjects::addDiagrams, () -> ModelingProjects.copying(name, model));
        } else {
            ModelingProjects.copying(name, examples.get(source - FIRST_EXAMPLE).file());
        }
    }

    private final class Page extends WizardPage {
        Page() {
            super("project");
            setTitle("Tieline Modeling Project");
            setDescription("A model that is in a project already gets its diagrams there. Any other is copied, with its"
                    + " series, into the new project.");
        }

        @Override
        @NonNullByDefault({})
        public void createControl(Composite parent) {
            Composite form = Controls.panel(parent, 3, 10);
            field(form, "Project name", name, it -> name = it);
            Controls.label(form, "");
            Controls.label(form, "Start from");
            Combo sources = new Combo(form, SWT.READ_ONLY);
            sources.setItems("An empty grid", "A model file");
            examples.forEach(it -> sources.add("Example: " + it.title()));
            sources.select(source);
            sources.setLayoutData(Controls.across());
            Controls.label(form, "");
            Text path = field(form, "Model file", file, it -> {
                file = it;
                source = FILE;
                sources.select(FILE);
            });
            Controls.button(form, "File…", () -> browse(path));
            sources.addListener(SWT.Selection, event -> {
                source = sources.getSelectionIndex();
                validate();
            });
            setControl(form);
            validate();
        }

        private Text field(Composite form, String label, String initial, Consumer<String> changed) {
            Controls.label(form, label);
            Text text = new Text(form, SWT.BORDER);
            text.setText(initial);
            text.setLayoutData(Controls.across());
            text.addListener(SWT.Modify, event -> {
                changed.accept(text.getText().strip());
                validate();
            });
            return text;
        }

        private void browse(Text path) {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {"*" + ModelFiles.EXTENSION});
            String chosen = dialog.open();
            if (chosen != null) {
                path.setText(chosen);
            }
        }

        private void validate() {
            String obstacle = obstacle();
            setErrorMessage(obstacle.isEmpty() ? null : obstacle);
            setPageComplete(obstacle.isEmpty());
        }
    }
}
