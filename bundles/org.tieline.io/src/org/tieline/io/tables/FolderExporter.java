package org.tieline.io.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.AtomicFiles;
import org.tieline.base.EarlierFiles;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.Exporter;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.series.table.Headings;
import org.tieline.series.table.TableFile;

/** Writes a whole model as a folder of CSV tables, which {@link GridTablesImporter} reads again without loss. */
public final class FolderExporter implements Exporter {
    @Override
    public String description() {
        return "a folder of CSV tables (no ending)";
    }

    @Override
    public boolean canWrite(Path output) {
        return Files.isDirectory(output)
                || !String.valueOf(output.getFileName()).matches(".+\\.\\p{Alpha}\\p{Alnum}*");
    }

    @Override
    public HonouredFields honoured() {
        return HonouredFields.PASSED_ON;
    }

    @Override
    public List<String> write(ModelData data, Path folder) {
        List<InputTable> all = ModelTables.of(data);
        requireNoOtherTables(
                folder,
                all.stream().map(it -> folder.resolve(it.name() + ".csv")).collect(Collectors.toSet()));
        return write(data, folder, all);
    }

    /** Writes any tables as CSV files, and returns notes on the files that it kept under other names. */
    public static List<String> write(ModelData data, Path folder, List<InputTable> all) {
        Map<Path, InputTable> tables = new LinkedHashMap<>();
        all.forEach(table -> tables.put(folder.resolve(table.name() + ".csv"), table));
        tables.keySet().forEach(data.origin()::requireNotInput);

        List<String> notes = new ArrayList<>();
        // All are written before any is replaced, so that a full disk leaves an earlier export whole.
        try {
            Files.createDirectories(folder);
            try {
                for (Map.Entry<Path, InputTable> table : tables.entrySet()) {
                    AtomicFiles.write(draftOf(table.getKey()), table.getValue()::writeCsv);
                }
                keepChanged(folder, tables.keySet(), notes);
                for (Path file : tables.keySet()) {
                    Files.move(draftOf(file), file, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (Path file : tables.keySet()) {
                    Files.deleteIfExists(draftOf(file));
                }
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(folder, e);
        }
        return notes;
    }

    /** Into a folder of their own, where they are not read as tables of this model. */
    private static void keepChanged(Path folder, Set<Path> files, List<String> notes) throws IOException {
        Path earlier = EarlierFiles.freeName(folder.resolve("tables"));
        for (Path file : files) {
            if (Files.isRegularFile(file) && Files.mismatch(file, draftOf(file)) >= 0) {
                Path kept = Files.createDirectories(earlier).resolve(file.getFileName());
                Files.copy(file, kept, StandardCopyOption.COPY_ATTRIBUTES);
                notes.add(EarlierFiles.note(file, kept));
            }
        }
    }

    private static Path draftOf(Path file) {
        return file.resolveSibling("." + file.getFileName() + ".tmp");
    }

    /** A table left from another model would be read as part of this one. */
    private static void requireNoOtherTables(Path folder, Set<Path> own) {
        List<String> known = TableSchema.names();
        requireNone(
                folder,
                (Files.isDirectory(folder) ? TableSet.tableFilesIn(folder) : List.<Path>of())
                        .stream()
                                .filter(it -> !own.contains(it))
                                .filter(it -> known.contains(Headings.key(TableFile.stem(it)))
                                        || TableSet.isSeries(Headings.key(TableFile.stem(it)))));
    }

    /** Refuses a folder that has any of these files, which are left from another model. */
    public static void requireNone(Path folder, Stream<Path> leftOver) {
        List<String> others =
                leftOver.map(it -> String.valueOf(it.getFileName())).toList();
        if (!others.isEmpty()) {
            throw new InputException(
                    Place.of(folder),
                    "It has " + Wording.list(others)
                            + ", which would be read as part of this model. Move them away, or choose another folder.");
        }
    }
}
