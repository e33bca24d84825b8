package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.io.results.ResultFolder;
import org.tieline.study.NoSolutionException;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Check;
import picocli.CommandLine.Option;

/** What the commands that end in a folder of results share. */
abstract class StudyCommand extends BaseCommand {
    /** Within the folder of results. */
    static final String KEPT = "kept";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: NAME-results, after the input.")
    private @Nullable Path output;

    @Option(
            names = "--formats",
            paramLabel = "FORMAT",
            split = ",",
            defaultValue = "xlsx,csv",
            description = "What to write beside summary.json. Default: xlsx,csv.")
    private List<String> formats = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use. Default: one per core.")
    private @Nullable Integer threads;

    int threads(int otherwise) {
        int count = Objects.requireNonNullElse(threads, otherwise);
        if (count < 1) {
            throw new InputException(Place.of("--threads"), "It is " + count + ". Make it 1 or more.");
        }
        return count;
    }

    List<String> formats() {
        return formats;
    }

    Path folder(PreparedStudy study) {
        return Objects.requireNonNullElse(output, Path.of(study.data().origin().baseName() + "-results"));
    }

    /** Reads the input, does the work, prints and writes its result, and returns the exit status. */
    int complete(StudyOptions chosen, BiFunction<PreparedStudy, RunOptions, StudyRun> work) {
        RunOptions options = chosen.toOptions(threads(RunOptions.defaults().threads()));
        long startNs = System.nanoTime();
        PreparedStudy study = chosen.prepare();
        double readSeconds = secondsSince(startNs);
        ResultFolder folder = ResultFolder.of(folder(study), formats, this::warnNow);
        StudyRun run;
        try (TerminalProgress progress = new TerminalProgress(err())) {
            run = work.apply(
                    study,
                    options.withProgress(progress).keepingIn(folder(study).resolve(KEPT)));
        } catch (NoSolutionException failure) {
            folder.write(study, failure, readSeconds, secondsSince(startNs) - readSeconds);
            note(study.data().origin().notes());
            warn(study.warnings());
            throw failure;
        }
        note(study.data().origin().notes());
        warn(run.warnings());
        ResultPrinter printer = new ResultPrinter(run, out());
        printer.printResults();
        printer.printFiles(folder.write(run, readSeconds), formats);
        for (Check check : run.result().checks()) {
            if (!check.passed()) {
                err().println("Error: The check " + check.name()
                        + " has failed, so do not rely on these results. It asks: " + check.description()
                        + " It is off by "
                        + Numbers.brief(check.found().value() - check.expected().value()) + " " + run.unit(check.unit())
                        + ".");
            }
        }
        return run.result().passedAllChecks() ? Main.DONE : Main.NO_SOLUTION;
    }

    private static double secondsSince(long startNs) {
        return (System.nanoTime() - startNs) / 1e9;
    }
}
