package org.tieline.ui.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.tieline.diagram.paint.Readings;
import org.tieline.model.edit.document.ModelSnapshot;
import org.tieline.model.edit.document.SeriesCache;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Study;
import org.tieline.ui.Ui;

/** Runs the chosen study in the background, on demand or after every edit, and holds its results. */
public final class StudyRunner {
    public static final int MOST_LIVE_BUSES = 500;

    private final Session session;
    private final SeriesCache series;
    private final Control host;
    private Optional<Study> chosen = Optional.empty();
    private Optional<StudyJob> running = Optional.empty();
    private Optional<FinishedRun> finished = Optional.empty();
    private String failure = "";
    private String lastAsked = "";
    private boolean live;
    private int interval;

    StudyRunner(Session session, SeriesCache series, Control host) {
        this.session = session;
        this.series = series;
        this.host = host;
        host.addListener(SWT.Dispose, event -> abandon());
    }

    /** Empty if the model has no study, when a dispatch runs. */
    public Optional<Study> study() {
        return chosen.filter(session::contains)
                .or(() -> session.model().getStudies().stream().findFirst());
    }

    public void choose(Study study) {
        chosen = Optional.of(study);
        followModel();
        session.tell(Session.Topic.RESULTS);
    }

    public void run() {
        session.tell(Session.Topic.COMMIT);
        session.inspector().checkSeries();
        start(false);
    }

    private void start(boolean quietly) {
        abandon();
        ModelSnapshot snapshot = session.document().snapshot();
        Optional<String> name = study().map(Metamodel::idOf);
        StudyJob job = new StudyJob(
                "Running " + name.orElse("dispatch"),
                progress -> FinishedRun.of(snapshot, series, name.isPresent() ? name.get() : null, progress));
        running = Optional.of(job);
        failure = "";
        job.outcome().whenComplete((run, fault) -> Ui.later(host, () -> end(job)));
        job.setSystem(quietly);
        job.schedule();
        session.tell(Session.Topic.RESULTS);
    }

    private void end(StudyJob job) {
        if (running.equals(Optional.of(job))) {
            running = Optional.empty();
            try {
                accept(job.outcome().join());
            } catch (CancellationException e) {
                failure = "";
            } catch (CompletionException e) {
                failure = Ui.explain(e.getCause());
            }
            session.tell(Session.Topic.RESULTS);
        }
    }

    /** The slider stays where it is while the period is the same. */
    private void accept(FinishedRun run) {
        boolean samePeriod = readings()
                .map(it -> it.overlay().axis())
                .equals(run.readings().map(it -> it.overlay().axis()));
        if (!samePeriod) {
            interval = run.readings().map(Readings::interval).orElse(0);
        }
        finished = Optional.of(run);
    }

    /** Returns at once; the solver stops at its next chance. Earlier results stay. */
    public void cancel() {
        abandon();
        session.tell(Session.Topic.RESULTS);
    }

    private void abandon() {
        running.ifPresent(it -> it.outcome().cancel(false));
        running.ifPresent(StudyJob::cancel);
        running = Optional.empty();
    }

    /** With the size of a very large job. Empty text while there is no estimate. */
    public String timeLeft() {
        return running.map(StudyJob::timeLeft).orElse("");
    }

    public boolean canBeLive() {
        return session.model().getGrid().getBuses().size() <= MOST_LIVE_BUSES;
    }

    public boolean isLive() {
        return live && canBeLive();
    }

    public void setLive(boolean on) {
        live = on;
        lastAsked = "";
        followModel();
        session.tell(Session.Topic.RESULTS);
    }

    void followModel() {
        Inspector inspector = session.inspector();
        String asked =
                inspector.latest().digest() + study().map(Metamodel::idOf).orElse("");
        if (isLive() && inspector.isCurrent() && !inspector.latest().hasErrors() && !asked.equals(lastAsked)) {
            lastAsked = asked;
            start(true);
        }
    }

    public boolean isRunning() {
        return running.isPresent();
    }

    /** From 0 to 1. */
    public double progress() {
        return running.map(StudyJob::share).orElse(0.0);
    }

    /** Why the last run gave no results; empty if it did. */
    public String failure() {
        return failure;
    }

    public Optional<FinishedRun> finished() {
        return finished;
    }

    /** True from the moment of an edit, and false again if validation finds the model as it was. */
    public boolean isOutdated() {
        Inspector inspector = session.inspector();
        return finished.filter(it -> !inspector.isCurrent()
                        || !it.digest().equals(inspector.latest().digest()))
                .isPresent();
    }

    public Optional<Readings> readings() {
        return finished.flatMap(FinishedRun::readings).map(it -> it.at(interval, isOutdated()));
    }

    public void showInterval(int wanted) {
        interval = readings().map(it -> it.at(wanted, false).interval()).orElse(0);
        session.tell(Session.Topic.INTERVAL);
    }
}
