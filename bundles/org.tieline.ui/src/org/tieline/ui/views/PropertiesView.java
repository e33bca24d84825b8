package org.tieline.ui.views;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.tieline.ui.Ui;
import org.tieline.ui.forms.ObjectForm;
import org.tieline.ui.session.Session;

/** The form of the selected elements, or of the model if there are none. */
public final class PropertiesView extends SessionView {
    public static final String ID = "org.tieline.ui.properties";

    @Override
    void create(Composite parent, Session session) {
        ObjectForm form = new ObjectForm(parent, session, false);
        Runnable follow =
                () -> form.show(session.selection().isEmpty() ? List.of(session.model()) : session.selection());
        // Later, since one of the form's own fields may be what changes the selection.
        session.listen(form, () -> Ui.later(form, follow), Session.Topic.SELECTION);
        follow.run();
    }
}
