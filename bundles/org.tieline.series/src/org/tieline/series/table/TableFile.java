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
import java.util.Locale;
import java.util.regex.Pattern;
import org.tieline.base.InputException;
import org.tieline.base.Place;

/**
 * An open file of tables: CSV, TSV, {@code .xlsx} or {@code .xls}. Its content decides which, since downloads often
 * have the wrong ending.
 *
 * @param notes what was assumed in order to read it
 */
public record TableFile(List<Sheet> sheets, List<String> notes, Closeable resource) implements AutoCloseable {
    private static final Pattern ENDING = Pattern.compile("(?i)(?<=.)\\.(csv|tsv|tab|txt|dat|epw|xlsx|xlsm|xls)$");
    private static final int ZIP = 0x504B0304;
    private static final int OLE2 = 0xD0CF11E0;

    public static boolean hasTableEnding(Path file) {
        return ENDING.matcher(String.valueOf(file.getFileName())).find();
    }

    /** Whether it is a zip of tables, or the readings of a meter in XML. */
    public static boolean wrapsTables(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Files.isRegularFile(file)
                && (name.endsWith(".zip")
                        ? TableArchive.holdsTables(file)
                        : name.endsWith(".xml") && GreenButtonFile.appearsIn(file));
    }

    /** The file's name without a table's ending. */
    public static String stem(Path file) {
        return ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    }

    public static TableFile open(Path file, ReadOptions options) {
        Limits.requireSize(file, Limits.STREAMED_BYTES);
        try {
            return TableArchive.holdsTables(file)
                    ? TableArchive.open(file, options)
                    : openUnpacked(file, Place.of(file), options);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** @param place what messages call it */
    static TableFile openUnpacked(Path file, Place place, ReadOptions options) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            int magic = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(4), 4)).getInt();
            if (magic == ZIP || magic == OLE2) {
                return magic == ZIP ? XlsxFile.open(file) : XlsFile.open(file);
            }
            return GreenButtonFile.appearsIn(file)
                    ? GreenButtonFile.open(file, place)
                    : TextFile.open(file, place, options);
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
