package org.tieline.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tieline.ui.session.Session;

/** A service that adds a page to the model editor, ahead of its tables and forms. */
public interface EditorPage {
    String title();

    Content create(Composite parent, Session session);

    /** A page of one editor. */
    interface Content {
        Control control();

        void focus();

        /** Brings the object into view, or returns false if the page does not show it. */
        boolean reveal(EObject object);

        /** Moves the focus to the page's search field, if it has one. */
        default void find() {}
    }
}
