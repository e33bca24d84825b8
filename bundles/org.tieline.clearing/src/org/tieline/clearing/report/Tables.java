package org.tieline.clearing.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tieline.study.result.Table;

/** The tables of a report, in order and by name. */
final class Tables {
    private final Map<String, Table> byName = new LinkedHashMap<>();

    void add(Table... added) {
        add(List.of(added));
    }

    void add(List<Table> added) {
        added.forEach(table -> byName.put(table.name(), table));
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    Table get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    List<Table> all() {
        return List.copyOf(byName.values());
    }
}
