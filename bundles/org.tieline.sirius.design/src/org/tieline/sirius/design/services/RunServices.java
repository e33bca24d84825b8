package org.tieline.sirius.design.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problem;
import org.tieline.sirius.design.WorkbenchHost;
import org.tieline.study.Progress;
import org.tieline.ui.session.FinishedRun;
import org.tieline.ui.wizards.WorkbookFile;

/** Runs studies on the model as it is being edited, and says what the diagram shows of them. */
public final class RunServices {
    private final Host host;

    public RunServices() {
        this(new WorkbenchHost());
    }

    RunServices(Host host) {
        this.host = host;
    }

    public Model wholeModel(EObject object) {
        return ModelState.of(object).model();
    }

    /** The study itself if the object is one, and otherwise the one that the user picks. */
    public EObject runStudy(EObject object) {
        start(object, run -> {});
        return object;
    }

    /** The results on show, or else those of a new run. */
    public EObject exportWorkbook(EObject object) {
        ModelState state = ModelState.of(object);
        state.checkSeries();
        String stem = String.valueOf(state.file().getFileName()).replace(ModelFiles.EXTENSION, "");
        host.chooseFile(state.file().resolveSibling(stem + "-results.xlsx"))
                .ifPresent(file -> state.run()
                        .filter(run -> !(object instanceof Study study)
                                || run.studyId().equals(study.getId()))
                        .ifPresentOrElse(
                                run -> host.inBackground("Writing " + file.getFileName(), progress -> {
                                    WorkbookFile.write(run.run(), file);
                                    return () -> {};
                                }),
                                () -> start(object, run -> WorkbookFile.write(run.run(), file))));
        return object;
    }

    private void start(EObject object, Consumer<FinishedRun> then) {
        ModelState state = ModelState.of(object);
        List<String> studies = object instanceof Study study
                ? List.of(Metamodel.idOf(study))
                : state.model().getStudies().stream().map(Metamodel::idOf).toList();
        Optional<String> chosen = host.pick("Study to Run", studies);
        if (chosen.isEmpty() && !studies.isEmpty()) {
            return;
        }
        Function<Progress, ModelState.Outcome> work = state.prepare(chosen);
        host.inBackground("Running " + chosen.orElse("dispatch"), progress -> {
            ModelState.Outcome outcome = work.apply(progress);
            then.accept(outcome.run());
            return () -> {
                state.accept(outcome);
                host.refresh(state.model());
            };
        });
    }

    /** The state of validation and of results, for the box that every diagram has. */
    public String statusLabel(Model model) {
        ModelState state = ModelState.of(model);
        state.checkSeries();
        long errors = state.allProblems().stream().filter(Problem::isError).count();
        List<String> lines = new ArrayList<>();
        lines.add(Wording.count((int) errors, "error") + ", "
                + Wording.count(state.allProblems().size() - (int) errors, "warning"));
        state.run()
                .ifPresentOrElse(
                        run -> lines.add(runLine(run)),
                        () -> lines.add(state.isOutdated() ? "Changed since the run: run again" : "Not run yet"));
        state.readings().ifPresent(it -> {
            lines.add("Interval " + (it.interval() + 1) + " of "
                    + it.overlay().axis().count());
            lines.add(it.time());
        });
        return String.join("\n", lines);
    }

    private static String runLine(FinishedRun run) {
        long failed =
                run.run().result().checks().stream().filter(it -> !it.passed()).count();
        int warnings = run.run().warnings().size();
        return "Results of " + run.studyId()
                + (failed == 0 ? "" : "\nDO NOT USE: " + Wording.count((int) failed, "check") + " failed")
                + (warnings == 0 ? "" : "\n" + Wording.count(warnings, "warning") + " in the workbook");
    }

    public boolean hasIntervals(EObject object) {
        return ModelState.of(object)
                .readings()
                .filter(it -> it.overlay().axis().count() > 1)
                .isPresent();
    }

    public EObject stepInterval(EObject object, Integer steps) {
        ModelState state = ModelState.of(object);
        state.readings().ifPresent(it -> state.showInterval(it.interval() + steps));
        return redraw(state, object);
    }

    public EObject chooseInterval(EObject object) {
        ModelState state = ModelState.of(object);
        state.readings().ifPresent(readings -> {
            int count = readings.overlay().axis().count();
            // The dialog sorts its entries as text.
            String format = "%0" + String.valueOf(count).length() + "d  %s";
            List<String> times = Tabulate.list(
                    count,
                    i -> String.format(
                            Locale.ROOT, format, i + 1, readings.at(i, false).time()));
            host.pick("Interval to Show", times).ifPresent(it -> state.showInterval(times.indexOf(it)));
        });
        return redraw(state, object);
    }

    /** Once the tool's own transaction has ended. */
    private EObject redraw(ModelState state, EObject object) {
        host.inBackground("Showing the interval", progress -> () -> host.refresh(state.model()));
        return object;
    }
}
