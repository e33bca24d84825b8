package org.tieline.io.pypsa;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.io.Values;
import org.tieline.io.tables.InputTable;
import org.tieline.io.tables.InputTable.InputColumn;
import org.tieline.series.TimeAxis;

/** The files of a PyPSA folder, while they are filled. */
final class ExportTables {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final TimeAxis axis;
    private final Map<String, Map<String, Row>> lists = new LinkedHashMap<>();
    private final Map<String, Map<String, double[]>> series = new LinkedHashMap<>();

    /** One component. */
    final class Row {
        private final String list;
        private final String name;
        private final Map<String, Object> cells = new LinkedHashMap<>();

        private Row(String list, String name) {
            this.list = list;
            this.name = name;
        }

        String name() {
            return name;
        }

        Row with(String attribute, Object value) {
            cells.put(attribute, value);
            return this;
        }

        Row over(String attribute, double[] values) {
            if (!Values.vary(values)) {
                return with(attribute, values[0]);
            }
            series.computeIfAbsent(list + "-" + attribute, it -> new LinkedHashMap<>())
                    .put(name, values);
            return this;
        }

        /** PyPSA takes an empty cell as NaN and not as the default, so each is filled. */
        private @Nullable Object cell(String attribute, Object like) {
            double otherwise = Attributes.defaultOf(list, attribute);
            Object value = cells.getOrDefault(
                    attribute,
                    like instanceof String
                            ? ""
                            : like instanceof Boolean ? (Object) (otherwise != 0) : (Object) otherwise);
            return value instanceof Double number && number.isInfinite() ? (number > 0 ? "inf" : "-inf") : value;
        }
    }

    ExportTables(TimeAxis axis) {
        this.axis = axis;
    }

    Row add(String list, String name) {
        Map<String, Row> rows = lists.computeIfAbsent(list, it -> new LinkedHashMap<>());
        String free = name;
        while (rows.containsKey(free)) {
            free += "+";
        }
        Row row = new Row(list, free).with("name", free);
        rows.put(free, row);
        return row;
    }

    List<InputTable> finish(double[] weight) {
        InputColumn position = column("", t -> t);
        InputTable.Cells weighted = t -> axis.stepHours() * Values.at(weight, t);
        List<InputTable> tables = new ArrayList<>(List.of(new InputTable(
                "snapshots",
                "",
                "",
                axis.count(),
                List.of(
                        position,
                        column("snapshot", t -> STAMP.format(axis.time(t))),
                        column("objective", weighted),
                        column("stores", t -> axis.stepHours()),
                        column("generators", weighted)))));
        lists.forEach((list, byName) -> {
            List<Row> rows = List.copyOf(byName.values());
            Map<String, Object> examples = new LinkedHashMap<>();
            rows.forEach(it -> examples.putAll(it.cells));
            tables.add(new InputTable(
                    list,
                    "",
                    "",
                    rows.size(),
                    examples.entrySet().stream()
                            .map(it -> column(it.getKey(), at -> rows.get(at).cell(it.getKey(), it.getValue())))
                            .toList()));
        });
        series.forEach((name, columns) -> tables.add(new InputTable(
                name,
                "",
                "",
                axis.count(),
                Stream.concat(
                                Stream.of(position),
                                columns.entrySet().stream().map(it -> column(it.getKey(), t -> it.getValue()[t])))
                        .toList())));
        return tables;
    }

    private static InputColumn column(String key, InputTable.Cells cells) {
        return new InputColumn(key, key, "", false, false, cells);
    }
}
