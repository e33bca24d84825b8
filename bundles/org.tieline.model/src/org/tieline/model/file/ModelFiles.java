package org.tieline.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.Origin;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Series;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.series.SeriesTable;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;

/** Reads and writes {@code .tieline} files and the series beside them. */
public final class ModelFiles {
    public static final String EXTENSION = ".tieline";

    private ModelFiles() {}

    /** Whether a feature only says where a series' values are kept, and how to read them there. */
    public static boolean locatesSeries(EStructuralFeature feature) {
        return feature == CorePackage.Literals.SERIES__FILE || feature == CorePackage.Literals.SERIES__COLUMN;
    }

    /** The model and its series. The model is not validated. */
    public static ModelData read(Path file) {
        ModelResource resource = open(file);
        return withSeries(resource.model(), file, resource.places());
    }

    /** The model alone, for an editor: it opens though a series file is missing. */
    public static ModelResource open(Path file) {
        ModelResource resource =
                new ModelResource(URI.createFileURI(file.toAbsolutePath().toString()), Place.of(file));
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(in, null);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
        return resource;
    }

    /** Reads the series that a model refers to, by paths relative to the model's file. */
    public static ModelData withSeries(Model model, Path file, Map<EObject, Place> places) {
        ModelData bare = new ModelData(model, Map.of(), new Origin(file, List.of(file), places, List.of()));
        Map<Path, Map<String, TimeSeries>> tables = new LinkedHashMap<>();
        Map<String, TimeSeries> values = new LinkedHashMap<>();
        for (Series series : model.getSeries()) {
            Path source = sourceOf(series, bare);
            Map<String, TimeSeries> table = tables.computeIfAbsent(source, it -> SeriesTable.read(it, zoneOf(bare)));
            String column = series.getColumn() == null ? Metamodel.idOf(series) : series.getColumn();
            TimeSeries found = table.get(column);
            if (found == null) {
                throw new InputException(
                        bare.placeOf(series),
                        source + " has no column " + Wording.quote(column) + ". "
                                + Wording.suggest(column, table.keySet()));
            }
            values.put(Metamodel.idOf(series), found);
        }
        List<Path> files =
                Stream.concat(Stream.of(file), tables.keySet().stream()).toList();
        return new ModelData(model, values, new Origin(file, files, places, List.of()));
    }

    private static Path sourceOf(Series series, ModelData data) {
        String name = series.getFile();
        if (name == null || name.isBlank()) {
            throw new InputException(data.placeOf(series), "file is missing. Name the CSV file that holds its values.");
        }
        try {
            Path source = data.origin().input().resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(source)) {
                return source;
            }
        } catch (InvalidPathException e) {
            throw new InputException(data.placeOf(series), Wording.quote(name) + " is not a path. Correct it.");
        }
        throw new InputException(
                data.placeOf(series),
                "There is no file " + Wording.quote(name) + " beside the model. Put it there, or correct the path.");
    }

    private static ZoneId zoneOf(ModelData data) {
        try {
            return StudyPeriod.zoneOf(data.model());
        } catch (BadValueException e) {
            throw new InputException(data.placeOf(data.model()), String.valueOf(e.getMessage()));
        }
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

    /**
     * Saves a model with copies of its series beside it, one file per time axis. Their names carry a digest of their
     * content, so no other model's series is overwritten, and an earlier model stays whole until it is replaced.
     */
    public static void write(ModelData data, Path file) {
        Model model = EcoreUtil.copy(data.model());
        Map<TimeAxis, List<Series>> byAxis = new LinkedHashMap<>();
        model.getSeries()
                .forEach(it -> byAxis.computeIfAbsent(data.values(it).axis(), axis -> new ArrayList<>())
                        .add(it));
        byAxis.forEach((axis, group) -> {
            Map<String, TimeSeries> columns = new LinkedHashMap<>();
            group.forEach(series -> columns.put(series.getId(), data.values(series)));
            String name = writeSeries(file, axis, columns);
            for (Series series : group) {
                series.setFile(name);
                series.setColumn(null);
            }
        });
        AtomicFiles.write(file, out -> resourceFor(model, file).save(out, null));
    }

    private static String writeSeries(Path modelFile, TimeAxis axis, Map<String, TimeSeries> columns) {
        String stem = modelFile.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Path draft = modelFile.resolveSibling("." + stem + "-series.tmp");
        AtomicFiles.write(draft, out -> SeriesTable.write(out, axis, columns));
        String name = stem + "-series-" + ModelDigest.ofFile(draft).substring(0, 8) + ".csv";
        try {
            Files.move(draft, modelFile.resolveSibling(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw InputException.cannotWrite(modelFile.resolveSibling(name), e);
        }
        return name;
    }
}
