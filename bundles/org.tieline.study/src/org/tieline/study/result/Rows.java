package org.tieline.study.result;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.NonNull;

/** Makes the columns of a table that has a row for each item of a list. */
public record Rows<@NonNull T>(List<T> items) {
    public Column.OfText text(String name, String label, Function<T, String> cell) {
        return Column.text(name, label, row -> cell.apply(items.get(row)));
    }

    public Column.OfNumber number(String name, String label, String unit, ToDoubleFunction<T> cell) {
        return Column.number(name, label, unit, row -> cell.applyAsDouble(items.get(row)));
    }

    public Column.OfNumber total(String name, String label, String unit, ToDoubleFunction<T> cell) {
        return number(name, label, unit, cell).withTotal();
    }
}
