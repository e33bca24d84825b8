package org.tieline.ui.views;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.Provenance;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Metric;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;
import org.tieline.ui.Ui;
import org.tieline.ui.session.FinishedRun;
import org.tieline.ui.session.RunStatus;
import org.tieline.ui.session.Session;
import org.tieline.ui.session.StudyRunner;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.widgets.Cells;
import org.tieline.ui.widgets.ChartCanvas;
import org.tieline.ui.widgets.Controls;
import org.tieline.ui.widgets.ResultCells;
import org.tieline.ui.wizards.ExportWizard;
import org.tieline.ui.wizards.FormWizard;

/** Shows any study's result, one part at a time. */
final class ResultPanel extends Composite {
    private final Session session;
    private final Label banner;
    private final Composite body;
    private final org.eclipse.swt.widgets.List index;
    private final Label caption;
    private final Composite stack;
    private final StackLayout top = new StackLayout();
    private final CellGrid grid;
    private final ChartCanvas chart;
    private final Text notes;
    private final List<Runnable> parts = new ArrayList<>();
    private Optional<FinishedRun> shown = Optional.empty();

    ResultPanel(Composite parent, Session session) {
        super(parent, SWT.NONE);
        this.session = session;
        setLayout(Controls.layout(1, 4));
        banner = Controls.paragraph(this, "", 1);
        body = Controls.panel(this, 2, 1);
        body.setLayoutData(Controls.filling());
        index = new org.eclipse.swt.widgets.List(body, SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(250, 40).grab(false, true).applyTo(index);
        index.addListener(
                SWT.Selection,
                event -> parts.get(Math.max(0, index.getSelectionIndex())).run());
        Composite right = Controls.panel(body, 2, 0);
        right.setLayoutData(Controls.filling());
        caption = Controls.tinted(Controls.paragraph(right, "", 1), Theme::quiet);
        Controls.tool(
                Controls.toolBar(right),
                "export",
                "Export workbook…",
                "Write these results as an Excel workbook",
                () -> FormWizard.open(new ExportWizard()));
        stack = new Composite(right, SWT.NONE);
        stack.setLayout(top);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(100, 40).applyTo(stack);
        grid = new CellGrid(stack);
        chart = new ChartCanvas(stack);
        notes = new Text(stack, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        session.listen(this, this::refresh, Session.Topic.RESULTS);
        refresh();
    }

    private void refresh() {
        StudyRunner runner = session.runner();
        Optional<FinishedRun> finished = runner.finished();
        if (finished.isPresent() && shown.filter(it -> it == finished.get()).isEmpty()) {
            list(finished.get().run());
        }
        shown = finished;
        Controls.include(body, finished.isPresent());
        RunStatus status = banner(runner);
        Controls.say(Controls.tinted(banner, status.ink()), status.text());
        layout();
    }

    private static RunStatus banner(StudyRunner runner) {
        Optional<StudyRun> run = runner.finished().map(FinishedRun::run);
        if (!runner.failure().isEmpty()) {
            return new RunStatus(
                    runner.failure() + (run.isPresent() ? " The results below are those of an earlier run." : ""),
                    Theme::error);
        }
        if (run.isEmpty()) {
            return new RunStatus(
                    runner.isRunning() ? "Running…" : "There are no results yet. Press Run, or F5.", Theme::quiet);
        }
        if (!run.get().result().passedAllChecks()) {
            return new RunStatus("A check has failed, so do not rely on these results. See Checks.", Theme::error);
        }
        if (runner.isOutdated()) {
            return new RunStatus("Outdated: the model has changed since this run. Run it again.", Theme::warning);
        }
        List<String> warnings = run.get().warnings();
        String more = warnings.size() > 1
                ? " See Method and notes for " + Wording.count(warnings.size() - 1, "more warning") + "."
                : "";
        return new RunStatus(warnings.isEmpty() ? "" : warnings.get(0) + more, Theme::warning);
    }

    /** The part in view stays in view, so that runs can be compared. */
    private void list(StudyRun run) {
        String[] before = index.getSelection();
        index.removeAll();
        parts.clear();
        StudyResult result = run.result();
        add(
                "Summary",
                result.title() + ", study "
                        + Wording.quote(Metamodel.idOf(run.input().study())) + ". " + result.solverStatus(),
                grid,
                () -> grid.show(ResultCells.of(metrics(run), run)));
        result.charts()
                .forEach(
                        it -> add("Chart: " + it.title(), "", chart, () -> chart.show(Optional.of(it), run.unit("¤"))));
        result.tables()
                .forEach(it ->
                        add("Table: " + it.title(), it.description(), grid, () -> grid.show(ResultCells.of(it, run))));
        add("Checks", "Tests of the result that are independent of the solver.", grid, () -> grid.show(checks(run)));
        add("Method and notes", "", notes, () -> notes.setText(notes(run)));
        int chosen = before.length == 0 ? 0 : Math.max(0, index.indexOf(before[0]));
        index.select(chosen);
        parts.get(chosen).run();
    }

    private void add(String title, String description, Control control, Runnable fill) {
        index.add(title);
        parts.add(() -> {
            fill.run();
            caption.setText(Ui.literal(description));
            top.topControl = control;
            body.layout(true, true);
        });
    }

    private static Table metrics(StudyRun run) {
        List<Metric> metrics = run.result().metrics();
        return Table.named("metrics", "Summary", metrics)
                .about("")
                .text("metric", "Metric", row -> row.label())
                .number("value", "Value", "", row -> row.value())
                .text("unit", "Unit", row -> run.unit(row.unit()))
                .build();
    }

    private static Cells checks(StudyRun run) {
        List<List<String>> rows = run.result().checks().stream()
                .map(it -> List.of(
                        it.passed() ? "Passed" : "Failed",
                        it.description(),
                        Numbers.brief(it.found().value()),
                        Numbers.brief(it.expected().value()),
                        Numbers.brief(it.tolerance()),
                        run.unit(it.unit())))
                .toList();
        return new Cells.Fixed(
                List.of("Outcome", "What must hold", "Found", "Expected", "Tolerance", "Unit"),
                rows,
                Set.of(2, 3, 4),
                Map.of("Passed", Theme::good, "Failed", Theme::error));
    }

    private static String notes(StudyRun run) {
        Provenance provenance = run.provenance();
        return section("Warnings", run.warnings())
                + section("Method", run.result().method())
                + section("Assumptions", run.result().assumptions())
                + section(
                        "Provenance",
                        List.of("Tieline " + provenance.version() + ", finished "
                                + provenance.finished().truncatedTo(ChronoUnit.SECONDS) + ", seed " + provenance.seed()
                                + ", input digest " + provenance.inputDigest() + "."));
    }

    private static String section(String title, List<String> paragraphs) {
        return paragraphs.isEmpty()
                ? ""
                : title.toUpperCase(Locale.ROOT) + "\n" + String.join("\n", paragraphs) + "\n\n";
    }
}
