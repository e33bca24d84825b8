package org.tieline.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.FileTrees;
import org.tieline.study.ReportFormat;
import org.tieline.study.StudyRun;

/** Writes a run in its formats. One that fails does not cost the result, which is then written as CSV tables. */
final class Reports {
    private final StudyRun run;
    private final List<ReportFormat> formats;
    private final Consumer<String> warnings;
    private @Nullable Throwable fault;

    Reports(StudyRun run, List<ReportFormat> formats, Consumer<String> warnings) {
        this.run = run;
        this.formats = formats;
        this.warnings = warnings;
    }

    /** @throws IOException if the folder itself cannot take them */
    void writeInto(Path folder) throws IOException {
        Set<String> names = formats.stream().map(ReportFormat::name).collect(Collectors.toSet());
        CsvReport tables = new CsvReport();
        for (ReportFormat format : formats) {
            List<String> before = FileTrees.files(folder);
            try {
                format.write(run, folder, names, warnings);
            } catch (RuntimeException | OutOfMemoryError e) {
                if (format instanceof CsvReport) {
                    throw e;
                }
                fault = e;
                for (String name : FileTrees.files(folder)) {
                    if (!before.contains(name)) {
                        Files.delete(folder.resolve(name));
                    }
                }
                warnings.accept("The " + format.name() + " report could not be written. The results are in"
                        + " summary.json and the CSV tables.");
            }
        }
        if (fault != null && !names.contains(tables.name())) {
            tables.write(run, folder, names);
        }
    }

    /** Throws the fault of a format that has failed. */
    void requireAllWritten() {
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
        if (fault instanceof Error error) {
            throw error;
        }
    }
}
