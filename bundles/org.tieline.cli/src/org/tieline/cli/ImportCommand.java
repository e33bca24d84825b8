package org.tieline.cli;

import java.nio.file.Path;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.io.ModelFormats;
import org.tieline.model.file.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tieline import}. */
@Command(name = "import", description = "Makes a model file from another format, and reports what it drops or assumes.")
final class ImportCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "The file or folder to import.")
    private Path input = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "MODEL.tieline", description = "The model file to write.")
    private Path output = Path.of("");

    @Override
    public Integer call() {
        if (!ModelFormats.hasEnding(output, ModelFiles.EXTENSION)) {
            throw new InputException(
                    Place.of(output), "The name of a model file ends in " + ModelFiles.EXTENSION + ". Add that.");
        }
        return convert(input, output);
    }
}
