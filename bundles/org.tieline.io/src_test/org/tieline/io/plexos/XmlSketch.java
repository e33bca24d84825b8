package org.tieline.io.plexos;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes PLEXOS's XML from lines. "Generator G > Nodes > Node A" is a membership, "Generator G: Units=1" has values,
 * and "Horizon H @ Periods per Day=4" attributes. A value may be followed by ~band=2, ~from=DATE, ~to=DATE, or
 * ~Class=text. "default Line: Units=1" gives a default.
 */
final class XmlSketch {
    private final StringBuilder xml = new StringBuilder();
    private final Map<String, Integer> ids = new HashMap<>();

    static String of(String units, String lines) {
        XmlSketch sketch = new XmlSketch();
        sketch.row("config", "element", "Units", "value", units);
        lines.lines().forEach(sketch::add);
        return "<MasterDataSet xmlns=\"http://tempuri.org/MasterDataSet.xsd\">" + sketch.xml + "</MasterDataSet>";
    }

    private void row(String table, Object... cells) {
        xml.append("<t_" + table + ">");
        for (int at = 0; at < cells.length; at += 2) {
            xml.append("<" + cells[at] + ">" + cells[at + 1] + "</" + cells[at] + ">");
        }
        xml.append("</t_" + table + ">\n");
    }

    private int id(String table, Object... cells) {
        return ids.computeIfAbsent(table + Arrays.toString(cells), key -> {
            row(
                    table,
                    Stream.concat(Stream.of(table + "_id", ids.size()), Stream.of(cells))
                            .toArray());
            return ids.size();
        });
    }

    private int object(String kindAndName) {
        String[] parts = kindAndName.strip().split(" ", 2);
        return id("object", "class_id", id("class", "name", parts[0].replace('_', ' ')), "name", parts[1]);
    }

    private void add(String line) {
        if (line.startsWith("default ")) {
            String[] words = line.split(":? ", 3);
            String[] pair = words[2].strip().split("=");
            int collection = id(
                    "collection",
                    "parent_class_id",
                    id("class", "name", "System"),
                    "child_class_id",
                    id("class", "name", words[1]));
            id("property", "name", pair[0], "collection_id", collection, "default_value", pair[1]);
            return;
        }
        String[] parts = line.split("[:@]", 2);
        String[] ends = (parts[0].contains(">") ? parts[0] : "System System > All > " + parts[0]).split(">");
        int membership = id(
                "membership",
                "parent_object_id",
                object(ends[0]),
                "collection_id",
                id("collection", "name", ends[1].strip()),
                "child_object_id",
                object(ends[2]));
        for (String value : parts.length == 1 ? new String[0] : parts[1].strip().split(", ")) {
            List<String[]> pairs =
                    Stream.of(value.split("~")).map(it -> it.split("=")).toList();
            if (line.contains("@")) {
                row(
                        "attribute_data",
                        "object_id",
                        object(ends[2]),
                        "attribute_id",
                        id("attribute", "name", pairs.get(0)[0]),
                        "value",
                        pairs.get(0)[1]);
                continue;
            }
            int data = id(
                    "data",
                    "membership_id",
                    membership,
                    "property_id",
                    id("property", "name", pairs.get(0)[0]),
                    "value",
                    pairs.get(0)[1],
                    "uid",
                    xml.length());
            pairs.stream().skip(1).forEach(it -> {
                switch (it[0]) {
                    case "band" -> row("band", "data_id", data, "band_id", it[1]);
                    case "from", "to" -> row("date_" + it[0], "data_id", data, "date", it[1] + "T00:00:00");
                    case "Scenario", "Variable" ->
                        row("tag", "data_id", data, "object_id", object(it[0] + " " + it[1]));
                    default -> row("text", "data_id", data, "class_id", id("class", "name", it[0]), "value", it[1]);
                }
            });
        }
    }
}
