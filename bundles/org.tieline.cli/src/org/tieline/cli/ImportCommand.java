package org.tieline.cli;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelFormats;
import org.tieline.io.PartImporter;
import org.tieline.io.tables.SeriesImport;
import org.tieline.model.ModelData;
import org.tieline.model.core.Element;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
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
            description = "A model to which the series or other parts in INPUT are added.")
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
        if (PartImporter.of(input).isPresent()) {
            return addParts(PartImporter.of(input).orElseThrow(), model);
        }
        ModelData added = SeriesImport.addTo(model, input, reading.toOptions());
        note(added.origin().notes());
        out().println("Added " + contents(added) + " to " + model + ": "
                + Wording.list(added.series().keySet()) + ".");
        return Main.DONE;
    }

    private int addParts(PartImporter importer, Path modelFile) {
        if (!reading.arguments().isEmpty()) {
            throw new InputException(
                    Place.of(input),
                    "--read, --map and --table are for tables, and this is " + importer.description()
                            + ". Leave them out.");
        }
        PartImporter.Parts parts = importer.read(input);
        Model model = ModelFiles.open(modelFile).model();
        List<Element> added = parts.adder().apply(model);
        ModelFiles.save(model, modelFile);
        note(parts.notes());
        added.forEach(it -> out().println("Added " + Metamodel.describe(it) + " to " + modelFile + "."));
        return Main.DONE;
    }
}
