package org.tieline.io;

import java.nio.file.Path;
import java.util.List;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;

/** A service that writes a model in one format. */
public interface Exporter {
    /** For messages: "a Tieline model (.tieline)". */
    String description();

    boolean canWrite(Path output);

    /** What {@code --format} calls a format that no ending tells apart. Empty for all others. */
    default String name() {
        return "";
    }

    /** The fields that the format holds. {@link ModelFormats#write} names all others that are set. */
    HonouredFields honoured();

    /** Writes atomically, and returns notes on what it had to change. */
    List<String> write(ModelData data, Path output);
}
