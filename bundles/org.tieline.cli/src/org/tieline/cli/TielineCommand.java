package org.tieline.cli;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Product;
import org.tieline.base.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code tieline}, without a command. */
@Command(
        name = "tieline",
        version = "Tieline " + Product.VERSION,
        description = "Studies electricity markets.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        subcommands = {
            RunCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            ValidateCommand.class,
            StudiesCommand.class
        },
        footer = "%nExit status: 0 done, 2 bad usage or input, 3 no solution or a failed check, 1 a fault of Tieline.")
final class TielineCommand extends BaseCommand {
    @Parameters(hidden = true)
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() {
        if (!words.isEmpty()) {
            throw new InputException(
                    Place.of("tieline"),
                    "There is no command " + Wording.quote(words.get(0)) + ". "
                            + Wording.suggest(
                                    words.get(0), commandLine().getSubcommands().keySet()));
        }
        commandLine().usage(out());
        return Main.DONE;
    }
}
