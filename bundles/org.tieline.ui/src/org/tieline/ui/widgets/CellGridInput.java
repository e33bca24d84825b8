package org.tieline.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.tieline.ui.Ui;

/** Moves the cursor of a grid with mouse and keys. */
final class CellGridInput {
    private final CellGrid grid;
    private boolean dragging;

    CellGridInput(CellGrid grid) {
        this.grid = grid;
    }

    void install() {
        grid.addListener(SWT.MouseDown, this::press);
        grid.addListener(SWT.MouseUp, event -> dragging = false);
        grid.addListener(SWT.MouseMove, event -> {
            if (dragging) {
                go(
                        event.y < grid.rowHeight() ? grid.range().row() - 1 : grid.rowAt(event.y),
                        grid.columnAt(event.x),
                        true);
            }
        });
        grid.addListener(SWT.MouseDoubleClick, event -> {
            dragging = false;
            if (grid.rowAt(event.y) >= 0 && isCell(event)) {
                grid.notifyListeners(SWT.DefaultSelection, new Event());
            }
        });
        grid.addListener(SWT.MouseHover, event -> {
            int row = grid.rowAt(event.y);
            grid.setToolTipText(
                    isCell(event)
                            ? Ui.literal(grid.cells().tip(row < 0 ? -1 : grid.sourceRow(row), grid.columnAt(event.x)))
                            : null);
        });
        grid.addListener(SWT.KeyDown, this::key);
        grid.addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_ESCAPE);
        grid.addListener(SWT.FocusIn, event -> grid.redraw());
        grid.addListener(SWT.FocusOut, event -> grid.redraw());
    }

    private boolean isCell(Event event) {
        return grid.rowAt(event.y) < grid.cells().rowCount()
                && grid.columnAt(event.x) < grid.cells().headings().size();
    }

    private void press(Event event) {
        grid.forceFocus();
        int row = grid.rowAt(event.y);
        int column = grid.columnAt(event.x);
        if (!isCell(event)) {
            return;
        }
        if (row < 0) {
            if (event.button == 1) {
                grid.sortBy(column);
            }
        } else if (event.button == 1 || !grid.range().contains(row, column)) {
            go(row, column, (event.stateMask & SWT.SHIFT) != 0);
            dragging = event.button == 1;
        }
    }

    private void key(Event event) {
        int row = grid.range().row();
        int column = grid.range().column();
        int far = Integer.MAX_VALUE / 2;
        int step = (event.stateMask & SWT.MOD1) != 0 ? far : 1;
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> go(row - step, column, extend);
            case SWT.ARROW_DOWN -> go(row + step, column, extend);
            case SWT.ARROW_LEFT -> go(row, column - step, extend);
            case SWT.ARROW_RIGHT -> go(row, column + step, extend);
            case SWT.PAGE_UP -> go(row - grid.visibleRows(), column, extend);
            case SWT.PAGE_DOWN -> go(row + grid.visibleRows(), column, extend);
            case SWT.HOME -> go(step == far ? 0 : row, 0, extend);
            case SWT.END -> go(step == far ? far : row, far, extend);
            case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> {
                if (grid.cells().rowCount() > 0) {
                    grid.notifyListeners(SWT.DefaultSelection, new Event());
                }
            }
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void go(int row, int column, boolean extend) {
        CellRange before = grid.range();
        grid.select(
                extend
                        ? new CellRange(before.anchorRow(), before.anchorColumn(), row, column)
                        : CellRange.of(row, column));
        grid.notifyListeners(SWT.Selection, new Event());
    }
}
