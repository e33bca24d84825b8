package org.tieline.io.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tieline.base.FileTrees;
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
 * together, and no other file is lost. A run that fails never replaces results; it writes into {@code failed}.
 */
public final class ResultFolder {
    private static final String FAILED = "failed";

    private final Path folder;
    private final List<ReportFormat> formats;
    private final Consumer<String> warnings;

    /** When the summary that was there at the start of the run had been written; 0 if there was none. */
    private long seenMs;

    private ResultFolder(Path folder, List<ReportFormat> formats, Consumer<String> warnings) {
        this.folder = folder;
        this.formats = formats;
        this.warnings = warnings;
        this.seenMs = summaryWrittenMs();
    }

    public static ResultFolder of(Path folder, Collection<String> formatNames) {
        return of(folder, formatNames, warning -> {});
    }

    /**
     * Checks the formats and the folder at once, so that no long run ends with nowhere to write.
     *
     * @param warnings hears of files that are kept, of other runs, and of what a report leaves out
     */
    public static ResultFolder of(Path folder, Collection<String> formatNames, Consumer<String> warnings) {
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
                installed.stream().filter(it -> formatNames.contains(it.name())).toList(),
                warnings);
    }

    /**
     * Returns the folder that it wrote into. If memory or temporary space runs out for one format, it writes the tables
     * and the summary all the same, and then throws that fault.
     */
    public Path write(StudyRun run, double readSeconds) {
        Summary summary = Summary.of(run, readSeconds);
        Reports reports = new Reports(run, formats, warnings.andThen(summary::warn));
        Path target = write(run.result().passedAllChecks(), run.input().data().origin(), summary, reports::writeInto);
        reports.requireAllWritten();
        return target;
    }

    /** Writes the summary of a study that has no solution, and returns the folder that it wrote into. */
    public Path write(PreparedStudy study, NoSolutionException failure, double readSeconds, double solveSeconds) {
        return write(false, study.data().origin(), Summary.of(study, failure, readSeconds, solveSeconds), staged -> {});
    }

    private Path write(boolean succeeded, Origin origin, Summary summary, Content content) {
        try (FolderLock lock = new FolderLock(
                Files.createDirectories(folder),
                () -> warnings.accept("Another run is writing into " + folder + ". This one waits for it."))) {
            long startNs = System.nanoTime();
            boolean overtaken = summaryWrittenMs() != seenMs && summaryWrittenMs() != 0;
            Staging.recover(folder, lock, warnings);
            Staging.recover(folder.resolve(FAILED), lock, warnings);
            boolean holdsResults =
                    StoredRun.in(folder).filter(it -> !it.files().isEmpty()).isPresent();
            Path target = succeeded || !holdsResults ? folder : folder.resolve(FAILED);
            try (Staging staging = new Staging(target, lock)) {
                content.writeInto(staging.folder());
                List<String> incoming = new ArrayList<>(FileTrees.files(staging.folder()));
                summary.write(staging.folder(), incoming, (System.nanoTime() - startNs) / 1e9);
                // The summary leaves first and arrives last, so that it never describes a mixture.
                incoming.add(Summary.FILE_NAME);
                List<String> outgoing = ownFiles(target);
                boolean endsFailure = target.equals(folder)
                        && StoredRun.in(folder.resolve(FAILED))
                                .filter(StoredRun::hasFailed)
                                .isPresent();
                if (endsFailure) {
                    ownFiles(folder.resolve(FAILED)).forEach(name -> outgoing.add(FAILED + "/" + name));
                }
                Stream.concat(outgoing.stream(), incoming.stream())
                        .forEach(name -> origin.requireNotInput(target.resolve(name)));
                staging.commit(outgoing, incoming, warnings);
                if (endsFailure) {
                    removeIfEmpty(folder.resolve(FAILED).resolve("tables"));
                    removeIfEmpty(folder.resolve(FAILED));
                }
            }
            if (overtaken && target.equals(folder)) {
                warnings.accept("Another run wrote into " + folder + " while this one ran, and its results are now"
                        + " replaced. Give each run a folder of its own.");
            }
            seenMs = summaryWrittenMs();
            return target;
        } catch (IOException e) {
            throw InputException.cannotWrite(folder, e);
        }
    }

    /** What an earlier run wrote there and nobody has changed, with the summary first. */
    private static List<String> ownFiles(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        Optional<StoredRun> earlier = StoredRun.in(folder);
        if (earlier.isPresent()) {
            names.add(Summary.FILE_NAME);
            names.addAll(new LinkedHashSet<>(earlier.get().unchangedIn(folder)));
        }
        return names;
    }

    private static void removeIfEmpty(Path folder) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            folder.toFile().delete();
        }
    }

    private long summaryWrittenMs() {
        return folder.resolve(Summary.FILE_NAME).toFile().lastModified();
    }

    @FunctionalInterface
    private interface Content {
        void writeInto(Path folder) throws IOException;
    }
}
