package org.tieline.series.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** Reads the numbers that a sheet stores as text, and settles their decimal mark or refuses to. */
final class NumberReader {
    private static final int TOP_LINES = 200;

    private final Sheet sheet;
    private final List<Sheet> siblings;
    private final Consumer<String> notes;
    private final char chosen;
    /** By column: the mark that its numbers have had so far, or 0. */
    private char[] marks = new char[0];

    private @Nullable DecimalMarks provenAtTop;
    private @Nullable DecimalMarks proven;
    private IntPredicate numeric = column -> true;

    /** @param siblings other sheets from the same source, which may prove the mark */
    NumberReader(Sheet sheet, List<Sheet> siblings, ReadOptions options, Consumer<String> notes) {
        this.sheet = sheet;
        this.siblings = siblings;
        this.notes = notes;
        this.chosen = options.get(ReadOption.DECIMAL)
                .map(it -> it.equals("point") ? '.' : ',')
                .orElse((char) 0);
    }

    void setNumeric(IntPredicate columns) {
        numeric = columns;
    }

    /** NaN if it is no number. */
    double read(String text, int column, Supplier<Place> place) {
        if (column >= marks.length) {
            marks = Arrays.copyOf(marks, 2 * column + 1);
        }
        char settled = chosen != 0 ? chosen : marks[column];
        double value = settled == 0 ? Double.NaN : NumberText.parse(text, settled);
        if (!Double.isNaN(value)) {
            return value;
        }
        char own = NumberText.markOf(text);
        if (own == 0) {
            return NumberText.parse(text, '.');
        }
        if (settled != 0) {
            throw new InputException(
                    place.get(),
                    Wording.quote(text) + " is not a number with a decimal " + name(settled) + ", as "
                            + (chosen != 0
                                    ? ReadOption.DECIMAL.offer(name(chosen)) + " says"
                                    : "others in its column are")
                            + ". Write them all one way.");
        }
        marks[column] = own == '?' ? settle(text, column, place.get()) : own;
        return NumberText.parse(text, marks[column]);
    }

    private char settle(String text, int column, Place place) {
        // Any later number that disagrees with the top of its column is refused when it is read.
        DecimalMarks top = provenAtTop != null ? provenAtTop : new DecimalMarks(sheet, TOP_LINES);
        provenAtTop = top;
        if (top.inColumn(column).size() == 1) {
            return top.inColumn(column).iterator().next();
        }
        DecimalMarks evidence = proven != null ? proven : new DecimalMarks(sheet);
        proven = evidence;
        Set<Character> found = evidence.inColumn(column);
        if (found.size() == 1) {
            return found.iterator().next();
        }
        found = evidence.inSheet(numeric);
        // Commas between columns go with decimal points, unless the file shows otherwise.
        if (sheet.delimiter() == ',' && !text.contains(",") && !found.contains(',')) {
            return '.';
        }
        boolean borrowed = found.isEmpty();
        for (Sheet sibling : borrowed ? siblings : List.<Sheet>of()) {
            found.addAll(
                    sibling.delimiter() == sheet.delimiter()
                            ? new DecimalMarks(sibling).inSheet(DecimalMarks.likelyNumeric(sibling))
                            : Set.of());
        }
        if (found.size() != 1) {
            throw new InputException(
                    place,
                    Wording.quote(text) + " could be " + Numbers.exact(NumberText.parse(text, '.')) + " or "
                            + Numbers.exact(NumberText.parse(text, ',')) + ". Settle it with "
                            + ReadOption.DECIMAL.offer() + ".");
        }
        char mark = found.iterator().next();
        if (borrowed || text.indexOf(mark) < 0) {
            notes.accept(
                    place + ": " + Wording.quote(text) + " was read as " + Numbers.exact(NumberText.parse(text, mark))
                            + ", since other numbers have a decimal " + name(mark) + ". If that is wrong, give "
                            + ReadOption.DECIMAL.offer(name(mark == '.' ? ',' : '.')) + ".");
        }
        return mark;
    }

    private static String name(char mark) {
        return mark == '.' ? "point" : "comma";
    }
}
