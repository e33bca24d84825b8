package org.tieline.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.tieline.base.Services;
import org.tieline.model.edit.document.ModelDocument;
import org.tieline.ui.forms.StudiesPage;
import org.tieline.ui.session.Session;
import org.tieline.ui.tables.TablesPage;
import org.tieline.ui.widgets.Controls;

/** The pages of an editor, under a bar that runs studies. */
public final class Pages extends Composite {
    private final Session session;
    private final CTabFolder tabs;
    private final List<Supplier<EditorPage.Content>> makers = new ArrayList<>();
    private final Map<Integer, EditorPage.Content> contents = new HashMap<>();
    private final int tablesIndex;

    Pages(Composite parent, ModelDocument document) {
        super(parent, SWT.NONE);
        session = new Session(document, this);
        setLayout(Controls.layout(1, 0));
        new RunBar(this, session).setLayoutData(Controls.across());
        tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
        tabs.setLayoutData(Controls.filling());
        Services.load(EditorPage.class).forEach(it -> add(it.title(), () -> it.create(tabs, session)));
        tablesIndex = makers.size();
        add("Tables", () -> new TablesPage(tabs, session));
        add("Market and studies", () -> new StudiesPage(tabs, session));
        content(0);
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> focus());
        session.listen(this, this::reveal, Session.Topic.REVEAL);
    }

    private void add(String title, Supplier<EditorPage.Content> maker) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText("  " + title + "  ");
        makers.add(maker);
    }

    /** A page is made when it is first needed, which lets a model open sooner. */
    private EditorPage.Content content(int index) {
        EditorPage.Content content = contents.get(index);
        if (content == null) {
            content = makers.get(index).get();
            contents.put(index, content);
            content.control().setVisible(false);
            tabs.getItem(index).setControl(content.control());
        }
        return content;
    }

    public Session session() {
        return session;
    }

    public EditorPage.Content current() {
        return content(tabs.getSelectionIndex());
    }

    void focus() {
        current().focus();
    }

    /** On the page in view if that can show it. The tables, which show nearly all, come last. */
    private void reveal() {
        EObject object = session.selection().get(0);
        List<Integer> order = new ArrayList<>(List.of(tabs.getSelectionIndex()));
        IntStream.range(0, makers.size()).filter(it -> it != tablesIndex).forEach(order::add);
        order.add(tablesIndex);
        order.stream()
                .filter(it -> content(it).reveal(object))
                .findFirst()
                .ifPresent(it -> tabs.setSelection(it.intValue()));
    }
}
