package org.tieline.ui.tables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.edit.table.CellText;
import org.tieline.model.edit.table.ElementColumn;
import org.tieline.model.edit.table.ElementTable;
import org.tieline.model.edit.table.TableEdit;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Metamodel;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.widgets.CellRange;
import org.tieline.ui.widgets.Choices;
import org.tieline.ui.widgets.Controls;
import org.tieline.ui.widgets.InPlaceText;

/** A table of elements that can be edited. What is typed goes into all selected cells. */
public final class ElementGrid extends CellGrid {
    private final Session session;
    private final Consumer<String> complain;
    private ElementTable table;
    private ElementCells shown;
    private String filter = "";
    private Optional<InPlaceText> typing = Optional.empty();

    /** @param complain hears why an edit was refused, and empty text when one is taken */
    public ElementGrid(Composite parent, Session session, ElementTable table, Consumer<String> complain) {
        super(parent);
        this.session = session;
        this.complain = complain;
        this.table = table;
        this.shown = read();
        show(shown);
        addListener(SWT.DefaultSelection, event -> open());
        addListener(SWT.KeyDown, this::key);
        getVerticalBar().addListener(SWT.Selection, event -> typing.ifPresent(InPlaceText::commit));
        getHorizontalBar().addListener(SWT.Selection, event -> typing.ifPresent(InPlaceText::commit));
        session.listen(this, this::refresh, Session.Topic.MODEL);
        session.listen(this, this::redraw, Session.Topic.PROBLEMS);
        session.listen(this, () -> typing.ifPresent(InPlaceText::commit), Session.Topic.COMMIT);
    }

    public ElementTable table() {
        return table;
    }

    public void setTable(ElementTable other) {
        typing.ifPresent(InPlaceText::commit);
        table = other;
        shown = read();
        show(shown);
    }

    public void setFilter(String text) {
        filter = text;
        refresh();
    }

    private ElementCells read() {
        return new ElementCells(session, table.filter(table.rows(session.model()), filter), table.columns());
    }

    private void refresh() {
        List<EObject> before = shown.rows();
        shown = read();
        update(shown, !before.equals(shown.rows()));
    }

    public List<EObject> selectedRows() {
        return rowsBetween(range().top(), range().bottom() + 1);
    }

    private List<EObject> rowsBetween(int first, int end) {
        return IntStream.range(first, Math.min(end, shown.rowCount()))
                .mapToObj(it -> shown.rows().get(sourceRow(it)))
                .toList();
    }

    /** Puts the cursor on the row, at its first problem. */
    public void reveal(EObject row) {
        int index = shown.rows().indexOf(row);
        if (index >= 0) {
            select(CellRange.of(
                    shownRow(index),
                    session.inspector().problemsOf(row).stream()
                            .findFirst()
                            .map(shown::columnOf)
                            .orElse(0)));
        }
    }

    /** In a nested table the row goes to the owner of the row at the cursor. */
    public void addRow() {
        List<EObject> owners = Stream.concat(
                        selectedRows().stream().map(EObject::eContainer), table.owners(session.model()).stream())
                .toList();
        Optional<EObject> owner = owners.stream()
                .filter(it -> table.containment().isMany() || !it.eIsSet(table.containment()))
                .findFirst();
        if (owner.isEmpty()) {
            complain.accept("There is no " + Metamodel.noun(table.containment().getEContainingClass())
                    + " that could take the row. Add one first.");
            return;
        }
        Edit edit = ModelEdits.add(owner.get(), table.containment(), table.type());
        session.execute(edit);
        edit.created().forEach(this::reveal);
        forceFocus();
    }

    public void deleteRows() {
        session.delete(selectedRows());
    }

    @Override
    protected void fillMenu(Menu menu) {
        super.fillMenu(menu);
        boolean any = shown.rowCount() > 0;
        Controls.item(menu, "Paste", true, this::paste);
        Controls.item(menu, "Paste as New Rows", true, () -> paste(List.of(), 0));
        Controls.item(menu, "Fill Down", range().top() < range().bottom(), this::fillDown);
        new MenuItem(menu, SWT.SEPARATOR);
        Controls.item(menu, "Add Row", true, this::addRow);
        Controls.item(menu, "Delete Rows", any, this::deleteRows);
    }

    public void cut() {
        copy();
        fill("");
    }

    public void paste() {
        paste(rowsBetween(range().top(), shown.rowCount()), range().left());
    }

    private void paste(List<EObject> rows, int column) {
        Clipboard clipboard = new Clipboard(getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String text && !text.isEmpty()) {
            attempt(() -> {
                List<List<String>> block = CellText.parse(text);
                boolean single = block.size() == 1 && block.get(0).size() == 1 && !rows.isEmpty();
                return single
                        ? filling(range(), selectedRows(), it -> block.get(0).get(0))
                        : new TableEdit(session.model(), table).paste(rows, column, block);
            });
        }
    }

    private void fillDown() {
        attempt(() -> filling(range(), selectedRows(), column -> shown.text(sourceRow(range().top()), column)));
    }

    private void fill(String text) {
        if (shown.rowCount() > 0) {
            attempt(() -> filling(range(), selectedRows(), column -> text));
        }
    }

    private Edit filling(CellRange cells, List<EObject> rows, IntFunction<String> texts) {
        List<String> line = IntStream.rangeClosed(cells.left(), cells.right())
                .mapToObj(texts)
                .toList();
        return new TableEdit(session.model(), table)
                .write(
                        rows,
                        shown.columns().subList(cells.left(), cells.right() + 1),
                        Collections.nCopies(rows.size(), line));
    }

    private boolean attempt(Supplier<Edit> edit) {
        try {
            session.execute(edit.get());
            complain.accept("");
            return true;
        } catch (BadValueException e) {
            complain.accept(e.getMessage() + " Nothing was changed.");
            return false;
        }
    }

    private void key(Event event) {
        boolean command = (event.stateMask & SWT.MOD1) != 0 && (event.stateMask & SWT.ALT) == 0;
        if (event.keyCode == SWT.INSERT) {
            addRow();
        } else if (shown.rowCount() == 0) {
            return;
        } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            if (command) {
                deleteRows();
            } else {
                fill("");
            }
        } else if (command && event.keyCode == 'd') {
            fillDown();
        } else if (!command && !Character.isISOControl(event.character)) {
            type(String.valueOf(event.character), false);
        }
    }

    private void open() {
        ElementColumn column = shown.columns().get(range().column());
        String current = shown.text(sourceRow(range().row()), range().column());
        Optional<Property> property =
                column instanceof ElementColumn.Value value ? Optional.of(value.property()) : Optional.empty();
        if (property.filter(Property::isSwitch).isPresent()) {
            fill(Boolean.toString(!Boolean.parseBoolean(current)));
        } else if (property.filter(it -> !it.hasChoices() || it.takesSeries()).isPresent()) {
            type(current, true);
        } else {
            Rectangle cell = boundsOf(range().row(), range().column());
            Choices.offer(
                    this,
                    new Point(cell.x, cell.y + cell.height),
                    column.choices(session.model()),
                    current,
                    property.filter(it -> it.feature().isMany()).isPresent(),
                    this::fill);
        }
    }

    private void type(String start, boolean selected) {
        select(range());
        CellRange cells = range();
        List<EObject> rows = selectedRows();
        typing = Optional.of(new InPlaceText(
                this, boundsOf(cells.row(), cells.column()), start, selected, (text, key) -> {
                    boolean unchanged =
                            selected && text.equals(start) && cells.equals(CellRange.of(cells.row(), cells.column()));
                    boolean taken = unchanged
                            || !rows.stream().allMatch(session::contains)
                            || attempt(() -> filling(cells, rows, column -> text));
                    if (taken && key != SWT.TRAVERSE_NONE) {
                        int across = key == SWT.TRAVERSE_TAB_NEXT ? 1 : key == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
                        select(CellRange.of(cells.row() + (across == 0 ? 1 : 0), cells.column() + across));
                        notifyListeners(SWT.Selection, new Event());
                    }
                    return taken;
                }));
    }
}
