package org.tieline.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.InputException;
import org.tieline.base.Place;

/**
 * Where a model came from.
 *
 * @param input the file or folder that the user named
 * @param files every file that was read
 * @param places where objects stand in those files
 * @param notes what an import dropped or assumed
 */
public record Origin(Path input, List<Path> files, Map<EObject, Place> places, List<String> notes) {
    public Origin {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
    }

    /** The input's name without its folder and ending. */
    public String baseName() {
        Path name = input.toAbsolutePath().normalize().getFileName();
        if (name == null) {
            return "model";
        }
        return Files.isDirectory(input) ? name.toString() : name.toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** @throws InputException if writing there would overwrite one of the files that were read */
    public void requireNotInput(Path output) {
        try {
            for (Path file : files) {
                if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
                    throw new InputException(Place.of(output), "This is one of the input files. Write somewhere else.");
                }
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(output, e);
        }
    }
}
