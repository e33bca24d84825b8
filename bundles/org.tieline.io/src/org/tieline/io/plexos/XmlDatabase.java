package org.tieline.io.plexos;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.table.Limits;
import org.tieline.series.table.XmlPart;

/** Reads the XML form, in which each child of the root is a row of a table. Names come from the file's own tables. */
final class XmlDatabase {
    /** The columns that are kept. The first is the key. */
    private static final Map<String, List<String>> COLUMNS = """
        t_class class_id name
        t_object object_id class_id name
        t_collection collection_id name parent_class_id child_class_id
        t_membership membership_id parent_object_id collection_id child_object_id
        t_property property_id name unit_id default_value collection_id
        t_unit unit_id value
        t_data data_id membership_id property_id value
        t_band data_id band_id
        t_tag data_id object_id action_id
        t_text data_id class_id value action_id
        t_date_from data_id date
        t_date_to data_id date
        t_action action_id action_symbol
        t_attribute attribute_id class_id name default_value
        t_attribute_data object_id attribute_id value
        t_config element value
        """.lines()
            .map(it -> List.of(it.split(" ")))
            .collect(Collectors.toMap(it -> it.get(0), it -> it.subList(1, it.size())));

    private static final String DAMAGE =
            "This is not well-formed XML. It may be damaged or cut short; save it from PLEXOS again.";
    private static final char UNDECODABLE = 0xFFFD;

    private final Database database;
    private final Map<String, Map<String, List<String[]>>> tables = new HashMap<>();
    private final Map<String, Entry> objects = new HashMap<>();
    private final Map<String, Entry> memberships = new HashMap<>();

    private XmlDatabase(Database database) {
        this.database = database;
    }

    static Database read(Path input) {
        Limits.requireSize(input, Limits.LOADED_BYTES);
        XmlDatabase reader = new XmlDatabase(new Database(Place.of(input)));
        try (InputStream in = Files.newInputStream(input);
                XmlPart xml = new XmlPart(in, Place.of(input), DAMAGE)) {
            xml.nextBelow(0);
            for (String table = xml.nextBelow(1); !table.isEmpty(); table = xml.nextBelow(1)) {
                reader.readRow(table, xml);
            }
        } catch (IOException e) {
            throw InputException.cannotRead(input, e);
        }
        reader.link();
        return reader.database;
    }

    private void readRow(String table, XmlPart xml) {
        List<String> columns = COLUMNS.getOrDefault(table, List.of());
        String[] row = new String[columns.size()];
        Arrays.fill(row, "");
        for (String column = xml.nextBelow(2); !column.isEmpty(); column = xml.nextBelow(2)) {
            if (columns.contains(column)) {
                row[columns.indexOf(column)] = xml.text().strip();
            }
        }
        if (Stream.of(row).anyMatch(it -> it.indexOf(UNDECODABLE) >= 0)) {
            throw new InputException(
                    database.place().in(table), "Its text is not in the declared encoding. Save the file as UTF-8.");
        }
        if (row.length > 0) {
            tables.computeIfAbsent(table, it -> new LinkedHashMap<>())
                    .computeIfAbsent(row[0], it -> new ArrayList<>(1))
                    .add(row);
        }
    }

    private Stream<String[]> rows(String table) {
        return tables.getOrDefault(table, Map.of()).values().stream().flatMap(List::stream);
    }

    private List<String[]> rows(String table, String key) {
        return tables.getOrDefault(table, Map.of()).getOrDefault(key, List.of());
    }

    private String[] row(String table, String key) {
        if (rows(table, key).size() != 1) {
            throw lacking(table, key);
        }
        return rows(table, key).get(0);
    }

    private String optional(String table, String key) {
        return rows(table, key).isEmpty() ? "" : row(table, key)[1];
    }

    private InputException lacking(String table, String key) {
        return new InputException(
                database.place().in(table),
                "There is not exactly one row with the id " + Wording.quote(key)
                        + ", which another row names. The file is damaged; save it from PLEXOS again.");
    }

    private Entry object(String id) {
        return Optional.ofNullable(objects.get(id)).orElseThrow(() -> lacking("t_object", id));
    }

    private void link() {
        Place place = database.place();
        rows("t_config").forEach(it -> database.config().put(it[0], it[1]));
        rows("t_object")
                .forEach(it ->
                        objects.put(it[0], database.add(row("t_class", row("t_object", it[0])[1])[1], it[2], place)));
        rows("t_membership")
                .forEach(it -> memberships.put(
                        it[0], database.join(object(it[1]), row("t_collection", it[2])[1], object(it[3]), place)));
        rows("t_attribute")
                .forEach(it -> Numbers.parse(it[3])
                        .ifPresent(value -> database.defaults().put(optional("t_class", it[1]) + "." + it[2], value)));
        rows("t_attribute_data")
                .forEach(it -> object(it[0])
                        .add(Datum.plain(row("t_attribute", it[1])[2], number(it[2], object(it[0])), place)));
        rows("t_property").forEach(this::addDefault);
        rows("t_data").forEach(this::addDatum);
    }

    /** The defaults of objects' own properties, some of which differ by version. */
    private void addDefault(String[] property) {
        for (String[] collection : rows("t_collection", property[4])) {
            if (optional("t_class", collection[2]).equals("System")) {
                String key = optional("t_class", collection[3]) + "." + property[1];
                Numbers.parse(property[3]).ifPresent(it -> database.defaults().put(key, it));
            }
        }
    }

    private static double number(String text, Entry owner) {
        return Numbers.parse(text)
                .orElseThrow(() -> owner.fault(
                        "It has the value " + Wording.quote(text) + ", which is not a number. Correct it in PLEXOS."));
    }

    private void addDatum(String[] row) {
        Entry owner = Optional.ofNullable(memberships.get(row[1])).orElseThrow(() -> lacking("t_membership", row[1]));
        String[] property = row("t_property", row[2]);
        Numbers.parse(property[3]).ifPresent(it -> database.defaults().put(owner.kind() + "." + property[1], it));
        Map<String, String> marks = new HashMap<>();
        for (String[] tag : rows("t_tag", row[0])) {
            Entry named = object(tag[1]);
            mark(
                    marks,
                    named.kind(),
                    named.kind().equals("Data File") ? Datum.OBJECT + named.name() : named.name(),
                    tag[2]);
        }
        rows("t_text", row[0]).forEach(it -> mark(marks, row("t_class", it[1])[1], it[2], it[3]));
        Place place = database.place();
        boolean plain = Set.of("Timeslice", "Data File", "Scenario").containsAll(marks.keySet());
        owner.add(new Datum(
                property[1],
                Database.band(optional("t_band", row[0]), place),
                row[3].isEmpty() && marks.containsKey("Data File") ? 0 : number(row[3], owner),
                optional("t_unit", property[2]),
                Datum.dateFrom(optional("t_date_from", row[0]), place),
                Datum.dateTo(optional("t_date_to", row[0]), place),
                marks.getOrDefault("Timeslice", ""),
                marks.getOrDefault("Data File", ""),
                marks.getOrDefault("Scenario", ""),
                plain ? "" : Datum.EXPRESSION,
                place));
    }

    private void mark(Map<String, String> marks, String kind, String text, String action) {
        if (marks.put(kind, text) != null || !optional("t_action", action).matches("=?")) {
            marks.put("Action", action);
        }
    }
}
