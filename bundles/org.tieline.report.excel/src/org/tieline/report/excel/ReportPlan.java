package org.tieline.report.excel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tieline.base.Wording;
import org.tieline.io.results.CsvReport;
import org.tieline.io.tables.InputTable;
import org.tieline.io.tables.ModelTables;
import org.tieline.series.Times;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** Decides, before anything is written, which tables get a sheet and which are left to their CSV files. */
final class ReportPlan {
    /** Past these a workbook is slow to open and too large to send. An hourly year of prices at 118 buses fits. */
    static final long MOST_RESULT_CELLS = 2_000_000;

    static final long MOST_INPUT_CELLS = 750_000;
    /** A table this small always gets its sheet, so that a large one never crowds out the totals. */
    private static final long SMALL_CELLS = 20_000;

    /**
     * A line of the contents.
     *
     * @param sheet empty for a table that is left to its file
     */
    record Entry(String sheet, String title, String description) {}

    private final StudyRun run;
    private final Book book;
    private final List<TableSheet> sheets = new ArrayList<>();
    private final Map<Table, TableSheet> turned = new IdentityHashMap<>();
    private final List<TableSheet> heatMaps = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Table> resultFiles = new ArrayList<>();
    private final Map<String, InputTable> inputFiles = new LinkedHashMap<>();
    private final List<Chart> charts = new ArrayList<>();
    private long cellsLeft = MOST_RESULT_CELLS;

    ReportPlan(StudyRun run, Book book) {
        this.run = run;
        this.book = book;
        run.result().tables().forEach(this::addResult);
        run.result().charts().forEach(this::addChart);
        cellsLeft = MOST_INPUT_CELLS;
        // The front sheet has the model's own fields.
        ModelTables.of(run.input().data()).stream().skip(1).forEach(this::addInput);
    }

    private void addResult(Table table) {
        boolean turn =
                table.wide() && table.rowCount() == 1 && !table.numberColumns().isEmpty();
        Table shown = turn ? turn(table) : table;
        if (!admit(shown.rowCount(), shown.columns().size())) {
            resultFiles.add(table);
            leaveOut(
                    table.title(),
                    table.name(),
                    table.rowCount(),
                    table.columns().size());
            return;
        }
        TableSheet sheet = add(table.title(), shown.description(), shown.rowCount(), SheetColumns.of(shown, run));
        if (table.shape() == Table.Shape.HEAT_MAP) {
            heatMaps.add(sheet);
        }
        if (turn) {
            turned.put(table, sheet);
        }
    }

    /** One interval reads better down the page, and fits however many elements there are. */
    private static Table turn(Table table) {
        List<Column.OfNumber> numbers = table.numberColumns();
        String when = table.columns().get(0) instanceof Column.OfTime times
                ? " The interval starts at " + Times.format(times.cells().apply(0)) + "."
                : "";
        return Table.named(table.name(), table.title(), numbers)
                .about(table.description() + when)
                .text("id", "Id", row -> row.label())
                .number("value", table.title(), numbers.get(0).unit(), row -> row.get(0))
                .build();
    }

    /** A native chart draws cells, so its columns get a sheet of their own if their table has none. */
    private void addChart(Chart chart) {
        if (chart.rowCount() == 0 || chart.series().isEmpty()) {
            return;
        }
        if (sheetOf(chart).isEmpty()) {
            List<Column> columns = new ArrayList<>(List.of(chart.categories()));
            columns.addAll(chart.series());
            if (!fits(chart.rowCount(), columns.size())
                    || (long) chart.rowCount() * columns.size() > MOST_RESULT_CELLS) {
                entries.add(new Entry(
                        "",
                        chart.title(),
                        "This chart has too many points to draw. Its numbers are in tables/"
                                + chart.table().name() + ".csv."));
                resultFiles.add(chart.table());
                return;
            }
            Table data = Table.of("", "", "", chart.rowCount(), columns);
            add(
                    "Chart data: " + chart.title(),
                    "The numbers behind the chart.",
                    chart.rowCount(),
                    SheetColumns.of(data, run));
        }
        charts.add(chart);
    }

    List<TableSheet> heatMaps() {
        return heatMaps;
    }

    Optional<TableSheet> sheetOf(Chart chart) {
        return sheets.stream()
                .filter(sheet -> sheet.rowCount() >= chart.rowCount()
                        && sheet.indexOf(chart.categories()).isPresent()
                        && chart.series().stream()
                                .allMatch(it -> sheet.indexOf(it).isPresent()))
                .findFirst();
    }

    private void addInput(InputTable table) {
        InputTable shown = SheetColumns.condense(table, run);
        List<SheetColumn> columns = SheetColumns.of(shown, run);
        String title = "Input - " + table.title().toLowerCase(Locale.ROOT);
        if (columns.isEmpty()) {
            return;
        }
        if (admit(table.rowCount(), columns.size())) {
            TableSheet sheet =
                    new TableSheet(book.reserveName(title), title, shown.description(), table.rowCount(), columns);
            sheets.add(sheet);
            entries.add(new Entry(sheet.name(), title, table.description()));
        } else {
            inputFiles.put("input_" + table.name(), table);
            leaveOut(
                    title,
                    "input_" + table.name(),
                    table.rowCount(),
                    table.columns().size());
        }
    }

    private boolean admit(int rows, int columns) {
        long cells = (long) rows * columns;
        if (!fits(rows, columns) || cells > Math.max(cellsLeft, SMALL_CELLS)) {
            return false;
        }
        cellsLeft -= cells;
        return true;
    }

    /** A time may take a second column, for its offset. */
    private static boolean fits(int rows, int columns) {
        return rows <= Book.MOST_ROWS - TableSheet.EXTRA_ROWS && columns < Book.MOST_COLUMNS;
    }

    private TableSheet add(String title, String description, int rows, List<SheetColumn> columns) {
        TableSheet sheet = new TableSheet(book.reserveName(title), title, description, rows, columns);
        sheets.add(sheet);
        entries.add(new Entry(sheet.name(), title, description));
        return sheet;
    }

    private void leaveOut(String title, String file, int rows, int columns) {
        entries.add(new Entry(
                "",
                title,
                "Too large for this workbook, at " + Wording.count(rows, "row") + " of "
                        + Wording.count(columns, "column") + ". All of it is in tables/" + file + ".csv."));
    }

    List<TableSheet> sheets() {
        return sheets;
    }

    List<Chart> charts() {
        return charts;
    }

    List<Entry> entries() {
        return entries;
    }

    Formulas formulas() {
        return new Formulas(sheets, turned);
    }

    /** Writes the tables that the contents send the reader to, unless another format does. */
    void writeFiles(Path folder, boolean resultsWritten) throws IOException {
        for (Table table : resultsWritten ? List.<Table>of() : resultFiles) {
            CsvReport.writeTable(table, folder);
        }
        for (Map.Entry<String, InputTable> input : inputFiles.entrySet()) {
            Path file = Files.createDirectories(folder.resolve("tables")).resolve(input.getKey() + ".csv");
            input.getValue().writeCsv(Files.newOutputStream(file));
        }
    }
}
