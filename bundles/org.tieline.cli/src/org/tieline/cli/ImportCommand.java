package org.tieline.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelFormats;
import org.tieline.io.tables.SeriesImport;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tieline import}. */
@Command(name = "import", description = "Makes a model file from another format, and reports what it drops or assumes.")
final class ImportCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = "The file or folder to import.")
    private Path input = Path.of("");

    @Option(names = "--out", paramLabel = "MODEL.tieline", description = "The model file to write.")
    private @Nullable Path output;

    @Option(
            names = "--into",
            paramLabel = "MODEL.tieline",
            description = "A model to which the series of INPUT are added.")
    private @Nullable Path target;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        Path model = output != null ? output : target;
        if (model == null || output != null && target != null) {
            throw new InputException(
                    Place.of("--out"), "Give either --out for a new model, or --into to add series to one.");
        }
        if (!ModelFormats.hasEnding(model, ModelFiles.EXTENSION)) {
            throw new InputException(
                    Place.of(model), "The name of a model file ends in " + ModelFiles.EXTENSION + ". Add that.");
        }
        if (output != null) {
            return convert(reading.read(input), model);
        }
        ModelData added = SeriesImport.addTo(model, input, reading.toOptions());
        note(added.origin().notes());
        out().println("Added " + contents(added) + " to " + model + ": "
                + Wording.list(added.series().keySet()) + ".");
        return Main.DONE;
    }
}
