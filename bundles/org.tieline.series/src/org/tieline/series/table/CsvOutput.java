package org.tieline.series.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes comma-separated UTF-8, cell by cell. NaN becomes an empty cell. */
public final class CsvOutput implements Closeable {
    private static final int BYTES_PER_WRITE = 1 << 15;

    private final OutputStream out;
    private final TextBuffer buffer = new TextBuffer();
    private boolean rowStarted;

    public CsvOutput(OutputStream out) {
        this.out = out;
    }

    /** Text, which stays text when a spreadsheet opens the file. */
    public void text(String text) {
        String guarded = SpreadsheetText.guard(text);
        nextCell().put(needsQuotes(guarded) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded);
    }

    private static boolean needsQuotes(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' || c == ',' || c == ';' || c == '\t' || c == '\r' || c == '\n') {
                return true;
            }
        }
        return false;
    }

    /** A number that reads back unchanged, for inputs. */
    public void exactNumber(double value) {
        nextCell();
        if (!Double.isNaN(value)) {
            buffer.putExact(value);
        }
    }

    /** A number to nine decimals, for results. */
    public void number(double value) {
        nextCell();
        if (!Double.isNaN(value)) {
            buffer.putRounded(value);
        }
    }

    private TextBuffer nextCell() {
        if (rowStarted) {
            buffer.put(',');
        }
        rowStarted = true;
        return buffer;
    }

    public void endRow() throws IOException {
        rowStarted = false;
        if (buffer.put('\n').length() > BYTES_PER_WRITE) {
            buffer.drainTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            buffer.drainTo(out);
        }
    }
}
