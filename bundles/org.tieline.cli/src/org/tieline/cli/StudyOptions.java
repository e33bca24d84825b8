package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which study is run, and so decide its result. */
final class StudyOptions {
    @Parameters(paramLabel = "INPUT", description = BaseCommand.INPUT_HELP)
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
            names = "--seed",
            paramLabel = "N",
            description = "The seed of studies that draw random numbers. Default: 1.")
    private long seed = RunOptions.DEFAULT_SEED;

    @Option(names = "--solver", paramLabel = "highs|ojalgo", description = "Default: highs.")
    private String solver = RunOptions.defaults().solver();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    /** From what {@link #arguments} gave, with the input elsewhere if it has moved. */
    static StudyOptions of(List<String> arguments, @Nullable Path movedInput) {
        StudyOptions options = new StudyOptions();
        new CommandLine(options).setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
        options.input = Objects.requireNonNullElse(movedInput, options.input);
        return options;
    }

    /** These options again, for a run in any folder. Each is one word, so no value is taken for an option. */
    List<String> arguments() {
        List<String> arguments =
                new ArrayList<>(List.of(input.toAbsolutePath().toString(), "--seed=" + seed, "--solver=" + solver));
        Optional.ofNullable(studyName).ifPresent(name -> arguments.add("--study=" + name));
        overrides.forEach((key, value) -> arguments.add("--set=" + key + "=" + value));
        arguments.addAll(reading.arguments());
        return arguments;
    }

    PreparedStudy prepare() {
        return PreparedStudy.of(reading.read(input), studyName, overrides);
    }

    RunOptions toOptions(int threads) {
        String name = solver.toLowerCase(Locale.ROOT);
        if (!RunOptions.SOLVERS.contains(name)) {
            throw new InputException(
                    Place.of("--solver"),
                    "There is no solver " + Wording.quote(solver) + ". " + Wording.suggest(name, RunOptions.SOLVERS));
        }
        return new RunOptions(threads, seed, name, Progress.NONE);
    }
}
