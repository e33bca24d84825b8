package org.tieline.io.pras;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;

/** Reads a PRAS system as a model with an adequacy study. */
public final class PrasImporter implements Importer {
    @Override
    public String description() {
        return "a PRAS system (.pras)";
    }

    @Override
    public boolean canRead(Path input) {
        return ModelFormats.hasEnding(input, ".pras") && !Files.isDirectory(input);
    }

    @Override
    public ModelData read(Path input) {
        ModelDraft draft = new ModelDraft(input);
        draft.addFile(input);
        Reader.read(input, draft);
        draft.addStudy("adequacy");
        draft.note("PRAS systems have no costs, so this model suits adequacy alone.");
        return draft.finish();
    }

    /** Apart from the importer, so that the HDF5 library is loaded only for its own files. */
    private static final class Reader {
        private Reader() {}

        static void read(Path input, ModelDraft draft) {
            // From memory, since the library would keep a mapped file locked.
            try (HdfFile file = HdfFile.fromBytes(Files.readAllBytes(input))) {
                new PrasSystem(new PrasFile(file, Place.of(input)), draft).read();
            } catch (IOException e) {
                throw InputException.cannotRead(input, e);
            } catch (InputException e) {
                throw e;
            } catch (RuntimeException e) {
                // The library meets damaged bytes with exceptions of many kinds.
                throw new InputException(
                        Place.of(input),
                        "It is damaged, or not a PRAS file (" + e.getMessage() + "). Save the system from PRAS again.");
            }
        }
    }
}
