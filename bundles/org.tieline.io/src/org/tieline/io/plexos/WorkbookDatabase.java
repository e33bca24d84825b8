package org.tieline.io.plexos;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.series.table.Headings;
import org.tieline.series.table.Reading;
import org.tieline.series.table.TableFile;
import org.tieline.series.table.TableReader;

/** Reads the import workbook, which has a sheet each of objects, memberships, attributes and properties. */
final class WorkbookDatabase {
    private static final List<String> REQUIRED = List.of("objects", "memberships", "properties");

    private final Database database;
    private final Reading reading;
    private final TableFile file;

    /** The current row of a sheet. A column that the sheet lacks is empty. */
    private record Row(TableReader table, List<String> keys) {
        String text(String key) {
            return keys.contains(key) ? table.text(keys.indexOf(key)) : "";
        }

        double value() {
            String text = text("value").toLowerCase(Locale.ROOT);
            return text.matches("true|yes")
                    ? -1
                    : text.matches("false|no")
                                    || text.isEmpty() && !text("filename").isEmpty()
                            ? 0
                            : table.number(keys.indexOf("value"));
        }
    }

    private WorkbookDatabase(Database database, Reading reading, TableFile file) {
        this.database = database;
        this.reading = reading;
        this.file = file;
    }

    /** Looks only at the list of sheets, so that other workbooks are not read twice. */
    static boolean isAt(Path input) {
        try (ZipFile zip = new ZipFile(input.toFile())) {
            ZipEntry sheets = zip.getEntry("xl/workbook.xml");
            if (sheets == null) {
                return false;
            }
            try (InputStream in = zip.getInputStream(sheets)) {
                String list = new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8).toLowerCase(Locale.ROOT);
                return REQUIRED.stream().allMatch(it -> list.contains("name=\"" + it + "\""));
            }
        } catch (IOException | IllegalArgumentException noWorkbook) {
            return false;
        }
    }

    static Database read(Path input, Reading reading) {
        Database database = new Database(Place.of(input));
        try (TableFile file = reading.open(input)) {
            new WorkbookDatabase(database, reading, file).read();
        }
        return database;
    }

    private void read() {
        each("config", List.of("element", "value"), it -> database.config().put(it.text("element"), it.text("value")));
        each(
                "objects",
                List.of("class", "name"),
                it -> database.add(it.text("class"), it.text("name"), it.table().place()));
        List<String> ends = List.of("parent_class", "child_class", "collection", "parent_object", "child_object");
        each("memberships", ends, this::owner);
        each(
                "attributes",
                List.of("name", "class", "attribute", "value"),
                it -> database.get(it.text("class"), it.text("name"), it.table().place())
                        .add(Datum.plain(
                                it.text("attribute"), it.value(), it.table().place())));
        each(
                "properties",
                Stream.concat(ends.stream(), Stream.of("property", "value")).toList(),
                this::addDatum);
    }

    private void each(String name, List<String> required, Consumer<Row> use) {
        file.sheets().stream()
                .filter(it -> it.name().equalsIgnoreCase(name) && !it.isBlankPage())
                .forEach(sheet -> {
                    try (TableReader table = new TableReader(sheet, reading, TableReader.knowing(required))) {
                        Row row = new Row(
                                table,
                                table.headings().stream().map(Headings::key).toList());
                        required.stream()
                                .filter(it -> !row.keys().contains(it))
                                .findFirst()
                                .ifPresent(it -> {
                                    throw new InputException(
                                            sheet.place(),
                                            "It has no column " + it + ". Export the workbook from PLEXOS again.");
                                });
                        table.setNumeric(at -> at == row.keys().indexOf("value"));
                        while (table.next()) {
                            use.accept(row);
                        }
                    }
                });
    }

    private Entry owner(Row row) {
        Place place = row.table().place();
        Entry child = database.get(row.text("child_class"), row.text("child_object"), place);
        return row.text("parent_class").equals("System")
                ? child
                : database.join(
                        database.get(row.text("parent_class"), row.text("parent_object"), place),
                        row.text("collection"),
                        child,
                        place);
    }

    private void addDatum(Row row) {
        Place place = row.table().place();
        boolean plain = row.text("action").matches("=?")
                && Stream.of("variable", "expression", "escalator", "condition")
                        .allMatch(it -> row.text(it).isEmpty());
        owner(row)
                .add(new Datum(
                        row.text("property"),
                        Database.band(row.text("band_id"), place),
                        row.value(),
                        row.text("units"),
                        Datum.dateFrom(row.text("date_from"), place),
                        Datum.dateTo(row.text("date_to"), place),
                        (row.text("pattern") + row.text("timeslice")).replace(Datum.OBJECT, ""),
                        row.text("filename"),
                        row.text("scenario").replace(Datum.OBJECT, ""),
                        plain ? "" : Datum.EXPRESSION,
                        place));
    }
}
