package org.tieline.io;

import java.nio.file.Path;
import org.tieline.model.ModelData;

/** A service that reads one format. */
public interface Importer {
    /** For messages: "a MATPOWER case (.m)". */
    String description();

    boolean canRead(Path input);

    /** The model, not yet validated, with a note for each thing that was dropped or assumed. */
    ModelData read(Path input);
}
