package org.tieline.io.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Series;
import org.tieline.model.file.SeriesFiles;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeSeries;
import org.tieline.series.layout.SeriesFile;
import org.tieline.series.table.Headings;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;
import org.tieline.series.table.TableFile;
import org.tieline.series.table.TableReader;

/**
 * Reads a model from a workbook or a folder of tables, which are named after the metamodel's lists and fields. A file
 * that has no table of buses is read as series.
 */
public final class GridTablesImporter implements Importer {
    @Override
    public String description() {
        return "tables (a folder, .xlsx, .xls, .csv, .tsv or a zip of them)";
    }

    @Override
    public boolean canRead(Path input) {
        return Files.isDirectory(input) || TableFile.hasTableEnding(input) || TableFile.wrapsTables(input);
    }

    @Override
    public ModelData read(Path input) {
        return read(input, ReadOptions.NONE);
    }

    @Override
    public ModelData read(Path input, ReadOptions options) {
        Reading reading = new Reading(options);
        ModelDraft draft = new ModelDraft(input);
        try (TableSet tables = new TableSet(input, reading, false)) {
            if (!tables.hasGrid() && Files.isDirectory(input)) {
                throw new InputException(
                        Place.of(input),
                        "There is no buses.csv in this folder. Add one, say which file it is with --table FILE=buses,"
                                + " or name a model file.");
            }
            if (!tables.hasGrid()) {
                return SeriesImport.read(input, options, Optional.empty());
            }
            tables.paths().forEach(draft::addFile);
            tables.requireNoNearMiss(input);
            readTables(tables, reading, draft);
            reading.requireMappingsUsed();
            reading.notes().forEach(draft::note);
            tables.unread().forEach(draft::note);
        }
        return draft.finish();
    }

    private static void readTables(TableSet tables, Reading reading, ModelDraft draft) {
        CellValues values = new CellValues(draft);
        Consumer<TableSchema> read = schema -> tables.sheet(schema.name())
                .filter(it -> schema.name().equals("buses") || !it.isBlankPage())
                .ifPresent(sheet -> {
                    try (TableReader table = new TableReader(sheet, reading, TableReader.knowing(schema.keys()))) {
                        new ElementRows(table, schema, draft, values)
                                .readAll(tables.sheet("zones").isPresent());
                    }
                });
        // The model's zone applies to the series, and a cell can only be told from a number once they are known.
        Map<Boolean, List<TableSchema>> early = TableSchema.all().stream()
                .collect(Collectors.partitioningBy(
                        it -> it.path().isEmpty() || it.type() == CorePackage.Literals.SERIES));
        reading.options().get(ReadOption.TIME_ZONE).ifPresent(draft.model()::setTimeZone);
        early.getOrDefault(true, List.of()).forEach(read);
        readSeries(tables, reading, draft);
        values.indexSeries();
        early.getOrDefault(false, List.of()).forEach(read);
        values.finish();
    }

    private static List<SeriesFile> seriesFiles(TableSet tables, Reading reading, ModelDraft draft) {
        return tables.entries().stream()
                .filter(it -> TableSet.isSeries(it.target())
                        && !it.sheet().isBlankPage()
                        && it.sheet().top(2).size() != 1)
                .map(it -> SeriesFile.read(it.sheet(), reading, SeriesFiles.zoneOf(draft.finish())))
                .toList();
    }

    private static boolean statesZone(TableSet tables, Reading reading) {
        return reading.options().get(ReadOption.TIME_ZONE).isPresent()
                || tables.sheet("model").isPresent();
    }

    private static void readSeries(TableSet tables, Reading reading, ModelDraft draft) {
        if (tables.sheet("series_list").stream()
                .flatMap(it -> it.top(100).stream())
                .flatMap(it -> it.cells().stream())
                .anyMatch(it -> Headings.key(it).equals("quantity"))) {
            draft.model()
                    .getSeries()
                    .forEach(it -> reading.stateQuantity(
                            Metamodel.idOf(it), it.getQuantity().getLiteral()));
        }
        List<String> earlierNotes = reading.notes();
        List<SeriesFile> files = seriesFiles(tables, reading, draft);
        Optional<ZoneId> shown =
                files.stream().flatMap(it -> it.zone().stream()).findFirst();
        // Days and tariffs' hours follow the model's zone, and whoever writes offsets means that clock.
        if (shown.isPresent() && !statesZone(tables, reading)) {
            draft.model().setTimeZone(shown.get().getId());
            reading.keepOnly(earlierNotes);
            reading.note("The time zone is taken as " + shown.get() + ", which fits the offsets of the series. "
                    + "Name another with " + ReadOption.TIME_ZONE.offer("ZONE") + ".");
            files = seriesFiles(tables, reading, draft);
        }
        Map<String, TimeSeries> all = new LinkedHashMap<>();
        files.forEach(file -> file.series().forEach((name, values) -> {
            TimeSeries twin = all.put(name, values);
            if (twin != null) {
                throw new InputException(values.origin(), "It is in " + twin.origin() + " too. Rename or remove one.");
            }
        }));
        for (Series listed : draft.model().getSeries()) {
            String id = Metamodel.idOf(listed);
            String name = Headings.match(id, all.keySet())
                    .orElseThrow(() -> new InputException(
                            draft.finish().placeOf(listed),
                            "No table of series has its values. " + Wording.suggest(id, all.keySet())));
            draft.setValues(listed, Objects.requireNonNull(all.remove(name)));
        }
        all.forEach(draft::addSeries);
        ModelData data = draft.finish();
        draft.model().getSeries().forEach(it -> SeriesValues.adopt(it, data.values(it), reading.options()));
    }
}
