package org.tieline.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.tieline.base.Wording;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.edit.table.ElementTable;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.validation.Problem;
import org.tieline.study.result.Chart;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.tables.ElementGrid;
import org.tieline.ui.tables.SeriesPreview;
import org.tieline.ui.widgets.ChartCanvas;
import org.tieline.ui.widgets.Controls;

/** A form for one object, or for several of one class at once. It knows classes only through the metamodel. */
public final class ObjectForm extends ScrolledComposite {
    private static final int MOST_LIST_ROWS = 8;

    private final Session session;
    private final boolean withHelp;
    private final Composite body;
    private final Label title;
    private final Label about;
    private final Label problems;
    private final Composite fields;
    private final ChartCanvas preview;
    private final Composite lists;
    private final Runnable reflow;
    private final List<PropertyRow> rows = new ArrayList<>();
    private final List<ElementGrid> grids = new ArrayList<>();
    private List<EObject> objects = List.of();
    private Optional<EClass> builtFor = Optional.empty();

    /** @param withHelp whether help stands under each field, as against in its tooltip alone */
    public ObjectForm(Composite parent, Session session, boolean withHelp) {
        super(parent, SWT.V_SCROLL);
        this.session = session;
        this.withHelp = withHelp;
        body = Controls.panel(this, 1, withHelp ? 14 : 8);
        title = Controls.bold(Controls.paragraph(body, "", 1), withHelp ? 3 : 1);
        about = Controls.tinted(Controls.paragraph(body, "", 1), Theme::quiet);
        problems = Controls.tinted(Controls.paragraph(body, "", 1), Theme::error);
        fields = Controls.panel(body, 3, 1);
        preview = new ChartCanvas(body);
        GridDataFactory.fillDefaults().hint(100, 150).applyTo(preview);
        lists = Controls.panel(body, 2, 1);
        reflow = Controls.scrollDown(this, body);
        session.listen(this, () -> refresh(false), Session.Topic.MODEL, Session.Topic.PROBLEMS);
    }

    /** Of objects of different classes, it shows what their nearest common class has. */
    public void show(List<EObject> others) {
        if (others.equals(objects)) {
            return;
        }
        rows.forEach(it -> it.show(List.of()));
        objects = others;
        EClass first = others.get(0).eClass();
        List<EClass> lineage = new ArrayList<>(first.getEAllSuperTypes());
        lineage.add(first);
        Optional<EClass> common = lineage.stream()
                .filter(type -> others.stream().allMatch(type::isInstance))
                .reduce((general, special) -> special);
        if (!common.equals(builtFor)) {
            builtFor = common;
            rows.clear();
            Stream.of(fields.getChildren()).forEach(Control::dispose);
            common.map(Property::of)
                    .orElse(List.of())
                    .forEach(it -> rows.add(new PropertyRow(fields, session, it, withHelp, reflow)));
        }
        rows.forEach(it -> it.show(others));
        buildLists();
        refresh(true);
    }

    private void buildLists() {
        grids.clear();
        Stream.of(lists.getChildren()).forEach(Control::dispose);
        EObject owner = objects.get(0);
        if (objects.size() > 1 || owner instanceof Model || owner instanceof Grid) {
            return;
        }
        for (EReference containment : owner.eClass().getEAllContainments()) {
            ModelEdits.classesFor(containment)
                    .forEach(type -> addList(new ElementTable(containment, type, Optional.of(owner))));
        }
    }

    private void addList(ElementTable table) {
        Controls.bold(Controls.paragraph(lists, table.title(), 1), 0)
                .setToolTipText(Ui.literal(Metamodel.documentation(table.containment())));
        ToolBar tools = Controls.toolBar(lists);
        Label complaint = Controls.tinted(Controls.paragraph(lists, "", 2), Theme::error);
        Controls.include(complaint, false);
        ElementGrid grid = new ElementGrid(lists, session, table, text -> {
            if (Controls.say(complaint, text)) {
                reflow.run();
            }
        });
        GridDataFactory.fillDefaults().span(2, 1).hint(100, 0).applyTo(grid);
        Controls.tool(tools, "add", "", "Add a row", grid::addRow);
        Controls.tool(tools, "delete", "", "Delete the selected rows", grid::deleteRows);
        grids.add(grid);
    }

    private void refresh(boolean anew) {
        if (objects.isEmpty()) {
            return;
        }
        EObject first = objects.get(0);
        String noun =
                builtFor.filter(it -> !it.isAbstract()).map(Metamodel::noun).orElse("element");
        boolean changed = Controls.say(
                title,
                objects.size() == 1
                        ? Wording.capitalize(Metamodel.describe(first))
                        : Wording.count(objects.size(), noun));
        changed |= Controls.say(about, withHelp ? Metamodel.documentation(first.eClass()) : "");
        changed |= Controls.say(
                problems,
                session.inspector().problemsOf(first).stream()
                        .filter(it -> Property.of(first.eClass()).stream()
                                .noneMatch(property -> property.covers(it.feature())))
                        .map(Problem::message)
                        .collect(Collectors.joining("\n")));
        for (PropertyRow row : rows) {
            changed |= row.refresh();
        }
        for (ElementGrid grid : grids) {
            int count = grid.table().rows(session.model()).size();
            int height = count == 0 ? 0 : (Math.min(count, MOST_LIST_ROWS) + 1) * grid.rowHeight() + 14;
            changed |= ((GridData) grid.getLayoutData()).heightHint != height;
            ((GridData) grid.getLayoutData()).heightHint = height;
            Controls.include(grid, count > 0);
        }
        Optional<Chart> chart = SeriesPreview.chartOf(objects, session);
        changed |= preview.getVisible() != chart.isPresent();
        Controls.include(preview, chart.isPresent());
        preview.show(chart, "");
        if (changed || anew) {
            reflow.run();
        }
    }
}
