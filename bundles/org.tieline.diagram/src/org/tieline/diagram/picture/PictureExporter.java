package org.tieline.diagram.picture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tieline.diagram.scene.Scene;
import org.tieline.io.Exporter;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;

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
    public HonouredFields honoured() {
        return HonouredFields.of("""
            model: name grid; element: id; placed: x y; bus: zone latitude_deg longitude_deg
            grid: zones buses lines transformers links generators loads storage; participant: bus in_service
            branch: from to rating_mw in_service bends; generator: max_mw fuel; load: mw scale; storage: power_mw
            """);
    }

    @Override
    public List<String> write(ModelData data, Path output) {
        new DiagramPicture(data.title(), Scene.of(data.grid()), Optional.empty()).write(output);
        return List.of();
    }
}
