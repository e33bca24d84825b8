package org.tieline.io.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.meta.Field;
import org.tieline.model.study.StudyPackage;
import org.tieline.series.layout.SeriesFile;
import org.tieline.series.table.Headings;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;
import org.tieline.series.table.TableReader;

/**
 * What an import would do, for a wizard. Free of SWT, and it writes nothing.
 *
 * <p>Start with {@link ReadOptions#NONE}. On each change by the user, derive new options with {@link ReadOptions#with},
 * {@link ReadOptions#withTable} or {@link ReadOptions#withColumn}, and call {@link #of} again, off the UI thread. Once
 * {@link #data} is present, finish with {@link ModelFormats#write} for a new model, or {@link SeriesImport#store} to
 * add series to an open one.
 *
 * @param tables empty for a format that is not made of tables, such as MATPOWER
 * @param data the model, not yet validated; its origin has the notes on the layout and on what was dropped or assumed
 * @param problem why there is no model; empty text if there is one
 */
public record ImportPreview(List<TablePreview> tables, Optional<ModelData> data, String problem) {
    /** The name of the table that tells what became of another tool's properties. It cannot be mapped. */
    public static final String ACCOUNT = "Account of the import";

    private static final int ROWS = 50;
    /** Headings that give a column of series a role. Any other names the series. */
    private static final List<String> SERIES_ROLES = List.of(
            "time",
            "date",
            "year",
            "month",
            "day",
            "hour",
            "hour_ending",
            "hour_beginning",
            "minute",
            "period",
            "time_zone",
            "name");

    /**
     * One file or sheet.
     *
     * @param name the key for {@link ReadOptions#withTable}
     * @param target the table that it is read as, one of {@link #targets}; empty if it is not read
     * @param rows the first rows below the headings, with a cell for each column
     */
    public record TablePreview(String name, String target, List<ColumnPreview> columns, List<List<String>> rows) {}

    /**
     * One column.
     *
     * @param key the key for {@link ReadOptions#withColumn}
     * @param use in a table of the model, its field; among series, "time", "name" or "value"; empty if unknown or
     *     unused
     * @param choices what it can be mapped to, besides empty text to leave it out
     */
    public record ColumnPreview(String heading, String key, String use, List<String> choices) {}

    /** The tables that a file or sheet can be read as. */
    public static List<String> targets() {
        return TableSchema.names();
    }

    /** Never throws {@link InputException}: a fault becomes the {@link #problem}, with as much shown as can be. */
    public static ImportPreview of(Path input, ReadOptions options) {
        return of(input, options, () -> ModelFormats.read(input, options));
    }

    /** As {@link #of}, for series that are to join a model in a zone. */
    public static ImportPreview ofSeries(Path file, ReadOptions options, ZoneId zone) {
        return of(file, options, () -> SeriesImport.read(file, options, Optional.of(zone)));
    }

    private static ImportPreview of(Path input, ReadOptions options, Supplier<ModelData> reader) {
        List<TablePreview> tables = new ArrayList<>();
        try {
            if (ModelFormats.importerOf(input) instanceof GridTablesImporter) {
                Reading reading = new Reading(options);
                try (TableSet set = new TableSet(input, reading, true)) {
                    boolean seriesAlone = !set.hasGrid() && !Files.isDirectory(input);
                    set.entries().stream()
                            .filter(it -> !it.sheet().top(1).isEmpty())
                            .forEach(it -> tables.add(preview(it, seriesAlone, reading)));
                }
            }
            ModelData data = reader.get();
            if (tables.isEmpty() && !data.model().getImportAccount().isEmpty()) {
                tables.add(accountOf(data));
            }
            return new ImportPreview(tables, Optional.of(data), "");
        } catch (InputException e) {
            return new ImportPreview(tables, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private static TablePreview accountOf(ModelData data) {
        List<Field> fields = Field.of(StudyPackage.Literals.SOURCE_PROPERTY);
        return new TablePreview(
                ACCOUNT,
                ACCOUNT,
                fields.stream()
                        .map(it -> new ColumnPreview(it.key(), it.key(), it.key(), List.of()))
                        .toList(),
                data.model().getImportAccount().stream()
                        .map(row -> fields.stream().map(it -> it.text(row)).toList())
                        .toList());
    }

    private static TablePreview preview(TableSet.Entry entry, boolean seriesAlone, Reading reading) {
        Optional<TableSchema> schema = TableSchema.all().stream()
                .filter(it -> it.name().equals(entry.target()))
                .findFirst();
        boolean leftOut = reading.options().tableName(entry.label()).isEmpty();
        if (schema.isEmpty() && !leftOut && (seriesAlone || !entry.target().isEmpty())) {
            SeriesFile.Shape shape = SeriesFile.shapeOf(entry.sheet(), reading, ZoneOffset.UTC);
            return preview(entry, TableSchema.SERIES, shape.table(), shape.roles(), SERIES_ROLES);
        }
        List<String> keys = schema.map(TableSchema::keys).orElse(List.of());
        TableReader table = new TableReader(entry.sheet(), reading, TableReader.knowing(keys));
        List<String> uses = table.headings().stream()
                .map(Headings::key)
                .map(it -> keys.contains(it) ? it : "")
                .toList();
        return preview(entry, entry.target(), table, uses, keys);
    }

    private static TablePreview preview(
            TableSet.Entry entry, String target, TableReader table, List<String> uses, List<String> choices) {
        List<String> headings = table.originalHeadings();
        List<ColumnPreview> columns = IntStream.range(0, headings.size())
                .mapToObj(at -> new ColumnPreview(
                        headings.get(at), entry.sheet().name() + "." + headings.get(at), uses.get(at), choices))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        try (table) {
            while (rows.size() < ROWS && table.next()) {
                rows.add(IntStream.range(0, headings.size())
                        .mapToObj(table.row()::text)
                        .toList());
            }
        }
        return new TablePreview(entry.label(), target, columns, rows);
    }

    /** The options that the problem asks for, to put first in a form. {@link ReadOption#values} has them all. */
    public List<ReadOption> optionsAskedFor() {
        return ReadOption.offeredIn(problem);
    }
}
