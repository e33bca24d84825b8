package org.tieline.io;

import java.nio.file.Path;
import java.util.List;
import org.tieline.model.ModelData;

/** A service that writes a model in one format. */
public interface Exporter {
    /** For messages: "a Tieline model (.tieline)". */
    String description();

    boolean canWrite(Path output);

    /** Writes atomically, and returns a note for each thing that the format cannot hold. */
    List<String> write(ModelData data, Path output);
}
