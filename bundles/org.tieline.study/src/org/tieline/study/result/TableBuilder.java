package org.tieline.study.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;

/** Makes a table, column by column, that has a row for each item of a list. */
public final class TableBuilder<@NonNull T> {
    private final String name;
    private final String title;
    private final Rows<T> rows;
    private final Consumer<Table> onBuilt;
    private final List<Column> columns = new ArrayList<>();
    private String description = "";

    TableBuilder(String name, String title, List<T> items, Consumer<Table> onBuilt) {
        this.name = name;
        this.title = title;
        this.rows = new Rows<>(items);
        this.onBuilt = onBuilt;
    }

    /** The numbers of so many rows, which take no memory. */
    static List<Integer> indices(int count) {
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return index;
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** How to read it, with sign conventions. */
    public TableBuilder<T> about(String text) {
        description = text;
        return this;
    }

    public TableBuilder<T> text(String key, String label, Function<T, String> cell) {
        return add(rows.text(key, label, cell));
    }

    public TableBuilder<T> number(String key, String label, String unit, ToDoubleFunction<T> cell) {
        return add(rows.number(key, label, unit, cell));
    }

    /** A column whose sum means something, and is shown. */
    public TableBuilder<T> total(String key, String label, String unit, ToDoubleFunction<T> cell) {
        return add(rows.total(key, label, unit, cell));
    }

    public TableBuilder<T> add(Column... more) {
        columns.addAll(List.of(more));
        return this;
    }

    public Table build() {
        return build(Table.Shape.PLAIN);
    }

    public Table build(List<? extends Column> last) {
        columns.addAll(last);
        return build();
    }

    /** Builds a table over time, with a column for each id. */
    public Table wide(List<String> ids, String unit, Table.Cells cells) {
        IntStream.range(0, ids.size())
                .forEach(at -> add(Column.number(ids.get(at), ids.get(at), unit, row -> cells.get(row, at))));
        return build(Table.Shape.WIDE);
    }

    private Table build(Table.Shape shape) {
        Table table = new Table(name, title, description, rows.items().size(), columns, shape);
        onBuilt.accept(table);
        return table;
    }
}
