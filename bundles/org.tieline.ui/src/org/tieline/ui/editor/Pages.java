package org.tieline.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
    private final List<EditorPage.Content> contents = new ArrayList<>();

    Pages(Composite parent, ModelDocument document) {
        super(parent, SWT.NONE);
        session = new Session(document, this);
        setLayout(Controls.layout(1, 0));
        new RunBar(this, session).setLayoutData(Controls.across());
        tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
        tabs.setLayoutData(Controls.filling());
        Services.load(EditorPage.class).forEach(it -> add(it.title(), it.create(tabs, session)));
        add("Tables", new TablesPage(tabs, session));
        add("Market and studies", new StudiesPage(tabs, session));
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> focus());
        session.listen(this, this::reveal, Session.Topic.REVEAL);
    }

    private void add(String title, EditorPage.Content content) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText("  " + title + "  ");
        tab.setControl(content.control());
        contents.add(content);
    }

    public Session session() {
        return session;
    }

    public EditorPage.Content current() {
        return contents.get(tabs.getSelectionIndex());
    }

    void focus() {
        current().focus();
    }

    /** On the page in view if that can show it. The tables, which show nearly all, come last. */
    private void reveal() {
        EObject object = session.selection().get(0);
        Stream.concat(
                        Stream.of(current()),
                        contents.stream().sorted(Comparator.comparing(TablesPage.class::isInstance)))
                .filter(it -> it.reveal(object))
                .findFirst()
                .ifPresent(it -> tabs.setSelection(contents.indexOf(it)));
    }
}
