package org.tieline.sirius.design.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tieline.diagram.paint.Readings;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.edit.document.ModelSnapshot;
import org.tieline.model.edit.document.SeriesCache;
import org.tieline.model.meta.Field;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyFactory;
import org.tieline.model.validation.ModelValidator;
import org.tieline.model.validation.Problem;
import org.tieline.study.Progress;
import org.tieline.ui.session.FinishedRun;

/**
 * What diagrams show of a model beside its content: its problems and its last run. Any edit but a move drops both, so
 * no number stands beside a model that it does not belong to.
 */
final class ModelState extends EContentAdapter {
    private final Model model;
    private final SeriesCache series = new SeriesCache();
    private Optional<Map<EObject, List<Problem>>> problems = Optional.empty();
    private Optional<FinishedRun> run = Optional.empty();
    private List<String> seriesOfRun = List.of();
    private boolean everRun;
    private int interval;
    private long edits;

    private ModelState(Model model) {
        this.model = model;
    }

    static ModelState of(EObject object) {
        // Sirius may ask about an object that has just been deleted.
        Model model =
                EcoreUtil.getRootContainer(object) instanceof Model root ? root : StudyFactory.eINSTANCE.createModel();
        for (Object adapter : model.eAdapters()) {
            if (adapter instanceof ModelState state) {
                return state;
            }
        }
        ModelState state = new ModelState(model);
        model.eAdapters().add(state);
        return state;
    }

    @Override
    @NonNullByDefault({})
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()
                && change.getFeature() instanceof EStructuralFeature feature
                && !Field.isLayout(feature)) {
            edits++;
            problems = Optional.empty();
            run = Optional.empty();
        }
    }

    Model model() {
        return model;
    }

    Path file() {
        return Path.of(CommonPlugin.resolve(model.eResource().getURI()).toFileString());
    }

    /** Those of parts that have no shape count for their owner, and at last for the model. */
    List<Problem> problemsOf(EObject object) {
        if (problems.isEmpty()) {
            problems = Optional.of(
                    ModelValidator.validate(model).stream().collect(Collectors.groupingBy(it -> shownAs(it.object()))));
        }
        return problems.get().getOrDefault(object, List.of());
    }

    List<Problem> allProblems() {
        problemsOf(model);
        return problems.orElseThrow().values().stream().flatMap(List::stream).toList();
    }

    private EObject shownAs(EObject object) {
        if (object instanceof Element && !(object instanceof Series)) {
            return object;
        }
        return object.eContainer() == null ? model : shownAs(object.eContainer());
    }

    /** Copies the model now. The work may run on any thread. */
    Function<Progress, Outcome> prepare(Optional<String> study) {
        ModelSnapshot snapshot = new ModelSnapshot(model, file());
        List<String> seriesKey = SeriesCache.keyOf(model, file());
        long editsAtStart = edits;
        return progress -> new Outcome(
                FinishedRun.of(snapshot, series, study.isPresent() ? study.get() : null, progress),
                editsAtStart,
                seriesKey);
    }

    /** A run of a model that has been edited meanwhile is not shown. */
    void accept(Outcome outcome) {
        everRun = true;
        if (outcome.edits() == edits) {
            run = Optional.of(outcome.run());
            seriesOfRun = outcome.seriesKey();
            interval = outcome.run().readings().map(Readings::interval).orElse(0);
        }
    }

    /** Drops the run if a series file has changed since. It looks at the disk, so it is not for every label. */
    void checkSeries() {
        run = run.filter(it -> seriesOfRun.equals(SeriesCache.keyOf(model, file())));
    }

    Optional<FinishedRun> run() {
        return run;
    }

    boolean isOutdated() {
        return everRun && run.isEmpty();
    }

    Optional<Readings> readings() {
        return run.flatMap(FinishedRun::readings).map(it -> it.at(interval, false));
    }

    void showInterval(int wanted) {
        interval = readings().map(it -> it.at(wanted, false).interval()).orElse(0);
    }

    record Outcome(FinishedRun run, long edits, List<String> seriesKey) {}
}
