package org.tieline.io.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.table.Headings;
import org.tieline.series.table.Reading;
import org.tieline.series.table.Sheet;
import org.tieline.series.table.TableFile;

/** The tables of a folder or a workbook, each under the name that it is read by. */
final class TableSet implements AutoCloseable {
    private static final Pattern SERIES = Pattern.compile("(time_?)?series(?!_list$)(_.+)?");

    /**
     * One table of the input.
     *
     * @param label the name of its file, without the ending, or of its sheet
     * @param target the table that it is read as; empty if it is not read
     */
    record Entry(String label, String target, Sheet sheet) {}

    private final List<TableFile> files = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private final Map<String, String> nearMisses = new TreeMap<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> known = TableSchema.names();
    private final Reading reading;

    /** @param all whether to open the files of a folder that hold no known table too, for a preview */
    TableSet(Path input, Reading reading, boolean all) {
        this.reading = reading;
        try {
            if (Files.isDirectory(input)) {
                tableFilesIn(input).forEach(file -> addFile(file, all));
            } else {
                open(input).forEach(sheet -> add(sheet.name(), sheet));
            }
            requireRenamingsUsed();
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    /** Without hidden files, and the lock files of an open spreadsheet. */
    static List<Path> tableFilesIn(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(it -> TableFile.hasTableEnding(it)
                            && Files.isRegularFile(it)
                            && !TableFile.stem(it).matches("(\\.|~\\$).*"))
                    .sorted(Comparator.comparing((Path it) -> TableFile.stem(it).length())
                            .thenComparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }

    private void addFile(Path file, boolean all) {
        String label = TableFile.stem(file);
        if (target(label).isEmpty() && !all) {
            labels.add(label);
            skip(label, String.valueOf(file.getFileName()));
            return;
        }
        List<Sheet> sheets = open(file);
        List<Sheet> filled = sheets.size() == 1
                ? sheets
                : sheets.stream().filter(it -> !it.top(1).isEmpty()).toList();
        if (filled.size() != 1 && !target(label).isEmpty()) {
            throw new InputException(
                    Place.of(file),
                    "It has " + Wording.count(filled.size(), "sheet")
                            + " with content. In a folder each file holds one table; or import this workbook by"
                            + " itself.");
        }
        filled.stream().limit(1).forEach(sheet -> add(label, sheet));
    }

    private List<Sheet> open(Path file) {
        TableFile opened = reading.open(file);
        files.add(opened);
        paths.add(file);
        return opened.sheets();
    }

    private void add(String label, Sheet sheet) {
        String target = target(label);
        labels.add(label);
        for (Entry twin : entries) {
            if (!target.isEmpty() && !isSeries(target) && twin.target().equals(target)) {
                throw new InputException(
                        sheet.place(),
                        "It names the same table as " + twin.sheet().place() + ". Remove one of them.");
            }
        }
        entries.add(new Entry(label, target, sheet));
        if (target.isEmpty() && !sheet.top(1).isEmpty()) {
            skip(label, "The sheet " + Wording.quote(label));
        }
    }

    private void skip(String label, String described) {
        if (!reading.options().tableName(label).isEmpty()) {
            unread.add(described + " is not a table of a model, and was not read. "
                    + Wording.suggest(Headings.key(label), known));
            known.stream()
                    .filter(name -> singular(name).equals(singular(Headings.key(label))))
                    .forEach(name -> nearMisses.put(name, label));
        }
    }

    private String target(String label) {
        String key = Headings.key(reading.options().tableName(label));
        return known.contains(key) || isSeries(key) ? key : "";
    }

    private void requireRenamingsUsed() {
        new TreeMap<>(reading.options().tables()).forEach((label, target) -> {
            if (labels.stream().noneMatch(it -> it.strip().equalsIgnoreCase(label.strip()))) {
                throw new InputException(
                        Place.of("--table"),
                        "No file or sheet is named " + Wording.quote(label) + ". " + Wording.suggest(label, labels));
            }
            if (!target.isEmpty() && target(label).isEmpty()) {
                throw new InputException(
                        Place.of("--table"),
                        "A model has no table " + Wording.quote(target) + ". " + Wording.suggest(target, known));
            }
        });
    }

    static boolean isSeries(String key) {
        return SERIES.matcher(key).matches();
    }

    List<Entry> entries() {
        return entries;
    }

    Optional<Sheet> sheet(String target) {
        return entries.stream()
                .filter(it -> it.target().equals(target))
                .map(Entry::sheet)
                .findFirst();
    }

    /** Whether these are the tables of a model, as against series alone. */
    boolean hasGrid() {
        return sheet("buses").isPresent()
                || TableSchema.all().stream()
                        .anyMatch(it -> it.gridlessStudy().isPresent()
                                && sheet(it.name()).isPresent());
    }

    List<Path> paths() {
        return paths;
    }

    private static String singular(String name) {
        return name.replaceFirst("(?<=s)es$|(?<!u)s$", "");
    }

    /** A run without the table that was plainly meant would give a wrong answer with no more than a note. */
    void requireNoNearMiss(Path input) {
        nearMisses.forEach((name, label) -> {
            if (sheet(name).isEmpty()) {
                throw new InputException(
                        Place.of(input).in(label),
                        "This is nearly the name of the table " + Wording.quote(name) + ". Rename it, or give --table "
                                + Wording.quote(label + "=" + name) + "; with nothing after the = it is left out.");
            }
        });
    }

    /** A sentence for each table that is not read. */
    List<String> unread() {
        return unread;
    }

    @Override
    public void close() {
        files.forEach(TableFile::close);
    }
}
