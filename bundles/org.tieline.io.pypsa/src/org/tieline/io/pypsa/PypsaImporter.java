package org.tieline.io.pypsa;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.base.Place;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.io.tables.GridTablesImporter;
import org.tieline.model.ModelData;
import org.tieline.series.table.ReadOptions;

/** Reads a PyPSA network from netCDF or a CSV folder. */
public final class PypsaImporter implements Importer {
    @Override
    public String description() {
        return "a PyPSA network (.nc, or a folder)";
    }

    @Override
    public boolean canRead(Path input) {
        return Files.isDirectory(input) ? CsvFolder.isAt(input) : ModelFormats.hasEnding(input, ".nc");
    }

    @Override
    public ModelData read(Path input) {
        return read(input, ReadOptions.NONE);
    }

    @Override
    public ModelData read(Path input, ReadOptions options) {
        if (!options.columns().isEmpty() || !options.tables().isEmpty()) {
            // Whoever maps a folder's columns wants it read as plain tables.
            return Files.isDirectory(input)
                    ? new GridTablesImporter().read(input, options)
                    : Importer.super.read(input, options);
        }
        ModelDraft draft = new ModelDraft(input);
        Network network = new Network(Place.of(input));
        if (Files.isDirectory(input)) {
            new CsvFolder(input, network, draft, options).read();
        } else {
            draft.addFile(input);
            NetCdfFile.read(input, network);
        }
        new PypsaModel(network, draft, options).build(options);
        return draft.finish();
    }
}
