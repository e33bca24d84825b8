package org.tieline.ui.session;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.diagram.paint.Readings;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.edit.document.ModelSnapshot;
import org.tieline.model.edit.document.SeriesCache;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyRun;
import org.tieline.ui.Places;

/**
 * A run with what the workbench needs beside it.
 *
 * @param digest of the model as it was when the run started
 */
public record FinishedRun(StudyRun run, String digest, Optional<Readings> readings, double readSeconds) {
    /** The same path as on the command line, so the numbers are the same. */
    public static FinishedRun of(
            ModelSnapshot snapshot, SeriesCache series, @Nullable String study, Progress progress) {
        long startNs = System.nanoTime();
        ModelData data = series.dataOf(snapshot);
        PreparedStudy prepared = PreparedStudy.of(data, study, Map.of());
        double readSeconds = (System.nanoTime() - startNs) / 1e9;
        RunOptions options = RunOptions.defaults().withProgress(progress);
        StudyRun run = prepared.run(Places.kept().map(options::keepingIn).orElse(options));
        return new FinishedRun(run, ModelDigest.of(data), Readings.of(run), readSeconds);
    }

    public String studyId() {
        return Metamodel.idOf(run.input().study());
    }
}
