package org.tieline.report.excel;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.io.tables.InputTable;
import org.tieline.io.tables.InputTable.InputColumn;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** Lays out the columns of result and input tables. */
final class SheetColumns {
    private static final int LEAST_CONDENSED = 4;
    private static final String OFFSET = "UTC offset";

    private SheetColumns() {}

    static List<SheetColumn> of(Table table, StudyRun run) {
        int rows = table.rowCount();
        List<SheetColumn> columns = new ArrayList<>();
        // A wide table or a heat map has one unit, so one format.
        NumberFormat shared = table.shape() != Table.Shape.PLAIN ? format(table.numberColumns(), rows) : null;
        for (Column column : table.columns()) {
            if (column instanceof Column.OfNumber numbers) {
                NumberFormat format = shared != null ? shared : format(List.of(numbers), rows);
                columns.add(SheetColumn.numbers(run.heading(numbers.label(), numbers.unit()), numbers, format));
            } else if (column instanceof Column.OfTime times) {
                columns.addAll(SheetColumn.times(timeHeading(times.label(), run), OFFSET, rows, times.cells(), times));
            } else if (column instanceof Column.OfText texts) {
                columns.add(SheetColumn.plain(texts.label(), rows, texts.cells()::apply, texts));
            }
        }
        if (table.wide()) {
            int width = columns.stream()
                    .filter(SheetColumn::numeric)
                    .mapToInt(SheetColumn::width)
                    .max()
                    .orElse(0);
            columns.replaceAll(it -> it.numeric() ? it.withWidth(width) : it);
        }
        return columns;
    }

    private static NumberFormat format(List<Column.OfNumber> columns, int rows) {
        DoubleStream values =
                columns.stream().flatMapToDouble(it -> SheetColumn.sample(rows).mapToDouble(it::get));
        NumberFormat format =
                NumberFormat.of(columns.isEmpty() ? "" : columns.get(0).unit(), values);
        // Room for a total, and for a spike between the rows that were looked at.
        boolean totalled = columns.stream().anyMatch(Column.OfNumber::totalled);
        int more = totalled ? Integer.toString(rows).length() : rows > 400 ? 2 : 0;
        return new NumberFormat(format.code(), format.width() + more);
    }

    private static String timeHeading(String label, StudyRun run) {
        return label + " (" + run.input().data().model().getTimeZone() + ")";
    }

    /** A broad table says in a sentence which of its columns have the default throughout, so that it fits a page. */
    static InputTable condense(InputTable table, StudyRun run) {
        List<InputColumn> plain = table.columns().stream()
                .filter(it ->
                        it.untouched() && table.rowCount() > 0 && it.cells().get(0) != null)
                .toList();
        if (plain.size() < LEAST_CONDENSED) {
            return table;
        }
        String defaults = plain.stream()
                .map(it -> (it.label() + " " + text(it.cells().get(0)) + " " + run.unit(it.unit())).strip())
                .collect(Collectors.joining("; ", " The same for all: ", "."));
        return new InputTable(
                table.name(),
                table.title(),
                table.description() + defaults,
                table.rowCount(),
                table.columns().stream().filter(it -> !it.untouched()).toList());
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return SheetWriter.word(truth);
        }
        return value instanceof Double number ? Numbers.exact(number) : String.valueOf(value);
    }

    /** For people: without diagram positions and the columns that are empty throughout. */
    static List<SheetColumn> of(InputTable table, StudyRun run) {
        List<SheetColumn> columns = new ArrayList<>();
        for (InputColumn column : table.columns()) {
            if (!column.layout()
                    && IntStream.range(0, table.rowCount())
                            .anyMatch(row -> column.cells().get(row) != null)) {
                columns.addAll(
                        isTime(table, column)
                                ? times(timeHeading(column.label(), run), OFFSET, table, column)
                                : List.of(SheetColumn.plain(
                                        run.heading(column.label(), column.unit()),
                                        table.rowCount(),
                                        column.cells(),
                                        null)));
            }
        }
        return columns;
    }

    /** For reading again: every column, under its key. */
    static List<SheetColumn> keyed(InputTable table) {
        List<SheetColumn> columns = new ArrayList<>();
        for (InputColumn column : table.columns()) {
            columns.addAll(
                    isTime(table, column)
                            ? times(column.key(), "utc_offset", table, column)
                            : List.of(SheetColumn.plain(column.key(), table.rowCount(), column.cells(), null)));
        }
        return columns;
    }

    private static boolean isTime(InputTable table, InputColumn column) {
        return table.rowCount() > 0 && column.cells().get(0) instanceof ZonedDateTime;
    }

    private static List<SheetColumn> times(String heading, String offsetHeading, InputTable table, InputColumn column) {
        IntFunction<ZonedDateTime> times =
                row -> (ZonedDateTime) Objects.requireNonNull(column.cells().get(row));
        return SheetColumn.times(heading, offsetHeading, table.rowCount(), times, null);
    }
}
