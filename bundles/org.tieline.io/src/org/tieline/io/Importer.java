package org.tieline.io;

import java.nio.file.Path;
import java.util.Optional;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.model.ModelData;
import org.tieline.series.table.ReadOptions;

/** A service that reads one format. */
public interface Importer {
    /** For messages: "a MATPOWER case (.m)". */
    String description();

    boolean canRead(Path input);

    /** The model, not yet validated, with a note for each thing that was dropped or assumed. */
    ModelData read(Path input);

    /** The id of the study that the workbench offers first, if that is not the model's first. */
    default Optional<String> suggestedStudy() {
        return Optional.empty();
    }

    /** A format that is made of tables overrides this. Others refuse options, which would have no effect. */
    default ModelData read(Path input, ReadOptions options) {
        if (!options.equals(ReadOptions.NONE)) {
            throw new InputException(
                    Place.of(input),
                    "--read, --map and --table are for tables, and this is " + description() + ". Leave them out.");
        }
        return read(input);
    }
}
