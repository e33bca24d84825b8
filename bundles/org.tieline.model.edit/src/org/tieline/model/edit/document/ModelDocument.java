package org.tieline.model.edit.document;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.tieline.base.InputException;
import org.tieline.model.ModelDigest;
import org.tieline.model.core.Series;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.study.Model;

/** An open model file with its history of edits. Use it from one thread, and give other threads a snapshot. */
public final class ModelDocument {
    private final Model model;
    private final BasicCommandStack history = new BasicCommandStack();
    private Path file;
    private String digestOnDisk;
    private boolean differsFromFile;

    private ModelDocument(Path file, Path content) {
        this.file = file.toAbsolutePath().normalize();
        // Taken first, so that a change during the reading is noticed later.
        this.digestOnDisk = digestOf(file);
        this.model = ModelFiles.open(content).model();
        if (model.getGrid() == null) {
            model.setGrid(GridFactory.eINSTANCE.createGrid());
        }
    }

    /** @throws InputException if the file is missing, damaged or of a newer version */
    public static ModelDocument open(Path file) {
        return new ModelDocument(file, file);
    }

    /** The content of the copy, as unsaved changes to the file. */
    public static ModelDocument recover(Path file, Path copy) {
        ModelDocument document = new ModelDocument(file, copy);
        document.differsFromFile = true;
        if (file.toFile().lastModified() > copy.toFile().lastModified()) {
            // The file has been written since, so saving has to ask.
            document.digestOnDisk = "";
        }
        return document;
    }

    public Path file() {
        return file;
    }

    public Model model() {
        return model;
    }

    public CommandStack history() {
        return history;
    }

    public boolean isDirty() {
        return differsFromFile || history.isSaveNeeded();
    }

    /** Whether another program has changed or removed the file since it was last read or written here. */
    public boolean hasChangedOnDisk() {
        return !digestOf(file).equals(digestOnDisk);
    }

    /** Records that the user knows of the change on disk and keeps this version, which is then unsaved. */
    public void keepOwnVersion() {
        digestOnDisk = digestOf(file);
        differsFromFile = true;
    }

    /** Why the file that is now on disk must not be replaced, if it is damaged or of a newer version. */
    public Optional<String> unreadableOnDisk() {
        try {
            if (Files.exists(file)) {
                ModelFiles.open(file);
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    public void save() {
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw InputException.cannotWrite(file, new AccessDeniedException(file.toString()));
        }
        ModelFiles.save(model, file);
        saved();
    }

    /** Series stay where they are, and the model's paths to them are adjusted. */
    public void saveAs(Path target) {
        Path other = target.toAbsolutePath().normalize();
        Map<Series, String> paths = new LinkedHashMap<>();
        model.getSeries().stream()
                .filter(it -> it.getFile() != null && !file.getParent().equals(other.getParent()))
                .forEach(it -> paths.put(it, it.getFile()));
        try {
            paths.forEach(
                    (series, path) -> series.setFile(pathFrom(other, file.resolveSibling(path.replace('\\', '/')))));
            ModelFiles.save(model, other);
        } catch (InputException | InvalidPathException e) {
            paths.forEach(Series::setFile);
            throw e;
        }
        file = other;
        if (!model.getSeries().isEmpty()) {
            // Undoing could bring back paths that hold only in the old folder.
            history.flush();
        }
        saved();
    }

    /** How a model file refers to a file of series. */
    private static String pathFrom(Path modelFile, Path seriesFile) {
        Path folder = modelFile.toAbsolutePath().getParent();
        Path target = seriesFile.toAbsolutePath().normalize();
        return (folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target)
                .toString()
                .replace('\\', '/');
    }

    private void saved() {
        digestOnDisk = digestOf(file);
        differsFromFile = false;
        history.saveIsDone();
    }

    public ModelSnapshot snapshot() {
        return new ModelSnapshot(model, file);
    }

    private static String digestOf(Path file) {
        return Files.isRegularFile(file) && Files.isReadable(file) ? ModelDigest.ofFile(file) : "";
    }
}
