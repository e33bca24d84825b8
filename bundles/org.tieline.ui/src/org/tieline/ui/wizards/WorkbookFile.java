package org.tieline.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tieline.base.AtomicFiles;
import org.tieline.base.FileTrees;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Services;
import org.tieline.base.TemporaryFolder;
import org.tieline.study.ReportFormat;
import org.tieline.study.StudyRun;

/** The results of a run as one Excel file. */
public final class WorkbookFile {
    private static final String WORKBOOK = "xlsx";

    private WorkbookFile() {}

    /**
     * A workbook whose tables are too large for it refers to CSV files, and so needs the export as a folder.
     *
     * @return what the workbook leaves out
     */
    public static List<String> write(StudyRun run, Path file) {
        run.input().data().origin().requireNotInput(file);
        try {
            Path scratch = TemporaryFolder.newFolder();
            try {
                List<String> warnings = new ArrayList<>();
                for (ReportFormat format : Services.load(ReportFormat.class)) {
                    if (format.name().equals(WORKBOOK)) {
                        format.write(run, scratch, Set.of(WORKBOOK), warnings::add);
                    }
                }
                if (Files.exists(scratch.resolve("tables"))) {
                    throw new InputException(
                            Place.of(file),
                            "Some tables are too large for a workbook, and need CSV files beside it. Export the"
                                    + " results as a folder.");
                }
                AtomicFiles.write(file, out -> Files.copy(scratch.resolve("report." + WORKBOOK), out));
                return warnings;
            } finally {
                FileTrees.discard(scratch);
            }
        } catch (IOException e) {
            throw TemporaryFolder.cannotUse(e);
        }
    }
}
