package org.tieline.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;

/** A service that writes any run in one format. */
public interface ReportFormat {
    /** The name in {@code --formats}. */
    String name();

    /**
     * Writes into a folder that exists.
     *
     * @param formats the names of all formats that are being written
     */
    void write(StudyRun run, Path folder, Set<String> formats) throws IOException;

    /** The same, for a format that may have to leave something out and says so. */
    default void write(StudyRun run, Path folder, Set<String> formats, Consumer<String> warnings) throws IOException {
        write(run, folder, formats);
    }
}
