package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.results.ResultFolder;
import org.tieline.study.NoSolutionException;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Check;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tieline run}. */
@Command(name = "run", description = "Runs a study, prints its headline results and writes them all to a folder.")
final class RunCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
    private Path input = Path.of("");

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "A study in the model, or a kind of study. Default: the model's first, or dispatch.")
    private @Nullable String studyName;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a setting of the study. 'tieline reference' lists them.")
    private Map<String, String> overrides = new LinkedHashMap<>();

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
    private int threads = RunOptions.defaults().threads();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of studies that draw random numbers. Default: 1.")
    private long seed = RunOptions.DEFAULT_SEED;

    @Option(names = "--solver", paramLabel = "highs|ojalgo", description = "Default: highs.")
    private String solver = RunOptions.defaults().solver();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        RunOptions options = options();
        long startNs = System.nanoTime();
        PreparedStudy study = PreparedStudy.of(reading.read(input), studyName, overrides);
        double readSeconds = secondsSince(startNs);
        ResultFolder folder = ResultFolder.of(
                Objects.requireNonNullElse(output, Path.of(study.data().origin().baseName() + "-results")), formats);
        StudyRun run;
        try (TerminalProgress progress = new TerminalProgress(err())) {
            run = study.run(options.withProgress(progress));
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

    private RunOptions options() {
        if (threads < 1) {
            throw new InputException(Place.of("--threads"), "It is " + threads + ". Make it 1 or more.");
        }
        String name = solver.toLowerCase(Locale.ROOT);
        if (!RunOptions.SOLVERS.contains(name)) {
            throw new InputException(
                    Place.of("--solver"),
                    "There is no solver " + Wording.quote(solver) + ". " + Wording.suggest(name, RunOptions.SOLVERS));
        }
        return new RunOptions(threads, seed, name, Progress.NONE);
    }

    private static double secondsSince(long startNs) {
        return (System.nanoTime() - startNs) / 1e9;
    }
}
