package org.tieline.study.result;

import java.util.ArrayList;
import java.util.List;
import org.tieline.series.TimeAxis;

/**
 * A result table. Its cells are computed or fetched on demand, so it may be far larger than the heap.
 *
 * @param name the name of its CSV file
 * @param description how to read it, with sign conventions
 */
public record Table(
        String name, String title, String description, int rowCount, List<Column> columns, Table.Shape shape) {
    /** How its columns relate. */
    public enum Shape {
        PLAIN,
        /** A time column and then one column per element, all in one unit. */
        WIDE,
        /** Numbers in one unit, to be shaded by their size. */
        HEAT_MAP
    }

    public Table {
        columns = List.copyOf(columns);
    }

    public static Table of(String name, String title, String description, int rowCount, List<Column> columns) {
        return new Table(name, title, description, rowCount, columns, Shape.PLAIN);
    }

    public static Table heatMap(String name, String title, String description, int rowCount, List<Column> columns) {
        return new Table(name, title, description, rowCount, columns, Shape.HEAT_MAP);
    }

    /** A table over time, with a column for each id. */
    public static Table overTime(
            String name, String title, String description, TimeAxis axis, List<String> ids, String unit, Cells cells) {
        List<Column> columns = new ArrayList<>(List.of(Column.time(axis::time)));
        for (int i = 0; i < ids.size(); i++) {
            int element = i;
            columns.add(Column.number(ids.get(i), ids.get(i), unit, row -> cells.get(row, element)));
        }
        return new Table(name, title, description, axis.count(), columns, Shape.WIDE);
    }

    public boolean wide() {
        return shape == Shape.WIDE;
    }

    public Column column(String columnName) {
        return columns.stream()
                .filter(it -> it.name().equals(columnName))
                .findFirst()
                .orElseThrow();
    }

    public List<Column.OfNumber> numberColumns() {
        return columns.stream()
                .filter(Column.OfNumber.class::isInstance)
                .map(Column.OfNumber.class::cast)
                .toList();
    }

    public Column.OfNumber numbers(String columnName) {
        return numberColumns().stream()
                .filter(it -> it.name().equals(columnName))
                .findFirst()
                .orElseThrow();
    }

    /** The sum of a column, as a formula. */
    public Formula sum(String columnName) {
        return new Formula.Sum(this, numbers(columnName));
    }

    /** Numbers by interval and element. */
    @FunctionalInterface
    public interface Cells {
        double get(int interval, int element);

        /** Puts the first cells of a row into an array, and returns it. */
        default double[] fill(int row, double[] values) {
            for (int element = 0; element < values.length; element++) {
                values[element] = get(row, element);
            }
            return values;
        }
    }
}
