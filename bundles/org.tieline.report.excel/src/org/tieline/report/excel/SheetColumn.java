package org.tieline.report.excel;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.io.tables.InputTable;
import org.tieline.study.result.Column;

/**
 * A column as a sheet shows it.
 *
 * @param format Excel's number format
 * @param numeric whether it is set to the right
 * @param width in characters
 * @param source the result's column, which formulas and charts may refer to
 */
record SheetColumn(
        String heading,
        String format,
        boolean numeric,
        int width,
        InputTable.Cells cells,
        @Nullable Column source) {
    private static final int SAMPLED_ROWS = 400;
    private static final int WIDEST = 60;
    private static final int MARGIN = 4;

    /** Rows spread over the table, and its last. Looking at all would compute a large table twice. */
    static IntStream sample(int rowCount) {
        return rowCount <= SAMPLED_ROWS
                ? IntStream.range(0, rowCount)
                : IntStream.range(0, SAMPLED_ROWS).map(i -> (int) ((rowCount - 1L) * i / (SAMPLED_ROWS - 1)));
    }

    /** Values as the user gave them, with all their digits. */
    static SheetColumn plain(String heading, int rowCount, InputTable.Cells cells, @Nullable Column source) {
        boolean numeric = false;
        int longest = 0;
        for (int row : sample(rowCount).toArray()) {
            Object value = cells.get(row);
            numeric |= value instanceof Number;
            longest = Math.max(
                    longest,
                    value == null ? 0 : Math.min(value.toString().length(), value instanceof Number ? 11 : WIDEST));
        }
        boolean text = !numeric && longest < WIDEST;
        return new SheetColumn(
                heading, text ? Styles.TEXT : Styles.GENERAL, numeric, width(heading, longest), cells, source);
    }

    static SheetColumn numbers(String heading, Column.OfNumber column, NumberFormat format) {
        return new SheetColumn(heading, format.code(), true, width(heading, format.width()), column::get, column);
    }

    /** The clock time, and beside it the offset if that changes, as it does where an hour repeats. */
    static List<SheetColumn> times(
            String heading,
            String offsetHeading,
            int rowCount,
            IntFunction<ZonedDateTime> times,
            @Nullable Column source) {
        boolean seconds = sample(rowCount).anyMatch(row -> times.apply(row).getSecond() != 0);
        String format = seconds ? "yyyy\\-mm\\-dd\\ hh:mm:ss" : "yyyy\\-mm\\-dd\\ hh:mm";
        SheetColumn clock =
                new SheetColumn(heading, format, false, width(heading, seconds ? 19 : 16), times::apply, source);
        boolean unclear = IntStream.range(0, rowCount).anyMatch(row -> {
            ZonedDateTime time = times.apply(row);
            return !time.getOffset().equals(times.apply(0).getOffset())
                    || !time.withEarlierOffsetAtOverlap().equals(time.withLaterOffsetAtOverlap());
        });
        return unclear
                ? List.of(clock, plain(offsetHeading, rowCount, row -> offset(times.apply(row)), null))
                : List.of(clock);
    }

    private static String offset(ZonedDateTime time) {
        return time.getOffset().getId().replace("Z", "+00:00");
    }

    /** A heading may wrap to three lines, but not within a word. */
    private static int width(String heading, int longestCell) {
        int longestWord =
                Stream.of(heading.split(" ")).mapToInt(String::length).max().orElse(0);
        return Math.min(
                WIDEST, MARGIN + Math.max(Math.max(longestCell, 6), Math.max(longestWord + 1, heading.length() / 2)));
    }

    SheetColumn withWidth(int other) {
        return new SheetColumn(heading, format, numeric, other, cells, source);
    }

    /** Whether its cells are the very ones of a result's column. Names would not do, as they repeat across tables. */
    boolean shows(Column other) {
        return source instanceof Column.OfNumber own && other instanceof Column.OfNumber theirs
                ? own.cells() == theirs.cells()
                : other.equals(source);
    }
}
