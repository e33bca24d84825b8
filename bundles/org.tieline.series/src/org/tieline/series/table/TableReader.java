package org.tieline.series.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** Reads a table row by row. Every fault becomes an {@link InputException} with the file and the line. */
public final class TableReader implements AutoCloseable {
    private final Path file;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private List<String> headings = List.of();
    private List<String> cells = List.of();
    private long line;

    private TableReader(Path file, CsvReader<CsvRecord> csv) {
        this.file = file;
        this.csv = csv;
        this.records = csv.iterator();
    }

    /** Opens a comma-separated UTF-8 file whose first row holds the headings. */
    public static TableReader open(Path file) {
        TableReader table;
        try {
            table = new TableReader(
                    file,
                    CsvReader.builder()
                            .allowExtraFields(true)
                            .allowMissingFields(true)
                            .ofCsvRecord(Files.newBufferedReader(file)));
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
        try {
            table.readHeadings();
            return table;
        } catch (InputException e) {
            table.close();
            throw e;
        }
    }

    private void readHeadings() {
        if (!advance()) {
            throw new InputException(place(), "The file is empty. Give it a row of headings, or remove it.");
        }
        headings = cells;
        if (headings.size() == 1 && headings.get(0).matches(".*[;\t].*")) {
            throw new InputException(place(), "The columns are not separated by commas. Save the file with commas.");
        }
        Set<String> seen = new HashSet<>();
        for (String heading : headings) {
            if (!heading.isEmpty() && !seen.add(heading)) {
                throw new InputException(
                        place(), "Two columns are headed " + Wording.quote(heading) + ". Rename or remove one.");
            }
        }
    }

    /** One per column. A column whose heading is empty has no values either. */
    public List<String> headings() {
        return headings;
    }

    /** Moves to the next row that is not blank. */
    public boolean next() {
        if (!advance()) {
            return false;
        }
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()
                    && (column >= headings.size() || headings.get(column).isEmpty())) {
                throw new InputException(
                        place(),
                        Wording.quote(cells.get(column)) + " stands in column " + (column + 1)
                                + ", which has no heading. Add one, or put text that has a comma in double quotes.");
            }
        }
        return true;
    }

    private boolean advance() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                cells = record.getFields().stream().map(TableReader::clean).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw new InputException(Place.of(file), "This is not UTF-8 text. Save it as CSV in UTF-8.");
            }
            throw InputException.cannotRead(file, e.getCause());
        } catch (CsvParseException e) {
            throw new InputException(
                    Place.of(file).atLine(line + 1), "This is not a CSV row. Check that each double quote is closed.");
        }
    }

    private static String clean(String cell) {
        String text = cell.startsWith("\uFEFF") ? cell.substring(1) : cell;
        return SpreadsheetText.unguard(text.strip());
    }

    /** The cell in the current row, without surrounding spaces. */
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public double number(int column) {
        return Numbers.parse(text(column))
                .orElseThrow(() -> new InputException(
                        place(column), Wording.quote(text(column)) + " is not a number. Write it as 1234.5."));
    }

    /** The current row. */
    public Place place() {
        return Place.of(file).atLine(line);
    }

    public Place place(int column) {
        return place().in("column " + Wording.quote(headings.get(column)));
    }

    @Override
    public void close() {
        try {
            csv.close();
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }
}
