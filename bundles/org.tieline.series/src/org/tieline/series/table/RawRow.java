package org.tieline.series.table;

import java.util.BitSet;
import java.util.List;

/**
 * A row as a file has it. Cells have no spaces at their ends.
 *
 * @param line counted from 1
 * @param typed the cells that a workbook stores as numbers, dates or errors, whose text is Tieline's own
 */
public record RawRow(long line, List<String> cells, BitSet typed) {
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
