package org.tieline.series.table;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.tieline.base.Numbers;

/**
 * Writes comma-separated UTF-8, cell by cell. A year of prices has millions of cells, so numbers go straight into the
 * row's buffer. NaN becomes an empty cell.
 */
public final class CsvOutput implements Closeable {
    private static final long BILLION = 1_000_000_000L;
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private boolean rowStarted;

    public CsvOutput(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    /** Text, which stays text when a spreadsheet opens the file. */
    public void text(String text) {
        String guarded = SpreadsheetText.guard(text);
        nextCell().append(NEEDS_QUOTES.matcher(guarded).find() ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded);
    }

    /** A number that reads back unchanged, for inputs. */
    public void exactNumber(double value) {
        nextCell().append(Double.isNaN(value) ? "" : Numbers.exact(value));
    }

    /** A number to nine decimals, for results: beyond them lies only the solver's rounding. */
    public void number(double value) {
        if (!(Math.abs(value) < BILLION)) {
            exactNumber(value);
            return;
        }
        double size = Math.abs(value);
        long billionths = (long) size * BILLION + Math.round((size - Math.floor(size)) * BILLION);
        nextCell().append(value < 0 && billionths > 0 ? "-" : "").append(billionths / BILLION);
        long fraction = billionths % BILLION;
        if (fraction > 0) {
            // The leading 1 holds the zeros after the point, and then becomes the point.
            int point = row.length();
            row.append(BILLION + fraction).setCharAt(point, '.');
            while (row.charAt(row.length() - 1) == '0') {
                row.setLength(row.length() - 1);
            }
        }
    }

    public void endRow() throws IOException {
        out.append(row.append('\n'));
        row.setLength(0);
        rowStarted = false;
    }

    private StringBuilder nextCell() {
        if (rowStarted) {
            row.append(',');
        }
        rowStarted = true;
        return row;
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
