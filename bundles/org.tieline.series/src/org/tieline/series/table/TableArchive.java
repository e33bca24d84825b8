package org.tieline.series.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.FileTrees;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.TemporaryFolder;
import org.tieline.base.Wording;

/**
 * A zip of tables, as operators deliver them. Files with the same headings, such as one for each day, are one table.
 */
final class TableArchive {

    private static final Pattern TABLE = Pattern.compile("(?i)(.*[/\\\\])?+[^.~].*\\.(csv|tsv|epw|xlsx|xlsm|xls)");

    private static final Pattern DIGITS_FIRST = Pattern.compile("\\W*\\d");
    private static final int MOST_HEAD_ROWS = 12;

    private final Path file;
    private final ReadOptions options;
    private final Path folder = TemporaryFolder.newFolder();
    private final List<TableFile> opened = new ArrayList<>();
    private long bytesLeft = Limits.UNPACKED_BYTES;

    private TableArchive(Path file, ReadOptions options) throws IOException {
        this.file = file;
        this.options = options;
    }

    private static boolean endsIn(ZipEntry entry, String ending) {
        return entry.getName().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Workbooks and CGMES networks are zips too, but of XML. */
    static boolean holdsTables(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            boolean found = false;
            for (ZipEntry entry : zip.stream()
                    .limit(Limits.PACKED_FILES)
                    .map(ZipEntry.class::cast)
                    .toList()) {
                if (endsIn(entry, ".xml")) {
                    return false;
                }
                found = found
                        || TABLE.matcher(endsIn(entry, ".zip") ? firstName(zip, entry) : entry.getName())
                                .matches();
            }
            return found;
        } catch (IOException | IllegalArgumentException broken) {
            return false;
        }
    }

    private static String firstName(ZipFile zip, ZipEntry inner) throws IOException {
        try (ZipInputStream in = new ZipInputStream(zip.getInputStream(inner), StandardCharsets.ISO_8859_1)) {
            ZipEntry first = in.getNextEntry();
            return first == null ? "" : first.getName();
        }
    }

    static TableFile open(Path file, ReadOptions options) throws IOException {
        TableArchive archive = new TableArchive(file, options);
        try {
            archive.unpack();
            return archive.joined();
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            archive.close();
            throw new InputException(Place.of(file), "This is not a whole zip archive. Get it again.");
        } catch (IOException | InputException e) {
            archive.close();
            throw e;
        }
    }

    private void unpack() throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Limits.requireUnpackedSize(zip, Place.of(file));
            for (ZipEntry entry : zip.stream()
                    .map(ZipEntry.class::cast)
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList()) {
                try (InputStream in = Limits.open(zip, entry)) {
                    if (endsIn(entry, ".zip")) {
                        unpackInner(in);
                    } else if (TABLE.matcher(entry.getName()).matches()) {
                        add(entry, in);
                    }
                }
            }
        }
    }

    private void unpackInner(InputStream in) throws IOException {
        try (ZipInputStream inner = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
                if (TABLE.matcher(entry.getName()).matches()) {
                    add(entry, inner);
                } else {
                    copy(inner, OutputStream.nullOutputStream());
                }
            }
        }
    }

    /** The copy has a name of our own, so that no entry can name a path. */
    private void add(ZipEntry entry, InputStream in) throws IOException {
        if (opened.size() >= Limits.PACKED_FILES) {
            throw Limits.exceeded(
                    Place.of(file), "It holds too many files", Wording.count(Limits.PACKED_FILES, "file"));
        }
        String name = entry.getName().replaceFirst(".*[/\\\\]", "").replaceAll("[^\\w .()-]", "_");
        Path copy = Files.createDirectory(folder.resolve(Integer.toString(opened.size())))
                .resolve(name.substring(Math.max(0, name.length() - 200)));
        try (OutputStream out = Files.newOutputStream(copy)) {
            copy(in, out);
        }
        opened.add(TableFile.openUnpacked(copy, Place.of(file + "/" + name), options));
    }

    private void copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            bytesLeft -= count;
            if (bytesLeft < 0) {
                throw Limits.exceeded(Place.of(file), "It unpacks to too much", (Limits.UNPACKED_BYTES >> 20) + " MB");
            }
            out.write(buffer, 0, count);
        }
    }

    private TableFile joined() {
        List<Sheet> sheets = opened.stream().flatMap(it -> it.sheets().stream()).toList();
        List<String> notes = new ArrayList<>(
                opened.stream().flatMap(it -> it.notes().stream()).toList());
        boolean apart =
                opened.size() == 1 || sheets.stream().anyMatch(it -> it.name().equalsIgnoreCase("buses"));
        Map<Object, List<Sheet>> alike = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            List<List<String>> head = head(sheet);
            List<String> first = head.isEmpty() ? List.of() : head.get(0);
            boolean headed = first.size() > 1 && first.stream().noneMatch(String::isEmpty);
            alike.computeIfAbsent(headed && !apart ? head : sheet, it -> new ArrayList<>())
                    .add(sheet);
        }
        alike.values().stream()
                .filter(it -> it.size() > 1)
                .forEach(it -> notes.add(file.getFileName()
                        + ": These have the same headings, and were read as one table, with its lines counted through: "
                        + Wording.list(it.stream().map(Sheet::name).toList()) + "."));
        return new TableFile(
                alike.values().stream()
                        .map(it -> it.size() == 1
                                ? it.get(0)
                                : new Sheet(
                                        it.get(0).name(),
                                        Place.of(file),
                                        it.get(0).delimiter(),
                                        () -> new Chain(it)))
                        .toList(),
                notes,
                this::close);
    }

    /**
     * The rows down to the last of words alone. Those about a site or with units must be alike too, as they set the
     * reading.
     */
    private static List<List<String>> head(Sheet sheet) {
        List<List<String>> top =
                sheet.top(MOST_HEAD_ROWS).stream().map(RawRow::cells).toList();
        int count = Math.min(1, top.size());
        for (int at = 1; at < top.size() - 1; at++) {
            boolean words = top.get(at).stream()
                    .noneMatch(it -> DIGITS_FIRST.matcher(it).lookingAt());
            count = words ? at + 1 : count;
        }
        return top.subList(0, count);
    }

    private void close() {
        opened.forEach(TableFile::close);
        FileTrees.discard(folder);
    }

    /** The rows of one sheet after another, with the headings of the first alone. */
    private static final class Chain implements RawRows {

        private final Iterator<Sheet> sheets;
        private final int headRows;
        private RawRows rows;
        private long line;
        private long linesBefore;

        Chain(List<Sheet> all) {
            sheets = all.iterator();
            headRows = head(all.get(0)).size();
            rows = sheets.next().rows();
        }

        @Override
        public @Nullable RawRow next() {
            RawRow row = rows.next();
            while (row == null && sheets.hasNext()) {
                rows.close();
                rows = sheets.next().rows();
                linesBefore = line;
                for (int skipped = 0; skipped < headRows; skipped++) {
                    rows.next();
                }
                row = rows.next();
            }
            if (row == null) {
                return null;
            }
            line = linesBefore + row.line();
            return new RawRow(line, row.cells(), row.typed());
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
