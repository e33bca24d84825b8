package org.tieline.ui.views;

import org.eclipse.swt.widgets.Composite;
import org.tieline.ui.session.Session;

/** The metrics, charts, tables and checks of the last run. */
public final class ResultsView extends SessionView {
    public static final String ID = "org.tieline.ui.results";

    @Override
    void create(Composite parent, Session session) {
        new ResultPanel(parent, session);
    }
}
