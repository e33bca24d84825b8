package org.tieline.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Study;
import org.tieline.ui.Ui;
import org.tieline.ui.session.RunStatus;
import org.tieline.ui.session.Session;
import org.tieline.ui.session.StudyRunner;
import org.tieline.ui.widgets.Controls;

/** Chooses and runs a study, and says how the run stands. */
final class RunBar extends Composite {
    private static final int TICK_MS = 200;

    private final Session session;
    private final Combo studies;
    private final ToolItem run;
    private final ToolItem stop;
    private final Button live;
    private final Label status;
    private final Runnable tick = this::refresh;

    RunBar(Composite parent, Session session) {
        super(parent, SWT.NONE);
        this.session = session;
        StudyRunner runner = session.runner();
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(8, 3)
                .spacing(8, 0)
                .applyTo(this);
        Controls.label(this, "Study");
        studies = new Combo(this, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(studies);
        studies.addListener(
                SWT.Selection,
                event -> session.model().getStudies().stream()
                        .skip(Math.max(0, studies.getSelectionIndex()))
                        .findFirst()
                        .ifPresent(runner::choose));
        ToolBar tools = Controls.toolBar(this);
        run = Controls.tool(tools, "run", "Run", "Run the study (F5)", () -> Commands.run(session));
        stop = Controls.tool(tools, "stop", "Cancel", "Cancel the run", runner::cancel);
        live = Controls.check(this, "Live prices", false, runner::setLive);
        live.setToolTipText(
                "Runs the study again after every edit, on grids of up to " + StudyRunner.MOST_LIVE_BUSES + " buses");
        status = new Label(this, SWT.RIGHT);
        GridDataFactory.createFrom(Controls.across()).hint(50, SWT.DEFAULT).applyTo(status);
        session.listen(this, tick, Session.Topic.RESULTS);
        refresh();
    }

    private void refresh() {
        if (isDisposed()) {
            return;
        }
        StudyRunner runner = session.runner();
        List<Study> all = session.model().getStudies();
        String[] names = all.isEmpty()
                ? new String[] {"dispatch"}
                : all.stream().map(Metamodel::idOf).toArray(String[]::new);
        if (!Arrays.equals(names, studies.getItems())) {
            studies.setItems(names);
        }
        studies.select(runner.study().map(all::indexOf).orElse(0));
        run.setEnabled(!runner.isRunning());
        stop.setEnabled(runner.isRunning());
        live.setEnabled(runner.canBeLive());
        live.setSelection(runner.isLive());
        RunStatus state = RunStatus.of(session);
        Controls.tinted(status, state.ink()).setText(Ui.literal(state.text()));
        if (runner.isRunning()) {
            getDisplay().timerExec(TICK_MS, tick);
        }
    }
}
