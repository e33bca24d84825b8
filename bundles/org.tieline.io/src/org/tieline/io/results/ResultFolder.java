package org.tieline.io.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Services;
import org.tieline.base.Wording;
import org.tieline.model.Origin;
import org.tieline.study.NoSolutionException;
import org.tieline.study.PreparedStudy;
import org.tieline.study.ReportFormat;
import org.tieline.study.StudyRun;

/**
 * The folder that a run writes into. It holds the files of one run alone: those of the run before are replaced
 * together, and other files are left as they are. A run that fails never replaces results; it writes into {@code
 * failed}.
 */
public final class ResultFolder {
    private static final String FAILED = "failed";

    /** Only names like those that formats write are ever removed, whatever a summary lists. */
    private static final Pattern OWN_FILE = Pattern.compile("report\\.\\w+|tables/[\\w-]+\\.csv");

    private final Path folder;
    private final List<ReportFormat> formats;

    private ResultFolder(Path folder, List<ReportFormat> formats) {
        this.folder = folder;
        this.formats = formats;
    }

    /** Checks the formats and the folder at once, so that no long run ends with nowhere to write. */
    public static ResultFolder of(Path folder, Collection<String> formatNames) {
        List<ReportFormat> installed = Services.load(ReportFormat.class);
        List<String> known = installed.stream().map(ReportFormat::name).toList();
        for (String name : formatNames) {
            if (!known.contains(name)) {
                throw new InputException(
                        Place.of("--formats"),
                        "There is no format " + Wording.quote(name) + ". " + Wording.suggest(name, known));
            }
        }
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw InputException.cannotWrite(folder, new FileAlreadyExistsException(existing.toString()));
        }
        if (!Files.isWritable(existing)) {
            throw InputException.cannotWrite(folder, new AccessDeniedException(existing.toString()));
        }
        return new ResultFolder(
                folder,
                installed.stream().filter(it -> formatNames.contains(it.name())).toList());
    }

    /** Returns the folder that it wrote into. */
    public Path write(StudyRun run, double readSeconds) {
        Set<String> names = formats.stream().map(ReportFormat::name).collect(Collectors.toSet());
        return write(
                run.result().passedAllChecks(), run.input().data().origin(), Summary.of(run, readSeconds), staged -> {
                    for (ReportFormat format : formats) {
                        format.write(run, staged, names);
                    }
                });
    }

    /** Writes the summary of a study that has no solution, and returns the folder that it wrote into. */
    public Path write(PreparedStudy study, NoSolutionException failure, double readSeconds, double solveSeconds) {
        return write(false, study.data().origin(), Summary.of(study, failure, readSeconds, solveSeconds), staged -> {});
    }

    private Path write(boolean succeeded, Origin origin, Summary summary, Reports reports) {
        long startNs = System.nanoTime();
        try {
            Path target = succeeded || Summary.filesListedIn(folder).isEmpty() ? folder : folder.resolve(FAILED);
            try (Staging staging = new Staging(target)) {
                reports.writeInto(staging.folder());
                List<String> files = staging.files();
                summary.write(staging.folder(), files, (System.nanoTime() - startNs) / 1e9);
                // The summary leaves first and arrives last, so that it never describes a mixture.
                List<String> outgoing = new ArrayList<>(List.of(Summary.FILE_NAME));
                outgoing.addAll(files);
                Summary.filesListedIn(target).stream()
                        .filter(OWN_FILE.asMatchPredicate())
                        .forEach(outgoing::add);
                outgoing.forEach(name -> origin.requireNotInput(target.resolve(name)));
                staging.commit(
                        outgoing,
                        Stream.concat(files.stream(), Stream.of(Summary.FILE_NAME))
                                .toList());
            }
            return target;
        } catch (IOException e) {
            throw InputException.cannotWrite(folder, e);
        }
    }

    @FunctionalInterface
    private interface Reports {
        void writeInto(Path folder) throws IOException;
    }
}
