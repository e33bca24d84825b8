package org.tieline.study.result;

import java.util.List;

/**
 * A chart of columns of one of the result's tables.
 *
 * @param categories the column along the horizontal axis: text, times or numbers
 * @param series columns that share one unit
 * @param valueLabel the title of the vertical axis, without the unit
 * @param rowCount how many of the table's rows it shows, from the top
 */
public record Chart(
        String title,
        Kind kind,
        Table table,
        Column categories,
        List<Column.OfNumber> series,
        String valueLabel,
        int rowCount) {
    /** How the series are drawn. */
    public enum Kind {
        LINES,
        BARS,
        STACKED_BARS,
        STACKED_AREAS,
        /** A lower edge that is not drawn, the heights of three bands stacked on it, and then lines. */
        FAN
    }

    /** How many series of a {@link Kind#FAN} come before its lines. */
    public static final int FAN_AREAS = 4;

    public static Chart of(
            String title, Kind kind, Table table, String categories, List<String> series, String valueLabel) {
        return new Chart(
                title,
                kind,
                table,
                table.column(categories),
                series.stream().map(table::numbers).toList(),
                valueLabel,
                table.rowCount());
    }

    /** Draws all later columns of a table against the first, under the table's title. */
    public static Chart ofAll(Table table, Kind kind, String valueLabel) {
        Column first = table.columns().get(0);
        List<Column.OfNumber> series =
                table.numberColumns().stream().filter(it -> it != first).toList();
        return new Chart(table.title(), kind, table, first, series, valueLabel, table.rowCount());
    }

    public Chart titled(String other) {
        return new Chart(other, kind, table, categories, series, valueLabel, rowCount);
    }

    /** This chart with no more than so many rows, for a table that is sorted by importance. */
    public Chart top(int rows) {
        return new Chart(title, kind, table, categories, series, valueLabel, Math.min(rows, rowCount));
    }

    public String unit() {
        return series.get(0).unit();
    }
}
