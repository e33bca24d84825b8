package org.tieline.diagram.picture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tieline.diagram.scene.Scene;
import org.tieline.io.Exporter;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;

/** Writes a model's one-line diagram. */
public final class PictureExporter implements Exporter {
    @Override
    public String description() {
        return "a diagram (.svg or .png)";
    }

    @Override
    public boolean canWrite(Path output) {
        return ModelFormats.hasEnding(output, ".svg") || ModelFormats.hasEnding(output, ".png");
    }

    @Override
    public List<String> write(ModelData data, Path output) {
        new DiagramPicture(data.title(), Scene.of(data.model().getGrid()), Optional.empty()).write(output);
        return List.of();
    }
}
