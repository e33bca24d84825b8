package org.tieline.io;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.EList;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Services;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.meta.IgnoredFields;
import org.tieline.model.study.Study;
import org.tieline.series.table.ReadOptions;

/** Reads and writes models in whichever installed format fits the path. */
public final class ModelFormats {
    private ModelFormats() {}

    public static ModelData read(Path input) {
        return read(input, ReadOptions.NONE);
    }

    public static ModelData read(Path input, ReadOptions options) {
        return importerOf(input).read(input, options);
    }

    /** @throws InputException if there is no such file, or no format fits it */
    public static Importer importerOf(Path input) {
        if (!Files.exists(input)) {
            throw InputException.cannotRead(input, new NoSuchFileException(input.toString()));
        }
        ForeignFormats.refuse(input);
        List<Importer> importers = Services.load(Importer.class);
        return importers.stream()
                .filter(importer -> importer.canRead(input))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of(input),
                        "Its format is not known. Give "
                                + importers.stream().map(Importer::description).collect(Collectors.joining(", or "))
                                + "."));
    }

    /** For a model that has just been imported. The study that its format suggests becomes its first. */
    public static void putSuggestedStudyFirst(ModelData data) {
        EList<Study> studies = data.model().getStudies();
        importerOf(data.origin().input())
                .suggestedStudy()
                .flatMap(id ->
                        studies.stream().filter(it -> id.equals(it.getId())).findFirst())
                .ifPresent(it -> studies.move(0, it));
    }

    /** Returns notes on what the format cannot hold. It never overwrites a file that the model was read from. */
    public static List<String> write(ModelData data, Path output) {
        List<Exporter> exporters = Services.load(Exporter.class);
        Exporter exporter = exporters.stream()
                .filter(it -> it.canWrite(output))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of(output),
                        "No format has this ending. Name "
                                + exporters.stream()
                                        .filter(it -> it.name().isEmpty())
                                        .map(Exporter::description)
                                        .collect(Collectors.joining(", or "))
                                + "."));
        return write(data, output, exporter);
    }

    /** The same in the format of that {@link Exporter#name}, or by the ending if that is empty. */
    public static List<String> write(ModelData data, Path output, String format) {
        if (format.isEmpty()) {
            return write(data, output);
        }
        List<Exporter> named = Services.load(Exporter.class).stream()
                .filter(it -> !it.name().isEmpty())
                .toList();
        return write(
                data,
                output,
                named.stream()
                        .filter(it -> it.name().equalsIgnoreCase(format))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                Place.of("--format"),
                                "There is no format " + Wording.quote(format) + ". "
                                        + Wording.suggest(
                                                format,
                                                named.stream()
                                                        .map(Exporter::name)
                                                        .toList()) + " The others follow from the ending of --out.")));
    }

    private static List<String> write(ModelData data, Path output, Exporter exporter) {
        data.origin().requireNotInput(output);
        List<String> notes = new ArrayList<>(exporter.write(data, output));
        notes.addAll(IgnoredFields.ofExport(exporter.honoured(), data.model())
                .warnings("Dropped, as the format has no place for them"));
        return notes;
    }

    /** The start of a file, by which an importer may know it. Only its ASCII is legible. */
    public static String head(Path file) {
        return Files.isRegularFile(file) ? ForeignFormats.head(file) : "";
    }

    /** Whether the name ends so, in any case. */
    public static boolean hasEnding(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
