package org.tieline.report.excel;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.series.table.TextBuffer;
import org.tieline.study.result.Column;

/**
 * The file of a sheet's rows, to which plain ones can be added as XML. POI's objects for each cell would take most of
 * the time of a year's report.
 */
final class BulkRows extends SheetDataWriter {
    private static final int BYTES_PER_WRITE = 1 << 16;

    /** Rounding to nine decimals would take the digits of a smaller number. */
    private static final double LEAST_ROUNDED = 0.01;

    /** Text that needs no escape of any kind. */
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9+-][A-Za-z0-9+:.-]{0,80}");

    private static final byte[] END_OF_VALUE = "</v></c>".getBytes(StandardCharsets.UTF_8);

    private final TextBuffer buffer = new TextBuffer();

    /** The superclass sets it while it is constructed, so it has no initialiser. */
    private @Nullable WatchedStream file;

    BulkRows() throws IOException {
        super();
    }

    @Override
    @NonNullByDefault({})
    protected OutputStream decorateOutputStream(FileOutputStream stream) {
        file = new WatchedStream(stream);
        return file;
    }

    Optional<IOException> failure() {
        return Objects.requireNonNull(file).failure();
    }

    /** What starts a number in a style. Cells that follow each other need no address. */
    static byte[] start(CellStyle style) {
        return ("<c s=\"" + style.getIndex() + "\"><v>").getBytes(StandardCharsets.UTF_8);
    }

    /**
     * Returns false, and adds nothing, unless all its cells are plain.
     *
     * @param number as formulas count rows
     */
    boolean add(int number, List<SheetColumn> columns, int row, List<CellStyle> styles, byte[][] starts)
            throws IOException {
        int before = buffer.length();
        buffer.put("<row r=\"" + number + "\">");
        for (int at = 0; at < starts.length; at++) {
            SheetColumn column = columns.get(at);
            boolean added = column.source() instanceof Column.OfNumber numbers
                    ? addNumber(numbers.get(row), starts[at], true)
                    : addValue(column.cells().get(row), styles.get(at), starts[at]);
            if (!added) {
                buffer.cutTo(before);
                return false;
            }
        }
        if (buffer.put("</row>").length() > BYTES_PER_WRITE) {
            drain();
        }
        return true;
    }

    private boolean addValue(@Nullable Object value, CellStyle style, byte[] start) {
        if (value instanceof Double number) {
            return addNumber(number, start, false);
        }
        if (value instanceof ZonedDateTime time) {
            return SheetWriter.isDated(time) && addNumber(SheetWriter.days(time), start, false);
        }
        if (value instanceof String text && PLAIN.matcher(text).matches()) {
            buffer.put("<c s=\"" + style.getIndex() + "\" t=\"inlineStr\"><is><t>" + text + "</t></is></c>");
            return true;
        }
        return value == null && addNumber(Double.NaN, start, false);
    }

    private boolean addNumber(double value, byte[] start, boolean rounded) {
        if (Double.isNaN(value)) {
            buffer.put("<c/>");
        } else if (rounded && Math.abs(value) >= LEAST_ROUNDED) {
            buffer.put(start).putRounded(value).put(END_OF_VALUE);
        } else {
            buffer.put(start).putExact(value).put(END_OF_VALUE);
        }
        return !Double.isInfinite(value);
    }

    /** Call it before POI writes another row. */
    void drain() throws IOException {
        if (buffer.length() > 0) {
            _out.flush();
            buffer.drainTo(Objects.requireNonNull(file));
        }
    }
}
