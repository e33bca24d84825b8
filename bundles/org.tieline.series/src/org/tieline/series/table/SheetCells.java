package org.tieline.series.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tieline.base.Numbers;

/** Collects the cells of one row of a workbook. */
final class SheetCells {
    /** Stands for a formula that was saved without its value. Like Excel's errors it starts with a hash. */
    static final String NOT_CALCULATED = "#NOT-CALCULATED";

    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int DAYS_TO_1904 = 1462;
    private static final double LAST_DAY = 2_958_465;

    private final List<String> cells = new ArrayList<>();
    private final BitSet typed = new BitSet();

    void text(int column, String text) {
        while (!text.isEmpty() && cells.size() <= column) {
            cells.add("");
        }
        if (!text.isEmpty()) {
            cells.set(column, text);
        }
    }

    void typed(int column, String text) {
        text(column, text);
        typed.set(column);
    }

    /** A date becomes ISO 8601, to the second: as a fraction of a day, 01:00 is stored as 00:59:59.9999. */
    void number(int column, double value, boolean date, boolean from1904) {
        if (!date || value < 0 || value > LAST_DAY - DAYS_TO_1904) {
            typed(column, Numbers.exact(value));
            return;
        }
        long seconds = Math.round(value * 86_400);
        LocalDateTime time = DAY_ZERO.plusSeconds(seconds).plusDays(from1904 ? DAYS_TO_1904 : 0);
        if (seconds <= 86_400) {
            typed(column, seconds == 86_400 ? "24:00" : time.toLocalTime().toString());
        } else {
            typed(column, seconds % 86_400 == 0 ? time.toLocalDate().toString() : time.toString());
        }
    }

    RawRow toRow(long line) {
        return new RawRow(line, cells, typed);
    }
}
