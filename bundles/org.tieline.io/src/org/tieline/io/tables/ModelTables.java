package org.tieline.io.tables;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tieline.base.Wording;
import org.tieline.io.tables.InputTable.InputColumn;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Series;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.series.SeriesTable;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.series.Times;

/** A whole model as tables, for exports and for the inputs that a report shows. */
public final class ModelTables {
    /** Well within what a sheet holds. */
    private static final int MOST_SERIES_PER_TABLE = 10_000;

    private ModelTables() {}

    /** A table for the model itself, one for each list that has members, and one for the series of each time axis. */
    public static List<InputTable> of(ModelData data) {
        List<InputTable> tables = new ArrayList<>();
        References references = new References(data.model());
        for (TableSchema schema : TableSchema.all()) {
            List<Row> rows = List.of(new Row(data.model(), List.of()));
            for (EReference containment : schema.path()) {
                rows = rows.stream().flatMap(row -> row.children(containment)).toList();
            }
            // Reading knows a grid by its table of buses.
            if (!rows.isEmpty() || schema.type() == GridPackage.Literals.BUS) {
                tables.add(table(schema, rows, references));
            }
        }
        tables.addAll(seriesTables(data));
        return tables;
    }

    /** By the name of each table that a model may have, the lists that lead to it. */
    public static Map<String, String> paths() {
        return TableSchema.all().stream()
                .collect(Collectors.toMap(
                        TableSchema::name,
                        schema -> schema.path().stream()
                                .map(it -> it.getEContainingClass().getName() + "." + it.getName())
                                .collect(Collectors.joining("/"))));
    }

    private static InputTable table(TableSchema schema, List<Row> rows, References references) {
        List<InputColumn> columns = new ArrayList<>();
        for (int depth : schema.ownerDepths()) {
            columns.add(
                    text(schema.ownerKey(depth), row -> rows.get(row).names().get(depth)));
        }
        schema.columns().forEach((key, column) -> {
            InputTable.Cells cells = row -> {
                EObject object = rows.get(row).object();
                ValueColumn own = ValueColumn.of(object.eClass()).get(key);
                return own == null ? null : own.value(object, references);
            };
            boolean untouched = rows.stream().map(Row::object).allMatch(it -> column.isDefault(it));
            columns.add(new InputColumn(
                    key, column.label(), column.unit(), Field.isLayout(column.feature()), untouched, cells));
        });
        schema.typeKey()
                .ifPresent(key -> columns.add(
                        Math.min(columns.size(), schema.ownerDepths().size() + 1),
                        text(key, row -> Metamodel.key(rows.get(row).object().eClass()))));
        return new InputTable(
                schema.name(), title(schema.name()), Metamodel.documentation(schema.type()), rows.size(), columns);
    }

    private static InputColumn text(String key, InputTable.Cells cells) {
        return new InputColumn(key, title(key), "", false, false, cells);
    }

    private static String title(String key) {
        return Wording.capitalize(key.replace('_', ' '));
    }

    private static List<InputTable> seriesTables(ModelData data) {
        Map<TimeAxis, List<InputColumn>> byAxis = new LinkedHashMap<>();
        Map<Series, String> units = unitsOfSeries(data.model());
        for (Series series : data.model().getSeries()) {
            TimeSeries values = data.values(series);
            byAxis.computeIfAbsent(values.axis(), axis -> new ArrayList<>())
                    .add(new InputColumn(
                            series.getId(),
                            series.getId(),
                            units.getOrDefault(series, ""),
                            false,
                            false,
                            row -> Double.isNaN(values.value(row)) ? null : Double.valueOf(values.value(row))));
        }
        ZoneId zone = StudyPeriod.zoneOf(data.model());
        List<InputTable> tables = new ArrayList<>();
        byAxis.forEach((axis, all) -> {
            for (int first = 0; first < all.size(); first += MOST_SERIES_PER_TABLE) {
                List<InputColumn> columns =
                        new ArrayList<>(all.subList(first, Math.min(all.size(), first + MOST_SERIES_PER_TABLE)));
                columns.add(0, text(SeriesTable.TIME, row -> axis.time(row).withZoneSameInstant(zone)));
                String name = TableSchema.SERIES + (tables.isEmpty() ? "" : "_" + (tables.size() + 1));
                String description = "Each time is the start of an interval of " + Times.describe(axis.step()) + ".";
                tables.add(new InputTable(name, title(name), description, axis.count(), columns));
            }
        });
        return tables;
    }

    /** A series has the unit of the first field that uses it. */
    private static Map<Series, String> unitsOfSeries(Model model) {
        Map<Series, String> units = new HashMap<>();
        if (!model.getSeries().isEmpty()) {
            model.eAllContents()
                    .forEachRemaining(object -> Field.of(object.eClass())
                            .forEach(field ->
                                    field.series(object).ifPresent(it -> units.putIfAbsent(it, field.unit()))));
        }
        return units;
    }

    /** @param names for each step of the path to the object, an id, or else a position counted from 1 */
    private record Row(EObject object, List<String> names) {
        Stream<Row> children(EReference containment) {
            List<EObject> children = TableSchema.children(object, containment);
            return IntStream.range(0, children.size()).mapToObj(at -> {
                EObject child = children.get(at);
                String name = TableSchema.nameOf(child, at);
                return new Row(
                        child, Stream.concat(names.stream(), Stream.of(name)).toList());
            });
        }
    }
}
