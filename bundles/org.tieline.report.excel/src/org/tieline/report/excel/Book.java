package org.tieline.report.excel;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JRuntimeException;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Product;
import org.tieline.base.TemporaryFolder;

/** A workbook that is being written. Rows go to temporary files as they are finished, so the heap stays flat. */
final class Book {
    static final int MOST_ROWS = 1_048_576;
    static final int MOST_COLUMNS = 16_384;
    static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_NAME = 31;

    private final SXSSFWorkbook workbook;
    private final Styles styles;
    private final String title;
    private final List<BulkRows> rowFiles = new ArrayList<>();
    /** In lower case, as Excel ignores the case. It keeps "History" for itself. */
    private final Set<String> names = new HashSet<>(Set.of("history"));

    private Book(String title) {
        this.title = title;
        XSSFWorkbook skeleton = new XSSFWorkbook();
        skeleton.getProperties().getCoreProperties().setCreator("Tieline " + Product.VERSION);
        skeleton.getProperties().getCoreProperties().setTitle(title.replaceAll("\\p{Cntrl}", " "));
        this.styles = new Styles(skeleton);
        this.workbook = new SXSSFWorkbook(skeleton, 1) {
            @Override
            protected ZipArchiveOutputStream createArchiveOutputStream(@Nullable OutputStream out) {
                // Digits hardly compress: the default level takes three times as long to save a tenth.
                ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
                zip.setLevel(Deflater.BEST_SPEED);
                return zip;
            }

            @Override
            protected SheetDataWriter createSheetDataWriter() throws IOException {
                BulkRows rows = new BulkRows();
                rowFiles.add(rows);
                return rows;
            }
        };
    }

    Styles styles() {
        return styles;
    }

    /** A name that a sheet may have and no other has, as near to the wanted one as can be. */
    String reserveName(String wanted) {
        // Excel allows a comma, but POI then misreads the sheet's print titles.
        String safe = wanted.replaceAll("[\\p{Cntrl},'\\[\\]*?:/\\\\]", " ")
                .replaceAll(" +", " ")
                .strip();
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " " + copy;
            String stem = safe.isEmpty() ? "Sheet" : safe;
            String name = stem.substring(0, Math.min(stem.length(), LONGEST_NAME - suffix.length()))
                            .replaceFirst("[\\p{Cs} ]+$", "")
                    + suffix;
            if (names.add(name.toLowerCase(Locale.ROOT))) {
                WorkbookUtil.validateSheetName(name);
                return name;
            }
        }
    }

    /** Adds a sheet under a reserved name, with the widths of its columns in characters. */
    Sheet sheet(String name) {
        return workbook.getSheet(name);
    }

    SheetWriter addSheet(String name, List<Integer> widths) {
        SXSSFSheet sheet = workbook.createSheet(name);
        return new SheetWriter(sheet, rowFiles.get(rowFiles.size() - 1), styles, widths, title);
    }

    /**
     * Makes a workbook, has it filled and writes it. Call {@link Poi#prepare} first.
     *
     * @throws IOException if the stream fails
     * @throws InputException if the temporary folder does
     */
    static void write(String title, OutputStream out, Consumer<Book> content) throws IOException {
        Book book = new Book(title);
        WatchedStream watched = new WatchedStream(out);
        boolean nearlyFull = false;
        try (SXSSFWorkbook workbook = book.workbook) {
            try {
                content.accept(book);
                workbook.write(watched);
            } finally {
                // Closing the workbook frees the room.
                nearlyFull = TemporaryFolder.isNearlyFull();
            }
        } catch (IOException | RuntimeException e) {
            if (watched.failure().isPresent()) {
                throw watched.failure().get();
            }
            Optional<IOException> cause = book.temporaryFault(e, nearlyFull);
            if (cause.isPresent()) {
                throw TemporaryFolder.cannotUse(cause.get());
            }
            throw e;
        }
    }

    private Optional<IOException> temporaryFault(Exception fault, boolean nearlyFull) {
        Optional<IOException> seen =
                rowFiles.stream().flatMap(it -> it.failure().stream()).findFirst();
        if (seen.isPresent()) {
            return seen;
        }
        Throwable root = fault;
        while (root.getCause() instanceof Exception cause) {
            root = cause;
        }
        if (root instanceof IOException cause) {
            return Optional.of(cause);
        }
        // POI drops the reason why its draft of the workbook could not be saved.
        return nearlyFull && fault instanceof OpenXML4JRuntimeException
                ? Optional.of(new IOException("it is full"))
                : Optional.empty();
    }
}
