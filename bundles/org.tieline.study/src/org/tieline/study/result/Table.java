package org.tieline.study.result;

import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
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

    public static <@NonNull T> TableBuilder<T> named(String name, String title, List<T> rows) {
        return new TableBuilder<>(name, title, rows, table -> {});
    }

    public static TableBuilder<Integer> named(String name, String title, int rowCount) {
        return named(name, title, TableBuilder.indices(rowCount));
    }

    public static Table heatMap(String name, String title, String description, int rowCount, List<Column> columns) {
        return new Table(name, title, description, rowCount, columns, Shape.HEAT_MAP);
    }

    /** A row for each interval, with its time in the first column. */
    public static TableBuilder<Integer> named(String name, String title, TimeAxis axis) {
        return named(name, title, axis.count()).add(Column.time(axis::time));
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
