package org.tieline.sirius.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyFactory;
import org.tieline.sirius.design.services.MarketLayout;
import org.tieline.sirius.design.services.Positions;
import org.tieline.ui.wizards.NewModelWizard;

/** Makes modelling projects, with the viewpoint on and the network diagram open. Call it on the UI thread. */
public final class ModelingProjects {
    private ModelingProjects() {}

    /** The file as the workspace knows it, if it is in an open project. */
    static Optional<IFile> inWorkspace(Path file) {
        IFile found = root().getFileForLocation(
                        IPath.fromOSString(file.toAbsolutePath().toString()));
        return found != null && found.getProject().isOpen() ? Optional.of(found) : Optional.empty();
    }

    /** With a model that has a market design and a dispatch study, but no bus yet. */
    public static IFile empty(String name) {
        Model model = StudyFactory.eINSTANCE.createModel();
        model.setName(name);
        model.setGrid(GridFactory.eINSTANCE.createGrid());
        NewModelWizard.addFirstStudy(model);
        return create(name, name + ModelFiles.EXTENSION, target -> ModelFiles.save(model, target));
    }

    /** With a copy of a model and its series, since Sirius edits only what is in the workspace. */
    public static IFile copying(String name, Path source) {
        ModelData data = ModelFiles.read(source);
        return create(name, String.valueOf(source.getFileName()), target -> ModelFiles.write(data, target));
    }

    private static IFile create(String name, String fileName, Consumer<Path> write) {
        Path folder = root().getLocation().toFile().toPath().resolve(name);
        IProject project = root().getProject(name);
        if (project.exists() || Files.exists(folder)) {
            throw new InputException(Place.of(folder), "This project or folder exists already. Choose another name.");
        }
        try {
            project.create(null);
            project.open(null);
        } catch (CoreException e) {
            throw new InputException(Place.of(folder), e.getMessage() + " Choose another name.");
        }
        write.accept(folder.resolve(fileName));
        IFile file = project.getFile(fileName);
        addDiagrams(file);
        return file;
    }

    /** For a model that is in a project already, and stays there. */
    public static void addDiagrams(IFile file) {
        try {
            file.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException e) {
            throw new InputException(Place.of(file.getFullPath().toString()), String.valueOf(e.getMessage()));
        }
        // Sirius would pass over a file that does not load, where this names the line.
        ModelFiles.open(file.getLocation().toFile().toPath());
        URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
        Sirius sirius = Sirius.open(file.getProject(), uri);
        Model model = sirius.model(uri);

        for (String table : List.of("Generators", "Lines", "Loads")) {
            sirius.create(table, table, model.getGrid());
        }
        show(sirius, sirius.create("Market design", "Market design", model), MarketLayout::toDiagram);
        show(sirius, sirius.create("Network", "Network", model.getGrid()), Positions::toDiagram);
        sirius.save();
    }

    private static void show(Sirius sirius, EObject diagram, Consumer<EObject> layout) {
        sirius.show(diagram);
        // Sirius queues an arrangement of its own when a diagram first opens. Ours must come after it.
        Display display = Display.getCurrent();
        boolean busy = true;
        while (busy) {
            busy = display.readAndDispatch();
        }
        sirius.change("Arrange", () -> layout.accept(diagram));
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
