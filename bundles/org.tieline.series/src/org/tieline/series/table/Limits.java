package org.tieline.series.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** The most that Tieline reads. Each limit is far above real use, and keeps a broken file from using up the machine. */
public final class Limits {
    /** A text table, which is read as a stream. */
    public static final long STREAMED_BYTES = 4L << 30;
    /** A file that is read into memory: a model, a case, a network, an .xls workbook. */
    public static final long LOADED_BYTES = 512L << 20;

    public static final long UNPACKED_BYTES = 2L << 30;
    public static final int PACKED_FILES = 10_000;
    public static final int ROWS = 30_000_000;
    public static final int COLUMNS = 100_000;
    public static final int CELL_CHARACTERS = 1 << 20;
    public static final long SERIES_VALUES = 250_000_000;
    public static final int NESTING = 100;

    private Limits() {}

    public static void requireSize(Path file, long mostBytes) {
        try {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw new InputException(Place.of(file), "This is not a file. Name one.");
            }
            if (Files.size(file) > mostBytes) {
                throw exceeded(Place.of(file), "It has " + megabytes(Files.size(file)), megabytes(mostBytes));
            }
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** Goes by what the archive declares. {@link #open} holds each entry to that. */
    public static void requireUnpackedSize(ZipFile zip, Place place) {
        if (zip.size() > PACKED_FILES) {
            throw exceeded(place, "It holds " + Wording.count(zip.size(), "file"), Wording.count(PACKED_FILES, "file"));
        }
        double bytes;
        try {
            bytes = zip.stream().mapToDouble(ZipEntry::getSize).sum();
        } catch (IllegalArgumentException undecodable) {
            throw new InputException(place, "Its list of files is damaged. Get it again, or save it again.");
        }
        if (bytes > UNPACKED_BYTES) {
            throw exceeded(place, "It unpacks to " + megabytes((long) bytes), megabytes(UNPACKED_BYTES));
        }
    }

    /** A stream that fails once it yields more than the entry declares, or at its end if the checksum is wrong. */
    public static InputStream open(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long left = entry.getSize();

            @Override
            public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                left -= Math.max(0, count);
                if (left < 0 || count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(entry.getName() + " is not what the archive declares");
                }
                return count;
            }
        };
    }

    public static InputException exceeded(Place place, String found, String limit) {
        return new InputException(
                place, found + ", and the limit is " + limit + ". Split it, or check that it is the right file.");
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%,d MB", bytes >> 20);
    }
}
