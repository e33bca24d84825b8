package org.tieline.ui.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.core.CorePackage;
import org.tieline.model.edit.table.ElementTable;
import org.tieline.model.grid.GridPackage;
import org.tieline.ui.editor.EditorPage;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.ChartCanvas;
import org.tieline.ui.widgets.Controls;
import org.tieline.ui.wizards.SeriesWizard;

/** A table for every class of element. */
public final class TablesPage implements EditorPage.Content {
    private final Session session;
    private final List<ElementTable> tables = ElementTable.all();
    private final Composite root;
    private final org.eclipse.swt.widgets.List kinds;
    private final Text filter;
    private final Label complaint;
    private final ElementGrid grid;
    private final ChartCanvas preview;

    public TablesPage(Composite parent, Session session) {
        this.session = session;
        root = Controls.panel(parent, 2, 0);
        kinds = new org.eclipse.swt.widgets.List(root, SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(190, 100).applyTo(kinds);
        Composite right = Controls.panel(root, 1, 4);
        right.setLayoutData(Controls.filling());
        Composite bar = Controls.panel(right, 2, 0);
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter, as by gas or max_mw>100");
        filter.setLayoutData(Controls.across());
        complaint = Controls.tinted(Controls.paragraph(right, "", 1), Theme::error);
        Controls.include(complaint, false);
        ElementTable buses =
                new ElementTable(GridPackage.Literals.GRID__BUSES, GridPackage.Literals.BUS, Optional.empty());
        grid = new ElementGrid(right, session, buses, this::complain);
        grid.setLayoutData(Controls.filling());
        grid.setEmptyText("No rows. Add one, or paste cells from a spreadsheet.");
        preview = new ChartCanvas(right);
        GridDataFactory.fillDefaults().hint(100, 220).exclude(true).applyTo(preview);
        ToolBar tools = Controls.toolBar(bar);
        Controls.tool(tools, "add", "Add", "Add a row (Insert)", this::add);
        Controls.tool(tools, "delete", "Delete", "Delete the selected rows (Ctrl+Delete)", grid::deleteRows);
        kinds.setItems(tables.stream().map(ElementTable::title).toArray(String[]::new));
        kinds.select(tables.indexOf(buses));
        kinds.addListener(SWT.Selection, event -> show(tables.get(Math.max(0, kinds.getSelectionIndex()))));
        filter.addListener(SWT.Modify, event -> grid.setFilter(filter.getText()));
        grid.addListener(SWT.Selection, event -> session.select(grid.selectedRows()));
        session.listen(root, this::showPreview, Session.Topic.SELECTION, Session.Topic.PROBLEMS);
        session.listen(root, this::count, Session.Topic.PROBLEMS);
        count();
    }

    private boolean showsSeries() {
        return grid.table().type() == CorePackage.Literals.SERIES;
    }

    private void add() {
        if (showsSeries()) {
            SeriesWizard.open(session);
        } else {
            grid.addRow();
        }
    }

    private void complain(String text) {
        if (Controls.say(complaint, text)) {
            complaint.getParent().layout();
        }
    }

    private void count() {
        Map<ElementTable, Integer> counts = new HashMap<>();
        session.model().eAllContents().forEachRemaining(it -> counts.merge(ElementTable.of(it), 1, Integer::sum));
        for (int i = 0; i < tables.size(); i++) {
            ElementTable table = tables.get(i);
            int count = counts.getOrDefault(table, 0);
            kinds.setItem(
                    i,
                    (table.isNested() ? "     " : " ")
                            + table.title()
                            + (count == 0 ? "" : "  (" + Readings.number(count, 0) + ")"));
        }
    }

    private void show(ElementTable table) {
        kinds.select(tables.indexOf(table));
        filter.setText("");
        grid.setTable(table);
        complain("");
        Controls.include(preview, showsSeries());
        preview.getParent().layout();
        showPreview();
    }

    private void showPreview() {
        if (showsSeries()) {
            preview.show(SeriesPreview.chartOf(grid.selectedRows(), session), "");
        }
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        grid.forceFocus();
    }

    @Override
    public void find() {
        filter.setFocus();
    }

    @Override
    public boolean reveal(EObject object) {
        if (object.eContainer() == null || !tables.contains(ElementTable.of(object))) {
            return false;
        }
        show(ElementTable.of(object));
        grid.reveal(object);
        return true;
    }
}
