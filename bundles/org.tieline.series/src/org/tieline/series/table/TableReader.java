package org.tieline.series.table;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** Reads a table row by row. Every fault becomes an {@link InputException} with the file and the line. */
public final class TableReader implements AutoCloseable {
    /** Headings are looked for among so many rows. */
    private static final int TOP_ROWS = 100;

    private final Sheet sheet;
    private final NumberReader numbers;
    private final List<RawRow> titles;
    private final RawRow header;
    private final List<String> headings;
    private @Nullable RawRows rows;
    private RawRow row;

    /** Finds the row of headings. */
    @FunctionalInterface
    public interface HeaderRule {
        /** @param top the first rows that are not blank, with the user's mapping applied; at least one */
        Header find(List<List<String>> top);
    }

    /**
     * Where a table starts.
     *
     * @param titleRows how many rows stand above it
     * @param present whether its first row has headings
     */
    public record Header(int titleRows, boolean present) {}

    public TableReader(Sheet sheet, Reading reading, HeaderRule rule) {
        this.sheet = sheet;
        this.numbers = reading.numbersOf(sheet);
        List<RawRow> top = sheet.top(TOP_ROWS);
        if (top.isEmpty()) {
            throw new InputException(sheet.place(), "It is empty. Give it a row of headings, or remove it.");
        }
        Header found = reading.options()
                .get(ReadOption.HEADER_ROW)
                .map(line -> stated(Long.parseLong(line), top))
                .orElseGet(() ->
                        rule.find(top.stream().map(it -> mapped(it, reading)).toList()));
        this.titles = top.subList(0, found.titleRows());
        RawRow first = top.get(found.titleRows());
        int width = top.stream()
                .skip(found.titleRows())
                .mapToInt(it -> it.cells().size())
                .max()
                .orElse(0);
        this.header =
                found.present() ? first : new RawRow(first.line() - 1, Collections.nCopies(width, ""), new BitSet());
        this.headings = header.cells().stream()
                .map(it -> it.isEmpty() ? it : reading.mapped(sheet, it))
                .toList();
        this.row = header;
    }

    private List<String> mapped(RawRow candidate, Reading reading) {
        // A reading of its own, so that rows which are no headings leave no trace.
        Reading trial = new Reading(reading.options());
        return candidate.cells().stream()
                .map(it -> it.isEmpty() ? it : trial.mapped(sheet, it))
                .toList();
    }

    private Header stated(long line, List<RawRow> top) {
        int index = top.stream().map(RawRow::line).toList().indexOf(line);
        if (line > 0 && index < 0) {
            throw new InputException(
                    sheet.place().atLine(line),
                    "There are no headings here. Correct " + ReadOption.HEADER_ROW.offer("N") + ".");
        }
        return new Header(Math.max(0, index), line > 0);
    }

    /** Takes the first of the rows that have the most known headings, by {@link Headings#key}. */
    public static HeaderRule knowing(Collection<String> keys) {
        return top -> {
            List<Long> scores = top.stream()
                    .map(cells -> cells.stream()
                            .map(Headings::key)
                            .filter(keys::contains)
                            .distinct()
                            .count())
                    .toList();
            int best = scores.indexOf(Collections.max(scores));
            // With no known heading, the first row of full width is the likeliest, and its faults the most useful.
            List<Long> widths = top.stream()
                    .map(cells -> cells.stream().filter(it -> !it.isEmpty()).count())
                    .toList();
            int widest = widths.indexOf(Collections.max(widths));
            return new Header(scores.get(best) == 0 || widest < best && scores.get(widest) > 0 ? widest : best, true);
        };
    }

    /** One per column, after the user's mapping. Empty for a column that has none, or is left out. */
    public List<String> headings() {
        return headings;
    }

    /** As the file has them. */
    public List<String> originalHeadings() {
        return header.cells();
    }

    /** Whether the user has asked to leave the column out. */
    public boolean isLeftOut(int column) {
        return !header.text(column).isEmpty() && headings.get(column).isEmpty();
    }

    /** Says which columns are meant to hold numbers. Others, with names such as 1.2, prove no decimal mark. */
    public void setNumeric(IntPredicate columns) {
        numbers.setNumeric(columns);
    }

    /** The rows above the headings. */
    public List<RawRow> titles() {
        return titles;
    }

    /** Moves to the next row that is not blank. After the last, the next call starts again. */
    public boolean next() {
        RawRows open = rows != null ? rows : sheet.rows();
        rows = open;
        for (RawRow next = open.next(); next != null; next = open.next()) {
            if (next.line() > header.line()) {
                row = next;
                return true;
            }
        }
        close();
        return false;
    }

    public RawRow row() {
        return row;
    }

    /** Refuses a row that has a value in a column without a heading, from some column on. */
    public void requireHeadingsFrom(int firstColumn) {
        for (int column = firstColumn; column < row.cells().size(); column++) {
            if (!row.text(column).isEmpty() && header.text(column).isEmpty()) {
                throw new InputException(
                        place(),
                        Wording.quote(row.text(column)) + " stands in column " + (column + 1)
                                + ", which has no heading. Add one, or put text that has the delimiter in double"
                                + " quotes.");
            }
        }
    }

    /** The cell in the current row. Refuses one that holds a spreadsheet's error. */
    public String text(int column) {
        String text = row.text(column);
        if (row.typed().get(column) && text.startsWith("#")) {
            throw new InputException(
                    place(column),
                    text.equals(SheetCells.NOT_CALCULATED)
                            ? "Its formula was saved without a value. Open it in a spreadsheet and save it again."
                            : "The cell holds the error " + Wording.quote(text) + ". Correct its formula.");
        }
        return text;
    }

    /** NaN if the cell is empty or no number. */
    public double numberOrNaN(int column) {
        String text = row.text(column);
        return row.typed().get(column) ? NumberText.parse(text, '.') : numbers.read(text, column, () -> place(column));
    }

    public double number(int column) {
        double value = numberOrNaN(column);
        if (Double.isNaN(value)) {
            throw new InputException(
                    place(column), Wording.quote(text(column)) + " is not a number. Write it as 1234.5.");
        }
        return value;
    }

    /** The current row. */
    public Place place() {
        return sheet.place().atLine(row.line());
    }

    public Place place(int column) {
        String heading = header.text(column);
        return place().in("column " + (heading.isEmpty() ? Integer.toString(column + 1) : Wording.quote(heading)));
    }

    /** Ends this pass over the rows. */
    @Override
    public void close() {
        RawRows open = rows;
        rows = null;
        row = header;
        if (open != null) {
            open.close();
        }
    }
}
