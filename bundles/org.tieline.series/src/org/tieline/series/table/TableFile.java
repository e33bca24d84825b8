package org.tieline.series.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.tieline.base.InputException;

/**
 * An open file of tables: CSV, TSV, {@code .xlsx} or {@code .xls}. Its content decides which, since downloads often
 * have the wrong ending.
 *
 * @param notes what was assumed in order to read it
 */
public record TableFile(List<Sheet> sheets, List<String> notes, Closeable resource) implements AutoCloseable {
    private static final Pattern ENDING = Pattern.compile("(?i)(?<=.)\\.(csv|tsv|tab|txt|dat|xlsx|xlsm|xls)$");
    private static final int ZIP = 0x504B0304;
    private static final int OLE2 = 0xD0CF11E0;

    public static boolean hasTableEnding(Path file) {
        return ENDING.matcher(String.valueOf(file.getFileName())).find();
    }

    /** The file's name without a table's ending. */
    public static String stem(Path file) {
        return ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    }

    public static TableFile open(Path file, ReadOptions options) {
        Limits.requireSize(file, Limits.STREAMED_BYTES);
        try (InputStream in = Files.newInputStream(file)) {
            int magic = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(4), 4)).getInt();
            if (magic == ZIP) {
                return XlsxFile.open(file);
            }
            return magic == OLE2 ? XlsFile.open(file) : TextFile.open(file, options);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    @Override
    public void close() {
        try {
            resource.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
