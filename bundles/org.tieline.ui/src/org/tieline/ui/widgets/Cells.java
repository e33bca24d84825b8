package org.tieline.ui.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Theme;

/** What a {@link CellGrid} shows. Cells are asked for only when they are in view. */
public interface Cells {
    Cells NONE = of(List.of(), List.of(), Set.of());

    int rowCount();

    List<String> headings();

    String text(int row, int column);

    boolean isNumber(int column);

    /** With all its digits, for sorting and copying. */
    default String exact(int row, int column) {
        return text(row, column);
    }

    /** The row is -1 for the heading. */
    default String tip(int row, int column) {
        return row < 0 ? "" : exact(row, column);
    }

    /** The colour of a cell that needs attention. */
    default Optional<Ink> alert(int row, int column, Theme theme) {
        return Optional.empty();
    }

    static Cells of(List<String> headings, List<List<String>> rows, Set<Integer> numberColumns) {
        return new Fixed(headings, rows, numberColumns, Map.of());
    }

    /**
     * Cells that are all at hand.
     *
     * @param alerts colours for first cells, by their text
     */
    record Fixed(
            List<String> headings,
            List<List<String>> rows,
            Set<Integer> numberColumns,
            Map<String, Function<Theme, Ink>> alerts)
            implements Cells {
        @Override
        public int rowCount() {
            return rows.size();
        }

        @Override
        public String text(int row, int column) {
            return rows.get(row).get(column);
        }

        @Override
        public boolean isNumber(int column) {
            return numberColumns.contains(column);
        }

        @Override
        public Optional<Ink> alert(int row, int column, Theme theme) {
            return Optional.ofNullable(alerts.get(text(row, column)))
                    .filter(it -> column == 0)
                    .map(it -> it.apply(theme));
        }
    }
}
