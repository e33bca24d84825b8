package org.tieline.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.study.StudyPackage;
import org.tieline.model.validation.Problem;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.EditorPage;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;

/** The model's settings, market designs and studies as a tree, beside a form for the selected one. */
public final class StudiesPage implements EditorPage.Content {
    private final Session session;
    private final Composite root;
    private final Tree tree;
    private final ObjectForm form;
    private final Map<EObject, TreeItem> items = new LinkedHashMap<>();
    private EObject current;

    public StudiesPage(Composite parent, Session session) {
        this.session = session;
        current = session.runner().study().map(EObject.class::cast).orElse(session.model());
        root = Controls.panel(parent, 2, 0);
        Composite left = Controls.panel(root, 1, 0);
        GridDataFactory.fillDefaults().hint(290, 100).applyTo(left);
        ToolBar tools = Controls.toolBar(left);
        tree = new Tree(left, SWT.SINGLE);
        tree.setLayoutData(Controls.filling());
        form = new ObjectForm(root, session, true);
        form.setLayoutData(Controls.filling());
        Controls.tool(
                tools,
                "add",
                "Add",
                "Add a market design, a study or a part of one",
                () -> Controls.popUp(tools, new Point(0, tools.getSize().y), this::fillAddMenu));
        Controls.tool(tools, "delete", "", "Delete", () -> session.delete(List.of(current)));
        Controls.tool(tools, "up", "", "Move up", () -> reorder(-1));
        Controls.tool(tools, "choose", "", "Move down", () -> reorder(1));
        Controls.contextMenu(tree, this::fillAddMenu);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof EObject object) {
                show(object);
            }
        });
        session.listen(root, this::refresh, Session.Topic.MODEL, Session.Topic.PROBLEMS);
        refresh();
    }

    /** Series have a table of their own. */
    private static List<EReference> listsOf(EObject owner) {
        return owner instanceof Grid
                ? List.of()
                : owner.eClass().getEAllContainments().stream()
                        .filter(it -> it != StudyPackage.Literals.MODEL__SERIES)
                        .toList();
    }

    private void fillAddMenu(Menu menu) {
        for (EObject owner = current; owner != null; owner = owner.eContainer()) {
            EObject parent = owner;
            for (EReference list : listsOf(parent)) {
                for (EClass type :
                        list.isMany() || !parent.eIsSet(list) ? ModelEdits.classesFor(list) : List.<EClass>of()) {
                    Controls.item(menu, "Add " + Metamodel.noun(type), true, () -> {
                        Edit edit = ModelEdits.add(parent, list, type);
                        session.execute(edit);
                        edit.created().forEach(this::reveal);
                    });
                }
            }
        }
    }

    private void reorder(int places) {
        if (current.eContainer() != null && current.eContainmentFeature().isMany()) {
            session.execute(ModelEdits.reorder(current, places));
        }
    }

    private void refresh() {
        List<EObject> wanted = new ArrayList<>();
        collect(session.model(), wanted);
        if (!wanted.equals(List.copyOf(items.keySet()))) {
            tree.removeAll();
            items.clear();
            for (EObject object : wanted) {
                TreeItem parent = object.eContainer() instanceof Model ? null : items.get(object.eContainer());
                TreeItem item = parent == null ? new TreeItem(tree, SWT.NONE) : new TreeItem(parent, SWT.NONE);
                item.setData(object);
                items.put(object, item);
            }
            items.values().forEach(it -> it.setExpanded(true));
        }
        items.forEach((object, item) -> {
            item.setText(
                    object instanceof Element element
                            ? Metamodel.idOf(element) + "  ·  " + Metamodel.noun(object.eClass())
                            : Wording.capitalize(Metamodel.noun(object.eClass())));
            boolean faulty = session.inspector().problemsOf(object).stream().anyMatch(Problem::isError);
            item.setImage(Ui.image(faulty ? "problems" : object instanceof Study ? "run" : "properties"));
        });
        show(items.containsKey(current) ? current : session.model());
    }

    private static void collect(EObject object, List<EObject> all) {
        all.add(object);
        listsOf(object).forEach(list -> ModelEdits.contents(object, list).forEach(it -> collect(it, all)));
    }

    private void show(EObject object) {
        current = object;
        tree.setSelection(items.get(object));
        form.show(List.of(object));
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        tree.setFocus();
    }

    @Override
    public boolean reveal(EObject object) {
        boolean shown = items.containsKey(object);
        if (shown) {
            show(object);
        }
        return shown;
    }
}
