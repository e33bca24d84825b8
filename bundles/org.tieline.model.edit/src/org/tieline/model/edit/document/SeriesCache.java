package org.tieline.model.edit.document;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tieline.model.ModelData;
import org.tieline.model.Origin;
import org.tieline.model.core.Series;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.meta.Field;
import org.tieline.model.study.Model;
import org.tieline.series.TimeSeries;

/** Reads a model's series again only when they, or their files, have changed. */
public final class SeriesCache {
    private List<String> key = List.of();
    private Map<String, TimeSeries> values = Map.of();
    private List<Path> files = List.of();

    /** @throws InputException if a series cannot be read */
    public synchronized ModelData dataOf(ModelSnapshot snapshot) {
        List<String> wanted = keyOf(snapshot.model(), snapshot.file());
        if (!wanted.equals(key)) {
            ModelData data = ModelFiles.withSeries(snapshot.model(), snapshot.file(), Map.of());
            values = data.series();
            files = data.origin().files();
            key = wanted;
        }
        return new ModelData(snapshot.model(), values, new Origin(snapshot.file(), files, Map.of(), List.of()));
    }

    /** Changes whenever the values of the model's series may have. */
    public static List<String> keyOf(Model model, Path file) {
        List<String> parts = new ArrayList<>(List.of(file + " " + model.getTimeZone()));
        for (Series series : model.getSeries()) {
            File source = new File(String.valueOf(series.getFile()).replace('\\', '/'));
            File found = source.isAbsolute() ? source : new File(file.toFile().getParentFile(), source.getPath());
            Field.of(series.eClass()).forEach(it -> parts.add(it.text(series)));
            parts.add(found.lastModified() + " " + found.length());
        }
        return parts;
    }
}
