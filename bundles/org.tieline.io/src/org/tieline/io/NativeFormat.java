package org.tieline.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.meta.HonouredFields;
import org.tieline.series.table.ReadOptions;

/** Tieline's own model files. */
public final class NativeFormat implements Importer, Exporter {
    @Override
    public String description() {
        return "a Tieline model (" + ModelFiles.EXTENSION + ")";
    }

    @Override
    public boolean canRead(Path input) {
        return canWrite(input) && !Files.isDirectory(input);
    }

    @Override
    public ModelData read(Path input) {
        return ModelFiles.read(input);
    }

    @Override
    public ModelData read(Path input, ReadOptions options) {
        return ModelFiles.read(input, options);
    }

    @Override
    public boolean canWrite(Path output) {
        return ModelFormats.hasEnding(output, ModelFiles.EXTENSION);
    }

    @Override
    public HonouredFields honoured() {
        return HonouredFields.PASSED_ON;
    }

    @Override
    public List<String> write(ModelData data, Path output) {
        ModelFiles.write(data, output);
        return List.of();
    }
}
