package org.tieline.model.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.model.ModelData;
import org.tieline.model.Origin;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Series;
import org.tieline.model.study.Model;
import org.tieline.series.table.Limits;
import org.tieline.series.table.ReadOptions;

/** Reads and writes {@code .tieline} files and the series beside them. */
public final class ModelFiles {
    public static final String EXTENSION = ".tieline";

    private ModelFiles() {}

    /** The model and its series. The model is not validated. */
    public static ModelData read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    /** The options apply to the files of its series. A fill rule or a quantity among them overrides the model's. */
    public static ModelData read(Path file, ReadOptions options) {
        ModelResource resource = open(file);
        ModelData data = withSeries(resource.model(), file, resource.places(), options);
        for (Series series : data.model().getSeries()) {
            SeriesValues.override(series, options);
        }
        return data;
    }

    /** The model alone, for an editor: it opens though a series file is missing. */
    public static ModelResource open(Path file) {
        Limits.requireSize(file, Limits.LOADED_BYTES);
        ModelResource resource =
                new ModelResource(URI.createFileURI(file.toAbsolutePath().toString()), Place.of(file));
        try (InputStream in = asDeclared(file)) {
            resource.load(in, null);
        } catch (IOException e) {
            if (e instanceof CharConversionException || e.getCause() instanceof CharConversionException) {
                throw new InputException(
                        Place.of(file), "It is not in the encoding that its first line declares. Save it as UTF-8.");
            }
            throw InputException.cannotRead(file, e);
        }
        return resource;
    }

    /** An editor that saves as UTF-16 leaves the declaration of UTF-8 as it is. */
    private static InputStream asDeclared(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        in.mark(2);
        String mark = HexFormat.of().formatHex(in.readNBytes(2));
        in.reset();
        if (!mark.equals("fffe") && !mark.equals("feff")) {
            return in;
        }
        try (in) {
            return new ByteArrayInputStream(new String(in.readAllBytes(), StandardCharsets.UTF_16)
                    .replaceFirst("^<\\?xml[^>]*>", "")
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Reads the series that a model refers to, by paths relative to the model's file. */
    public static ModelData withSeries(Model model, Path file, Map<EObject, Place> places) {
        return withSeries(model, file, places, ReadOptions.NONE);
    }

    private static ModelData withSeries(Model model, Path file, Map<EObject, Place> places, ReadOptions options) {
        return SeriesFiles.read(
                new ModelData(model, Map.of(), new Origin(file, List.of(file), places, List.of())), options);
    }

    /** Saves the model alone, atomically. Its series stay where they are. */
    public static void save(Model model, Path file) {
        ModelResource resource =
                model.eResource() instanceof ModelResource own ? own : resourceFor(EcoreUtil.copy(model), file);
        AtomicFiles.write(file, out -> resource.save(out, null));
    }

    private static ModelResource resourceFor(Model model, Path file) {
        ModelResource resource =
                new ModelResource(URI.createFileURI(file.toAbsolutePath().toString()), Place.of(file));
        resource.getContents().add(model);
        return resource;
    }

    /** Saves a model with copies of its series beside it; see {@link SeriesFiles#store}. */
    public static void write(ModelData data, Path file) {
        Model model = EcoreUtil.copy(data.model());
        SeriesFiles.store(model.getSeries(), data::values, file);
        AtomicFiles.write(file, out -> resourceFor(model, file).save(out, null));
    }
}
