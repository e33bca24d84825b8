package org.tieline.series.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.tieline.base.Numbers;

/**
 * Writes comma-separated UTF-8, cell by cell. A year of prices has millions of cells, so numbers go straight into the
 * row's buffer. NaN becomes an empty cell.
 */
public final class CsvOutput implements Closeable {
    private static final int BILLION = 1_000_000_000;
    private static final int DECIMALS = 9;
    private static final int LONGEST_NUMBER = 2 * DECIMALS + 4;

    private final OutputStream out;
    private byte[] buffer = new byte[1 << 16];
    private int length;
    private boolean rowStarted;

    public CsvOutput(OutputStream out) {
        this.out = out;
    }

    /** Text, which stays text when a spreadsheet opens the file. */
    public void text(String text) {
        String guarded = SpreadsheetText.guard(text);
        put(needsQuotes(guarded) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded);
    }

    private static boolean needsQuotes(String text) {
        for (int at = 0; at < text.length(); at++) {
            if ("\",;\t\r\n".indexOf(text.charAt(at)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** A number that reads back unchanged, for inputs. */
    public void exactNumber(double value) {
        put(Double.isNaN(value) ? "" : Numbers.exact(value));
    }

    /** A number to nine decimals, for results: beyond them lies only the solver's rounding. */
    public void number(double value) {
        double size = Math.abs(value);
        if (!(size < BILLION)) {
            exactNumber(value);
            return;
        }
        int whole = (int) size;
        int fraction = (int) ((size - whole) * BILLION + 0.5);
        whole += fraction / BILLION;
        fraction %= BILLION;
        startCell(LONGEST_NUMBER);
        if (value < 0 && (whole > 0 || fraction > 0)) {
            buffer[length++] = '-';
        }
        int digits = 1;
        for (int rest = whole; rest >= 10; rest /= 10) {
            digits++;
        }
        putDigits(whole, digits);
        if (fraction > 0) {
            buffer[length++] = '.';
            putDigits(fraction, DECIMALS);
            while (buffer[length - 1] == '0') {
                length--;
            }
        }
    }

    private void putDigits(int number, int count) {
        int rest = number;
        for (int at = length + count - 1; at >= length; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        length += count;
    }

    private void put(String cell) {
        byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
        startCell(bytes.length);
        System.arraycopy(bytes, 0, buffer, length, bytes.length);
        length += bytes.length;
    }

    /** Makes room for so many bytes, the comma before them and the end of a row after them. */
    private void startCell(int bytes) {
        if (length + bytes + 2 > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (length + bytes + 2));
        }
        if (rowStarted) {
            buffer[length++] = ',';
        }
        rowStarted = true;
    }

    public void endRow() throws IOException {
        buffer[length++] = '\n';
        rowStarted = false;
        if (length > buffer.length / 2) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(buffer, 0, length);
        length = 0;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
