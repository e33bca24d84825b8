package org.tieline.series.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.tieline.base.Numbers;

/** UTF-8 text on its way to a file. A year of prices has millions of numbers, so they go straight into its bytes. */
public final class TextBuffer {
    /** Results have this many decimals: beyond them lies only the solver's rounding. */
    private static final int DECIMALS = 9;

    private static final int BILLION = 1_000_000_000;

    private byte[] bytes = new byte[1 << 12];
    private int length;

    public TextBuffer put(char ascii) {
        makeRoom(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    public TextBuffer put(String text) {
        return put(text.getBytes(StandardCharsets.UTF_8));
    }

    public TextBuffer put(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
        return this;
    }

    /** So that it reads back unchanged. */
    public TextBuffer putExact(double value) {
        boolean brief = Math.abs(value) < 1e6 && Math.rint(value * BILLION) / BILLION == value;
        return brief ? putRounded(value) : put(Numbers.exact(value));
    }

    /** To nine decimals. */
    public TextBuffer putRounded(double value) {
        double size = Math.abs(value);
        if (!(size < BILLION)) {
            return put(Numbers.exact(value));
        }
        int whole = (int) size;
        int fraction = (int) ((size - whole) * BILLION + 0.5);
        if (fraction == BILLION) {
            whole++;
            fraction = 0;
        }
        makeRoom(2 * DECIMALS + 3);
        if (value < 0 && (whole > 0 || fraction > 0)) {
            bytes[length++] = '-';
        }
        int digits = 1;
        for (long power = 10; power <= whole; power *= 10) {
            digits++;
        }
        putDigits(whole, digits);
        if (fraction > 0) {
            bytes[length++] = '.';
            putDigits(fraction, DECIMALS);
            while (bytes[length - 1] == '0') {
                length--;
            }
        }
        return this;
    }

    private void putDigits(int number, int count) {
        long rest = number;
        for (int at = length + count - 1; at >= length; at--) {
            // A tenth, exactly for any int, without a division.
            long tenth = rest * 0xCCCCCCCDL >>> 35;
            bytes[at] = (byte) ('0' + rest - 10 * tenth);
            rest = tenth;
        }
        length += count;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    public int length() {
        return length;
    }

    /** Takes back all after so many bytes. */
    public void cutTo(int kept) {
        length = kept;
    }

    /** Writes it out, and empties it. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }
}
