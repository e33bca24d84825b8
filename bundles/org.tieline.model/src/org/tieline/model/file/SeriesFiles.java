package org.tieline.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.Origin;
import org.tieline.model.SeriesValues;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Quantity;
import org.tieline.model.core.Series;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.SeriesTable;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.series.layout.SeriesFile;
import org.tieline.series.table.Headings;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;

/** The files beside a model that hold the values of its series. */
public final class SeriesFiles {
    private SeriesFiles() {}

    /** Whether a feature only says where a series' values are kept, and how to read them there. */
    public static boolean locates(EStructuralFeature feature) {
        return List.of(
                        CorePackage.Literals.SERIES__FILE,
                        CorePackage.Literals.SERIES__COLUMN,
                        CorePackage.Literals.SERIES__READING)
                .contains(feature);
    }

    /** @param defaults the options for what a series' own {@code reading} leaves open */
    static ModelData read(ModelData bare, ReadOptions defaults) {
        Map<Source, Map<String, TimeSeries>> tables = new LinkedHashMap<>();
        Map<String, TimeSeries> values = new LinkedHashMap<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Series series : bare.model().getSeries()) {
            Source source = new Source(fileOf(series, bare), optionsOf(series, bare, defaults));
            Map<String, TimeSeries> table = tables.computeIfAbsent(source, it -> {
                Reading reading = new Reading(it.options());
                Map<String, TimeSeries> read = SeriesFile.read(it.file(), reading, Optional.of(zoneOf(bare)))
                        .series();
                notes.addAll(reading.notes());
                return read;
            });
            String column = series.getColumn() == null ? Metamodel.idOf(series) : series.getColumn();
            TimeSeries found = Headings.find(column, table)
                    .orElseThrow(() -> new InputException(
                            bare.placeOf(series),
                            source.file() + " has no column " + Wording.quote(column) + " of numbers. "
                                    + Wording.suggest(column, table.keySet())));
            values.put(Metamodel.idOf(series), found);
            if (!found.repairs().isEmpty()) {
                notes.add("The series " + Wording.quote(column) + " was repaired. " + found.repairs());
            }
        }
        Origin origin = bare.origin();
        List<Path> files = Stream.concat(
                        Stream.of(origin.input()), tables.keySet().stream().map(Source::file))
                .distinct()
                .toList();
        return new ModelData(
                bare.model(), values, new Origin(origin.input(), files, origin.places(), List.copyOf(notes)));
    }

    private static ReadOptions optionsOf(Series series, ModelData data, ReadOptions defaults) {
        ReadOptions own;
        try {
            own = ReadOptions.NONE.withAll(Objects.requireNonNullElse(series.getReading(), ""));
        } catch (InputException e) {
            throw new InputException(
                    data.placeOf(series).in("reading"),
                    String.valueOf(e.getMessage()).replaceFirst("^--read[^:]*: ", ""));
        }
        if (own.get(ReadOption.FILL).isPresent() || own.get(ReadOption.QUANTITY).isPresent()) {
            throw new InputException(
                    data.placeOf(series).in("reading"),
                    "fill and quantity are attributes of the series. Move them there.");
        }
        ReadOptions options = defaults.with(
                ReadOption.QUANTITY,
                series.getQuantity() == Quantity.ENERGY
                        ? "energy"
                        : defaults.get(ReadOption.QUANTITY).orElse("power"));
        return options.withAll(Objects.requireNonNullElse(series.getReading(), ""));
    }

    private static Path fileOf(Series series, ModelData data) {
        String name = series.getFile();
        if (name == null || name.isBlank()) {
            throw data.error(series, "file is missing. Name the CSV file that holds its values.");
        }
        try {
            Path source = data.origin().input().resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(source)) {
                return source;
            }
        } catch (InvalidPathException e) {
            throw data.error(series, Wording.quote(name) + " is not a path. Correct it.");
        }
        throw data.error(
                series,
                "There is no file " + Wording.quote(name) + " beside the model. Put it there, or correct the path.");
    }

    /** @throws InputException if the model's time zone is not known */
    public static ZoneId zoneOf(ModelData data) {
        try {
            return StudyPeriod.zoneOf(data.model());
        } catch (BadValueException e) {
            throw data.error(data.model(), String.valueOf(e.getMessage()));
        }
    }

    /**
     * Writes the values of series beside a model's file, one file per time axis, and points the series at them. The
     * names carry a digest of the content, so no other model's series is overwritten, and an earlier model stays whole
     * until it is replaced.
     */
    public static void store(List<Series> all, Function<Series, TimeSeries> values, Path modelFile) {
        Map<TimeAxis, List<Series>> byAxis = new LinkedHashMap<>();
        all.forEach(it -> byAxis.computeIfAbsent(values.apply(it).axis(), axis -> new ArrayList<>())
                .add(it));
        byAxis.forEach((axis, group) -> {
            Map<String, TimeSeries> columns = new LinkedHashMap<>();
            group.forEach(series -> columns.put(series.getId(), values.apply(series)));
            String name = write(modelFile, axis, columns);
            for (Series series : group) {
                SeriesValues.adopt(series, values.apply(series), ReadOptions.NONE);
                series.setFile(name);
                series.setColumn(null);
                series.setReading(null);
            }
        });
    }

    private static String write(Path modelFile, TimeAxis axis, Map<String, TimeSeries> columns) {
        String stem = modelFile.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Path draft = modelFile.resolveSibling("." + stem + "-series.tmp");
        AtomicFiles.write(draft, out -> SeriesTable.write(out, axis, columns));
        String name = stem + "-series-" + ModelDigest.ofFile(draft).substring(0, 8) + ".csv";
        try {
            // A file of that name which the user has edited since belongs to an earlier model.
            String first = name;
            for (int copy = 2; differs(modelFile.resolveSibling(name), draft); copy++) {
                name = first.replaceFirst("\\.csv$", "-" + copy + ".csv");
            }
            Files.move(draft, modelFile.resolveSibling(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw InputException.cannotWrite(modelFile.resolveSibling(name), e);
        }
        return name;
    }

    private static boolean differs(Path file, Path draft) throws IOException {
        return Files.isRegularFile(file) && Files.mismatch(file, draft) >= 0;
    }

    private record Source(Path file, ReadOptions options) {}
}
