package org.tieline.io.psse;

import com.google.gson.JsonArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tieline.base.InputException;
import org.tieline.io.JsonNode;

/** The records of a case, by the names that RAWX gives its tables. */
final class CaseTables {

    private final Map<String, List<CaseRecord>> tables = new HashMap<>();

    /** Empty if the file has none. */
    List<CaseRecord> get(String table) {
        return tables.getOrDefault(table, List.of());
    }

    void add(String table, CaseRecord record) {
        tables.computeIfAbsent(table, it -> new ArrayList<>()).add(record);
    }

    /** RAWX is JSON, in which each table lists its fields and then its rows. */
    static CaseTables ofJson(JsonNode root) {
        CaseTables tables = new CaseTables();
        JsonNode network = root.get("network");
        network.get("caseid");
        for (String name : network.keys()) {
            JsonNode table = network.get(name);
            if (table.has("data") && !(table.get("data").value() instanceof JsonArray none && none.isEmpty())) {
                Map<String, Integer> columns = CaseRecord.columns(
                        String.join(" ", texts(table.get("fields"))).toLowerCase(Locale.ROOT));
                List<JsonNode> rows = table.get("data").items();
                for (JsonNode row : rows.get(0).value().isJsonArray() ? rows : List.of(table.get("data"))) {
                    tables.add(
                            name.equals("iatransfer") ? "iatrans" : name,
                            new CaseRecord(columns, texts(row), row.place()));
                }
            }
        }
        return tables;
    }

    private static List<String> texts(JsonNode list) {
        return list.items().stream()
                .map(it -> {
                    if (it.value().isJsonArray() || it.value().isJsonObject()) {
                        throw new InputException(it.place(), "This is neither a number nor a text. Write one.");
                    }
                    return it.value().isJsonNull()
                            ? ""
                            : it.value().getAsString().strip();
                })
                .toList();
    }
}
