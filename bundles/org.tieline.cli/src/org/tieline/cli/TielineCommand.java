package org.tieline.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Product;
import org.tieline.base.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code tieline} without a command, which opens the workbench. */
@Command(
        name = "tieline",
        version = "Tieline " + Product.VERSION,
        description = "Studies electricity markets.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        subcommands = {
            RunCommand.class,
            MergeCommand.class,
            SubmitCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            ValidateCommand.class,
            ReferenceCommand.class,
            WarmUpCommand.class
        },
        footer = "%nExit status: 0 done, 2 bad usage or input, 3 no solution or a failed check, 1 a fault of Tieline.")
final class TielineCommand extends BaseCommand {
    @Parameters(
            paramLabel = "[FILE]",
            arity = "0..*",
            hideParamSyntax = true,
            description = "Without a command, the workbench opens, on this file if one is given.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() {
        // A word that names no file and does not look like one is a mistyped command.
        boolean file = words.size() == 1 && (words.get(0).matches(".*[./\\\\].*") || new File(words.get(0)).exists());
        if (!words.isEmpty() && !file) {
            throw new InputException(
                    Place.of("tieline"),
                    "There is no command " + Wording.quote(words.get(0)) + ". "
                            + Wording.suggest(
                                    words.get(0), commandLine().getSubcommands().keySet()));
        }
        Optional<Path> model = words.stream().findFirst().map(Path::of);
        if (model.filter(Files::notExists).isPresent()) {
            throw InputException.cannotRead(model.get(), new NoSuchFileException(words.get(0)));
        }
        return WorkbenchLauncher.open(model);
    }
}
