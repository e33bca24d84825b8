package org.tieline.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.io.results.ResultFolder;
import org.tieline.study.StudyRun;

/** The results of a run as one Excel file. */
public final class WorkbookFile {
    private static final String WORKBOOK = "xlsx";

    private WorkbookFile() {}

    /** A workbook whose tables are too large for it refers to CSV files, and so needs the export as a folder. */
    public static void write(StudyRun run, Path file) {
        run.input().data().origin().requireNotInput(file);
        try {
            Path scratch = Files.createTempDirectory("tieline");
            try {
                ResultFolder.of(scratch, List.of(WORKBOOK)).write(run, 0);
                if (Files.exists(scratch.resolve("tables"))) {
                    throw new InputException(
                            Place.of(file),
                            "Some tables are too large for a workbook, and need CSV files beside it. Export the"
                                    + " results as a folder.");
                }
                AtomicFiles.write(file, out -> Files.copy(scratch.resolve("report." + WORKBOOK), out));
            } finally {
                try (Stream<Path> paths = Files.walk(scratch)) {
                    paths.sorted(Comparator.reverseOrder())
                            .forEach(it -> it.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }
}
