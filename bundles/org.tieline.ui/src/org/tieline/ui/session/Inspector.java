package org.tieline.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.tieline.base.InputException;
import org.tieline.model.edit.document.Inspection;
import org.tieline.model.edit.document.ModelSnapshot;
import org.tieline.model.edit.document.RecoveryStore;
import org.tieline.model.edit.document.SeriesCache;
import org.tieline.model.validation.Problem;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;

/** After each pause in editing, validates a snapshot and keeps it for recovery, off the UI thread. */
public final class Inspector {
    private static final int PAUSE_MS = 120;
    private static final int MOST_WAIT_AT_CLOSE_S = 10;

    private final Session session;
    private final SeriesCache series;
    private final Control host;
    private final RecoveryStore recovery = Places.recovery();
    /** One thread, so that copies are kept and dropped in the order asked for. */
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Tieline validation");
        thread.setDaemon(true);
        return thread;
    });

    private final Runnable start = this::start;
    private Inspection latest = Inspection.NONE;
    private Map<EObject, List<Problem>> byObject = Map.of();
    private List<String> seriesKey = List.of();
    private Optional<Path> kept = Optional.empty();
    private boolean current;
    private int revision;

    Inspector(Session session, SeriesCache series, Control host) {
        this.session = session;
        this.series = series;
        this.host = host;
    }

    public Inspection latest() {
        return latest;
    }

    /** Whether the latest inspection is of the model as it is now. */
    public boolean isCurrent() {
        return current;
    }

    public List<Problem> problemsOf(EObject object) {
        return byObject.getOrDefault(object, List.of());
    }

    /** Notices files of series that another program has changed. */
    public void checkSeries() {
        if (current
                && !seriesKey.equals(
                        SeriesCache.keyOf(session.model(), session.document().file()))) {
            invalidate();
            schedule();
            session.tell(Session.Topic.RESULTS);
        }
    }

    /** Ends the work, and drops the copy for recovery. */
    public void close() {
        worker.execute(() -> keep(Optional.empty()));
        worker.shutdown();
        try {
            worker.awaitTermination(MOST_WAIT_AT_CLOSE_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void invalidate() {
        current = false;
        revision++;
    }

    void schedule() {
        host.getDisplay()
                .timerExec(PAUSE_MS + session.model().getGrid().getBuses().size() / 20, start);
    }

    private void start() {
        if (host.isDisposed() || worker.isShutdown()) {
            return;
        }
        ModelSnapshot snapshot = session.document().snapshot();
        boolean dirty = session.document().isDirty();
        boolean inspect = !current;
        int inspected = revision;
        worker.execute(() -> {
            keep(dirty ? Optional.of(snapshot) : Optional.empty());
            if (inspect) {
                List<String> key = SeriesCache.keyOf(snapshot.model(), snapshot.file());
                Inspection inspection = inspect(snapshot);
                Ui.later(host, () -> accept(inspected, inspection, key));
            }
        });
    }

    private Inspection inspect(ModelSnapshot snapshot) {
        try {
            return Inspection.of(snapshot, series);
        } catch (RuntimeException e) {
            return new Inspection(
                    snapshot.inOriginal(
                            List.of(new Problem(Problem.Severity.ERROR, snapshot.model(), null, Ui.explain(e)))),
                    Optional.empty(),
                    "");
        }
    }

    private void keep(Optional<ModelSnapshot> unsaved) {
        try {
            unsaved.ifPresent(recovery::keep);
            Optional<Path> file = unsaved.map(ModelSnapshot::file);
            if (!kept.equals(file)) {
                kept.ifPresent(recovery::forget);
            }
            kept = file;
        } catch (InputException e) {
            ILog.of(Inspector.class).error("Cannot keep unsaved work for recovery", e);
        }
    }

    private void accept(int inspected, Inspection inspection, List<String> key) {
        if (inspected == revision) {
            latest = inspection;
            seriesKey = key;
            byObject = inspection.problems().stream().collect(Collectors.groupingBy(Problem::object));
            current = true;
            session.tell(Session.Topic.PROBLEMS);
            session.tell(Session.Topic.RESULTS);
        }
    }
}
