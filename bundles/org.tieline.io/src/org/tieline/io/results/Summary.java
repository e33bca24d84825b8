package org.tieline.io.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tieline.base.Product;
import org.tieline.study.NoSolutionException;
import org.tieline.study.PreparedStudy;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Status;

/** The content of {@code summary.json}. */
final class Summary {
    static final String FILE_NAME = "summary.json";
    static final String FILES = "files";
    static final String CHECKSUMS = "checksums";

    private final JsonObject root = new JsonObject();
    private final JsonObject metrics = new JsonObject();
    private final JsonObject checks = new JsonObject();
    private final JsonObject seconds = new JsonObject();

    private Summary(PreparedStudy study, Status status, double readSeconds, double solveSeconds) {
        root.addProperty("study", study.study().getId());
        root.addProperty("kind", study.kind().name());
        root.addProperty("status", status.word());
        root.add("metrics", metrics);
        root.add("checks", checks);
        root.add("seconds", seconds);
        root.addProperty("version", Product.VERSION);
        root.add("notes", array(study.data().origin().notes()));
        addSeconds("read", readSeconds);
        addSeconds("solve", solveSeconds);
    }

    /** A metric that has no value is left out, as JSON has no NaN. One that is not known keeps its key, with null. */
    static Summary of(StudyRun run, double readSeconds) {
        Summary summary = new Summary(
                run.input(),
                run.result().checkedStatus(),
                readSeconds,
                run.provenance().solveSeconds());
        run.result().metrics().stream()
                .filter(it -> Double.isFinite(it.value()))
                .forEach(it -> summary.metrics.addProperty(it.name(), it.value() + 0.0));
        run.result().metrics().stream()
                .filter(Metric::isUnknown)
                .forEach(it -> summary.metrics.add(it.name(), JsonNull.INSTANCE));
        run.result().checks().forEach(check -> summary.checks.addProperty(check.name(), check.passed()));
        summary.root.add("warnings", array(run.warnings()));
        summary.root.add("assumptions", array(run.result().assumptions()));
        summary.root.addProperty("solver", run.result().solverStatus());
        summary.root.addProperty("input_digest", run.provenance().inputDigest());
        return summary;
    }

    static Summary of(PreparedStudy study, NoSolutionException failure, double readSeconds, double solveSeconds) {
        Summary summary = new Summary(study, failure.status(), readSeconds, solveSeconds);
        summary.root.addProperty("message", failure.getMessage());
        return summary;
    }

    /** Writes it into a folder, with the list of the other files of this run. */
    void write(Path folder, List<String> files, double writeSeconds) throws IOException {
        addSeconds("write", writeSeconds);
        root.add(FILES, array(files));
        JsonObject checksums = new JsonObject();
        for (String name : files) {
            checksums.addProperty(name, StoredRun.checksum(folder.resolve(name)));
        }
        root.add(CHECKSUMS, checksums);
        Files.writeString(
                folder.resolve(FILE_NAME),
                new GsonBuilder()
                                .setPrettyPrinting()
                                .serializeNulls()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(root) + "\n");
    }

    /** Of a fault in writing the reports of a run. */
    void warn(String warning) {
        root.getAsJsonArray("warnings").add(warning);
    }

    private void addSeconds(String name, double value) {
        seconds.addProperty(name, Math.rint(value * 1e4) / 1e4);
    }

    private static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
