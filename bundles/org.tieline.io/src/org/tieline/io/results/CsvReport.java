package org.tieline.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.tieline.series.Times;
import org.tieline.series.table.CsvOutput;
import org.tieline.study.ReportFormat;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** Writes every table of a result as {@code tables/NAME.csv}. */
public final class CsvReport implements ReportFormat {
    @Override
    public String name() {
        return "csv";
    }

    @Override
    public void write(StudyRun run, Path folder, Set<String> formats) throws IOException {
        for (Table table : run.result().tables()) {
            writeTable(table, folder);
        }
    }

    /** Writes one table to its place below the folder of results. */
    public static void writeTable(Table table, Path folder) throws IOException {
        Path file = Files.createDirectories(folder.resolve("tables")).resolve(table.name() + ".csv");
        Column[] columns = table.columns().toArray(Column[]::new);
        try (CsvOutput csv = new CsvOutput(Files.newOutputStream(file))) {
            table.columns().forEach(column -> csv.text(column.name()));
            csv.endRow();
            for (int row = 0; row < table.rowCount(); row++) {
                writeRow(columns, row, csv);
            }
        }
    }

    private static void writeRow(Column[] columns, int row, CsvOutput csv) throws IOException {
        for (Column column : columns) {
            writeCell(column, row, csv);
        }
        csv.endRow();
    }

    private static void writeCell(Column column, int row, CsvOutput csv) {
        if (column instanceof Column.OfNumber numbers) {
            csv.number(numbers.get(row));
        } else if (column instanceof Column.OfText texts) {
            csv.text(texts.cells().apply(row));
        } else if (column instanceof Column.OfTime times) {
            csv.text(Times.format(times.cells().apply(row)));
        }
    }
}
