package org.tieline.ui.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ScrollBar;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.edit.table.CellText;
import org.tieline.ui.Ui;

/**
 * A table that works as a spreadsheet does, with ranges of cells. Native tables select whole rows, and stall at the
 * thousands of columns that results have. The workbench's Copy and Select All call the methods of those names.
 */
public class CellGrid extends Canvas {
    private static final int PADDING = 8;
    private static final int SAMPLED_ROWS = 60;
    private static final int LONGEST_TEXT = 44;
    private static final long MOST_COPIED_CELLS = 5_000_000;

    private final int rowHeight;
    private final double charWidth;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private Cells cells = Cells.NONE;
    private List<String> headings = List.of();
    private List<Integer> order = List.of();
    private CellRange range = CellRange.of(0, 0);
    private int sortColumn = -1;
    private boolean descending;
    private int stretchedColumn = -1;
    private String emptyText = "";

    /** It sends {@code SWT.Selection} when the user moves the cursor, and {@code DefaultSelection} to open a cell. */
    public CellGrid(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | SWT.H_SCROLL);
        GC gc = new GC(this);
        rowHeight = gc.getFontMetrics().getHeight() + 8;
        charWidth = gc.stringExtent("0123456789").x / 10.0;
        gc.dispose();
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> updateBars());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        new CellGridInput(this).install();
        Controls.contextMenu(this, this::fillMenu);
    }

    protected void fillMenu(Menu menu) {
        Controls.item(menu, "Copy", cells.rowCount() > 0, this::copy);
        Controls.item(menu, "Copy with Headings", cells.rowCount() > 0, () -> copy(true));
        Controls.item(menu, "Select All", cells.rowCount() > 0, this::selectAll);
    }

    /** Shows another table, from its start. */
    public void show(Cells other) {
        sortColumn = -1;
        range = CellRange.of(0, 0);
        getVerticalBar().setSelection(0);
        getHorizontalBar().setSelection(0);
        update(other, true);
    }

    /** @param sortAgain false to keep rows in their places while their values are edited */
    public void update(Cells other, boolean sortAgain) {
        cells = other;
        headings = other.headings();
        widths.clear();
        if (sortColumn < 0 || sortColumn >= headings.size()) {
            order = List.of();
        } else if (sortAgain || order.size() != cells.rowCount()) {
            order = CellText.order(cells.rowCount(), row -> cells.exact(row, sortColumn), descending);
        }
        range = range.within(cells.rowCount(), headings.size());
        updateBars();
        redraw();
    }

    /** Rising, then falling, then in the table's own order. */
    public void sortBy(int column) {
        boolean again = column == sortColumn;
        sortColumn = again && descending ? -1 : column;
        descending = again && !descending;
        update(cells, true);
    }

    public Cells cells() {
        return cells;
    }

    public CellRange range() {
        return range;
    }

    public int rowHeight() {
        return rowHeight;
    }

    /** This column takes the width that the others leave. */
    public void stretch(int column) {
        stretchedColumn = column;
    }

    public void setEmptyText(String text) {
        emptyText = text;
    }

    /** The row of the cells that is shown at this place. */
    public int sourceRow(int shownRow) {
        return order.isEmpty() ? shownRow : order.get(shownRow);
    }

    public int shownRow(int sourceRow) {
        return order.isEmpty() ? sourceRow : order.indexOf(sourceRow);
    }

    public void select(CellRange wanted) {
        range = wanted.within(cells.rowCount(), headings.size());
        int top = getVerticalBar().getSelection();
        getVerticalBar().setSelection(Math.min(range.row(), Math.max(top, range.row() - visibleRows() + 1)));
        if (range.column() > 0) {
            int skipped = Math.min(getHorizontalBar().getSelection(), range.column() - 1);
            getHorizontalBar().setSelection(Math.max(skipped, firstColumnToShow(range.column()) - 1));
        }
        redraw();
    }

    public void selectAll() {
        range = new CellRange(cells.rowCount(), headings.size(), 0, 0).within(cells.rowCount(), headings.size());
        redraw();
    }

    public void copy() {
        copy(false);
    }

    private void copy(boolean withHeadings) {
        if (cells.rowCount() == 0) {
            return;
        }
        if ((range.bottom() - range.top() + 1L) * (range.right() - range.left() + 1) > MOST_COPIED_CELLS) {
            Ui.error(
                    "Too much to copy",
                    "The clipboard takes up to five million cells. Select fewer, or export the results.");
            return;
        }
        List<List<String>> block = new ArrayList<>();
        if (withHeadings) {
            block.add(headings.subList(range.left(), range.right() + 1));
        }
        IntStream.rangeClosed(range.top(), range.bottom())
                .map(this::sourceRow)
                .forEach(row -> block.add(IntStream.rangeClosed(range.left(), range.right())
                        .mapToObj(column -> cells.exact(row, column))
                        .toList()));
        Clipboard clipboard = new Clipboard(getDisplay());
        clipboard.setContents(new Object[] {CellText.format(block)}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** The row is -1 for the heading. Empty if the column is out of view. */
    public Rectangle boundsOf(int row, int column) {
        int x = 0;
        for (int shown : visibleColumns()) {
            if (shown == column) {
                return new Rectangle(
                        x,
                        row < 0 ? 0 : (row - getVerticalBar().getSelection() + 1) * rowHeight,
                        width(column),
                        rowHeight);
            }
            x += width(shown);
        }
        return new Rectangle(0, 0, 0, 0);
    }

    int rowAt(int y) {
        return y < rowHeight ? -1 : y / rowHeight - 1 + getVerticalBar().getSelection();
    }

    /** Past the last column if there is none. */
    int columnAt(int x) {
        int right = 0;
        for (int column : visibleColumns()) {
            right += width(column);
            if (x < right) {
                return column;
            }
        }
        return visibleColumns().stream().reduce(-1, Math::max) + 1;
    }

    int visibleRows() {
        return Math.max(1, getClientArea().height / rowHeight - 1);
    }

    /** The first column stays while the others scroll. */
    private List<Integer> visibleColumns() {
        List<Integer> columns = new ArrayList<>();
        int x = 0;
        for (int column = 0;
                column < headings.size() && x < getClientArea().width;
                column += column == 0 ? 1 + getHorizontalBar().getSelection() : 1) {
            columns.add(column);
            x += width(column);
        }
        return columns;
    }

    private int firstColumnToShow(int last) {
        int room = getClientArea().width - width(0) - width(last);
        int first = last;
        while (first > 1 && room >= width(first - 1)) {
            room -= width(--first);
        }
        return first;
    }

    private int width(int column) {
        if (column == stretchedColumn) {
            int others = IntStream.range(0, headings.size())
                    .filter(it -> it != column)
                    .map(this::width)
                    .sum();
            return Math.max(100, getClientArea().width - others);
        }
        return widths.computeIfAbsent(column, key -> {
            int stride = 1 + cells.rowCount() / SAMPLED_ROWS;
            int longest = IntStream.iterate(0, row -> row < cells.rowCount(), row -> row + stride)
                    .map(row -> cells.text(row, column).length())
                    .max()
                    .orElse(0);
            return (int) (charWidth
                            * Math.max(
                                    0.9 * headings.get(column).length() + 1,
                                    Math.max(4, Math.min(LONGEST_TEXT, longest + 1))))
                    + 2 * PADDING;
        });
    }

    private void updateBars() {
        int hidden = headings.size() < 2 ? 0 : firstColumnToShow(headings.size() - 1) - 1;
        configure(getVerticalBar(), cells.rowCount(), visibleRows());
        configure(getHorizontalBar(), hidden + 4, 4);
    }

    private static void configure(ScrollBar bar, int count, int page) {
        bar.setValues(Math.min(bar.getSelection(), Math.max(0, count - page)), 0, Math.max(count, page), page, 1, page);
        bar.setVisible(count > page);
    }

    private void paint(GC gc) {
        Theme theme = Controls.theme(this);
        Rectangle area = getClientArea();
        gc.setBackground(Controls.colour(theme.paper()));
        gc.fillRectangle(area);
        int top = getVerticalBar().getSelection();
        int end = Math.min(cells.rowCount(), top + visibleRows() + 1);
        int x = 0;
        for (int column : visibleColumns()) {
            int width = width(column);
            String heading = headings.get(column) + (column != sortColumn ? "" : descending ? " ▾" : " ▴");
            paintCell(
                    gc,
                    new Rectangle(x, 0, width, rowHeight),
                    heading,
                    cells.isNumber(column),
                    theme.shade(0.06),
                    theme.quiet(),
                    theme);
            for (int row = top; row < end; row++) {
                Optional<Ink> alert = cells.alert(sourceRow(row), column, theme);
                Ink paper = alert.map(it -> theme.paper().mixed(it, 0.14)).orElse(theme.paper());
                boolean selected = range.contains(row, column) && (isFocusControl() || range.top() < range.bottom());
                paintCell(
                        gc,
                        new Rectangle(x, (row - top + 1) * rowHeight, width, rowHeight),
                        cells.text(sourceRow(row), column),
                        cells.isNumber(column),
                        selected ? paper.mixed(theme.accent(), 0.16) : paper,
                        alert.orElse(theme.text()),
                        theme);
            }
            x += width;
        }
        if (cells.rowCount() == 0) {
            gc.setForeground(Controls.colour(theme.quiet()));
            gc.drawText(emptyText, PADDING, (headings.isEmpty() ? 0 : rowHeight) + PADDING, true);
        } else if (range.row() >= top && isFocusControl()) {
            Rectangle cursor = boundsOf(range.row(), range.column());
            gc.setForeground(Controls.colour(theme.accent()));
            gc.drawRectangle(cursor.x, cursor.y, cursor.width - 1, cursor.height - 1);
        }
    }

    private void paintCell(GC gc, Rectangle box, String text, boolean number, Ink paper, Ink ink, Theme theme) {
        gc.setBackground(Controls.colour(theme.shade(0.11)));
        gc.fillRectangle(box);
        gc.setBackground(Controls.colour(paper));
        gc.fillRectangle(box.x, box.y, box.width - 1, box.height - 1);
        String shown = text.replace('\n', ' ');
        int room = box.width - PADDING - 2;
        int width = gc.stringExtent(shown).x;
        if (width > room) {
            // A number cut short would read as another.
            shown = number && Character.isDigit(shown.charAt(shown.length() - 1))
                    ? "###"
                    : shown.substring(0, Math.max(0, shown.length() * room / width - 2)) + "…";
            width = gc.stringExtent(shown).x;
        }
        gc.setForeground(Controls.colour(ink));
        gc.drawString(shown, number ? box.x + box.width - PADDING - width : box.x + PADDING, box.y + 4, true);
    }
}
