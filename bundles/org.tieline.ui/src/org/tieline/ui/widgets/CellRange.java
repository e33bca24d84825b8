package org.tieline.ui.widgets;

/** The selected cells: a rectangle from the anchor to the cursor. */
public record CellRange(int anchorRow, int anchorColumn, int row, int column) {
    public static CellRange of(int row, int column) {
        return new CellRange(row, column, row, column);
    }

    public int top() {
        return Math.min(anchorRow, row);
    }

    public int bottom() {
        return Math.max(anchorRow, row);
    }

    public int left() {
        return Math.min(anchorColumn, column);
    }

    public int right() {
        return Math.max(anchorColumn, column);
    }

    public boolean contains(int otherRow, int otherColumn) {
        return otherRow >= top() && otherRow <= bottom() && otherColumn >= left() && otherColumn <= right();
    }

    CellRange within(int rows, int columns) {
        return new CellRange(
                clamp(anchorRow, rows), clamp(anchorColumn, columns), clamp(row, rows), clamp(column, columns));
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}
