package org.tieline.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.study.Model;
import org.tieline.ui.Places;

/** A model that comes with Tieline, in a folder of its own. */
public record Example(Path file, String title, String description) {
    public static List<Example> all() {
        Path folder = Places.installation().resolve("examples");
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, 2)) {
            return files.filter(it -> ModelFormats.hasEnding(it, ModelFiles.EXTENSION))
                    .sorted()
                    .map(Example::of)
                    .toList();
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }

    private static Example of(Path file) {
        Model model = ModelFiles.open(file).model();
        return new Example(
                file,
                model.getName() == null ? file.getFileName().toString() : model.getName(),
                model.getDescription() == null ? "" : model.getDescription());
    }

    /** Copies its files into a new folder, so that the installed ones stay as they are. Returns the model's copy. */
    public Path copyInto(Path parent) {
        Path source = file.getParent();
        Path target = FormWizard.unused(parent, source.getFileName().toString(), "");
        try (Stream<Path> files = Files.walk(source)) {
            files.filter(Files::isRegularFile)
                    .forEach(
                            it -> AtomicFiles.write(target.resolve(source.relativize(it)), out -> Files.copy(it, out)));
        } catch (IOException e) {
            throw InputException.cannotRead(source, e);
        }
        return target.resolve(file.getFileName());
    }
}
