package org.tieline.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tieline export}. */
@Command(name = "export", description = "Writes a model in the format that the ending of PATH names.")
final class ExportCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
    private Path input = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "PATH", description = "The file or folder to write.")
    private Path output = Path.of("");

    @Option(names = "--format", paramLabel = "NAME", description = "A format that has no ending of its own: pypsa.")
    private String format = "";

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        return convert(reading.read(input), output, format);
    }
}
