package org.tieline.io.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.time.ZonedDateTime;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.series.Times;
import org.tieline.series.table.CsvOutput;
import org.tieline.series.table.SpreadsheetText;

/**
 * A part of a model as a table.
 *
 * @param name the name of its file or sheet
 */
public record InputTable(String name, String title, String description, int rowCount, List<InputColumn> columns) {
    /**
     * One column.
     *
     * @param key its heading in files that are read again
     * @param label its heading for people, without the unit
     * @param layout whether it only places elements in diagrams
     * @param untouched whether every row has the default
     */
    public record InputColumn(String key, String label, String unit, boolean layout, boolean untouched, Cells cells) {}

    /** A column's content. */
    @FunctionalInterface
    public interface Cells {
        /** A number, a truth value, text or a {@link ZonedDateTime}; null for an empty cell. */
        @Nullable
        Object get(int row);
    }

    /** Writes it with every digit and character, and closes the stream. */
    public void writeCsv(OutputStream out) throws IOException {
        try (CsvOutput csv = new CsvOutput(out)) {
            columns.forEach(column -> csv.text(SpreadsheetText.escape(column.key())));
            csv.endRow();
            for (int row = 0; row < rowCount; row++) {
                for (InputColumn column : columns) {
                    write(column.cells().get(row), csv);
                }
                csv.endRow();
            }
        }
    }

    private static void write(@Nullable Object value, CsvOutput csv) {
        if (value instanceof Number number) {
            csv.exactNumber(number.doubleValue());
        } else if (value instanceof ZonedDateTime time) {
            csv.text(Times.format(time));
        } else {
            csv.text(value == null ? "" : SpreadsheetText.escape(value.toString()));
        }
    }
}
