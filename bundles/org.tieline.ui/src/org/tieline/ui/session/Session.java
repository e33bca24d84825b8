package org.tieline.ui.session;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.tieline.base.Wording;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Placement;
import org.tieline.model.core.Placed;
import org.tieline.model.core.Series;
import org.tieline.model.edit.Deletion;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.document.ModelDocument;
import org.tieline.model.edit.document.SeriesCache;
import org.tieline.model.grid.Bus;
import org.tieline.model.study.Model;
import org.tieline.ui.Ui;

/** All that the pages and views of one open model share. It lives on the UI thread. */
public final class Session {
    /** What listeners can hear of. */
    public enum Topic {
        MODEL,
        SAVED,
        SELECTION,
        /** The selection is to be brought into view. */
        REVEAL,
        PROBLEMS,
        /** A run has started or ended, or its results have become outdated or current. */
        RESULTS,
        INTERVAL,
        /** What has been typed is about to be needed, and has to reach the model now. */
        COMMIT
    }

    private final ModelDocument document;
    private final Map<Topic, List<Runnable>> listeners = new EnumMap<>(Topic.class);
    private final SeriesCache series = new SeriesCache();
    private final Inspector inspector;
    private final StudyRunner runner;
    private List<EObject> selection = List.of();
    private Placement automaticPlacement = Placement.of(Map.of());

    /** The session ends when the control is disposed. */
    public Session(ModelDocument document, Control host) {
        this.document = document;
        this.inspector = new Inspector(this, series, host);
        this.runner = new StudyRunner(this, series, host);
        document.history().addCommandStackListener(event -> changed());
        listen(host, inspector::schedule, Topic.SAVED);
        listen(host, runner::followModel, Topic.PROBLEMS);
        inspector.schedule();
    }

    private void changed() {
        if (!(document.history().getMostRecentCommand() instanceof Edit edit && edit.isLayoutOnly())) {
            inspector.invalidate();
        }
        inspector.schedule();
        select(selection.stream().filter(this::contains).toList());
        tell(Topic.MODEL);
        tell(Topic.RESULTS);
    }

    public ModelDocument document() {
        return document;
    }

    public Model model() {
        return document.model();
    }

    public Inspector inspector() {
        return inspector;
    }

    public StudyRunner runner() {
        return runner;
    }

    /** False for an object that has been deleted. */
    public boolean contains(EObject object) {
        return EcoreUtil.getRootContainer(object) == model();
    }

    /** What it creates is selected. */
    public void execute(Edit edit) {
        document.history().execute(edit);
        if (!edit.created().isEmpty()
                && (edit.created().get(0).eContainer() == model().getGrid()
                        || edit.created().get(0) instanceof Series)) {
            select(edit.created());
        }
    }

    /** Asks first if other elements would lose a value. */
    public void delete(List<? extends EObject> objects) {
        List<? extends EObject> deletable =
                objects.stream().filter(Deletion::canDelete).toList();
        if (deletable.isEmpty()) {
            return;
        }
        Deletion deletion = new Deletion(deletable);
        List<String> lost = deletion.lostValues();
        String uses = lost.stream().limit(5).collect(Collectors.joining("\n"))
                + (lost.size() > 5 ? "\n" + Wording.count(lost.size() - 5, "more use") + "." : "");
        if (lost.isEmpty()
                || Ui.ask(
                                "Delete what is in use?",
                                uses + "\n\nThese values will fall back to their defaults.",
                                "Delete",
                                "Cancel")
                        == 0) {
            execute(deletion.edit());
        }
    }

    public List<EObject> selection() {
        return selection;
    }

    public void select(List<? extends EObject> objects) {
        if (!selection.equals(objects)) {
            selection = List.copyOf(objects);
            tell(Topic.SELECTION);
        }
    }

    public void reveal(EObject object) {
        if (contains(object)) {
            select(List.of(object));
            tell(Topic.REVEAL);
        }
    }

    /** Where the diagram shows the buses that have no position in the model. */
    public Placement automaticPlacement() {
        Map<Placed, Position> positions = new LinkedHashMap<>(automaticPlacement.positions());
        positions.keySet().removeIf(it -> Position.of(it).isPresent() || !contains(it));
        return Placement.of(positions);
    }

    public void addAutomaticPlacement(Map<Bus, Position> positions) {
        automaticPlacement = automaticPlacement.with(Placement.of(positions));
    }

    /** For as long as the widget lives. */
    public void listen(Widget widget, Runnable listener, Topic... topics) {
        Runnable guarded = () -> {
            if (!widget.isDisposed()) {
                listener.run();
            }
        };
        for (Topic topic : topics) {
            List<Runnable> list = listeners.computeIfAbsent(topic, it -> new CopyOnWriteArrayList<>());
            list.add(guarded);
            widget.addListener(SWT.Dispose, event -> list.remove(guarded));
        }
    }

    public void tell(Topic topic) {
        listeners.getOrDefault(topic, List.of()).forEach(Runnable::run);
    }
}
