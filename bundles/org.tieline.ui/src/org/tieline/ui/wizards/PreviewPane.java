package org.tieline.ui.wizards;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Theme;
import org.tieline.io.tables.ImportPreview;
import org.tieline.io.tables.ImportPreview.ColumnPreview;
import org.tieline.io.tables.ImportPreview.TablePreview;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Grid;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.study.result.Chart;
import org.tieline.ui.Ui;
import org.tieline.ui.tables.SeriesPreview;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.widgets.Cells;
import org.tieline.ui.widgets.ChartCanvas;
import org.tieline.ui.widgets.Controls;

/** Shows how a file would be read, and lets the user map its tables and columns and settle what it leaves open. */
final class PreviewPane {
    private static final String LEFT_OUT = "(left out)";
    private static final int TYPING_PAUSE_MS = 400;

    private final BiFunction<Path, ReadOptions, ImportPreview> reader;
    private final Runnable changed;
    private final Composite root;
    private final Composite mapping;
    private final Combo tables;
    private final Combo target;
    private final Combo use;
    private final CellGrid grid;
    private final ChartCanvas chart;
    private final Combo option;
    private final Combo value;
    private final Label verdict;
    private final Text notes;
    private final Runnable read = this::read;
    private final Map<ReadOption, List<String>> offered = new HashMap<>();
    private String source = "";
    private ReadOptions options = ReadOptions.NONE;
    private ImportPreview preview = new ImportPreview(List.of(), Optional.empty(), "");
    private boolean current;
    private int request;

    PreviewPane(Composite form, BiFunction<Path, ReadOptions, ImportPreview> reader, Runnable changed) {
        this.reader = reader;
        this.changed = changed;
        root = Controls.panel(form, 2, 1);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(820, 330)
                .applyTo(root);
        mapping = Controls.panel(root, 6, 1);
        ((GridData) mapping.getLayoutData()).horizontalSpan = 2;
        tables = combo(mapping, "Table", SWT.READ_ONLY, this::showTable);
        target = combo(mapping, "holds", SWT.READ_ONLY, this::mapTable);
        use = combo(mapping, "Selected column is", SWT.READ_ONLY, this::mapColumn);
        grid = new CellGrid(root);
        grid.setLayoutData(Controls.filling());
        grid.setEmptyText("Tables show here as they are read.");
        grid.addListener(SWT.Selection, event -> showColumn());
        chart = new ChartCanvas(root);
        GridDataFactory.fillDefaults().hint(320, 100).applyTo(chart);
        Composite settings = Controls.panel(root, 4, 1);
        ((GridData) settings.getLayoutData()).horizontalSpan = 2;
        option = combo(settings, "Option", SWT.READ_ONLY, this::showOption);
        option.setItems(Stream.of(ReadOption.values()).map(ReadOption::key).toArray(String[]::new));
        option.select(0);
        value = combo(settings, "is", SWT.DROP_DOWN, () -> {});
        verdict = Controls.paragraph(root, "", 2);
        notes = new Text(root, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, 50).applyTo(notes);
        showOption();
        value.addListener(SWT.Modify, event -> setOption());
        show(preview);
    }

    private static Combo combo(Composite parent, String label, int style, Runnable chosen) {
        Controls.label(parent, label);
        Combo combo = new Combo(parent, style);
        GridDataFactory.createFrom(Controls.across()).hint(80, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.run());
        return combo;
    }

    /** The mapping of another file does not carry over. */
    void setSource(String typed) {
        source = typed;
        offered.clear();
        // Leave to skip what one file holds is no leave for the next.
        change(new ReadOptions(options.values(), Map.of(), Map.of())
                .with(ReadOption.MODEL, "")
                .with(ReadOption.UNREAD, ""));
        showOption();
    }

    /** Empty while it is read, and if it cannot be. */
    Optional<ModelData> data() {
        return preview.data().filter(it -> current);
    }

    private void change(ReadOptions others) {
        options = others;
        current = false;
        request++;
        changed.run();
        root.getDisplay().timerExec(TYPING_PAUSE_MS, read);
    }

    private void read() {
        if (root.isDisposed() || source.isEmpty()) {
            return;
        }
        int asked = request;
        String typed = source;
        ReadOptions chosen = options;
        Consumer<ImportPreview> take = it -> {
            if (asked == request) {
                current = true;
                show(it);
                changed.run();
            }
        };
        say("Reading…", Theme::quiet);
        Ui.inBackground(
                "Reading " + typed,
                root,
                () -> reader.apply(FormWizard.resolve(typed), chosen),
                take,
                failure -> take.accept(new ImportPreview(List.of(), Optional.empty(), failure)));
    }

    private void show(ImportPreview other) {
        preview = other;
        int shown = Math.max(0, tables.getSelectionIndex());
        tables.setItems(other.tables().stream().map(TablePreview::name).toArray(String[]::new));
        tables.select(Math.min(shown, other.tables().size() - 1));
        showTable();
        // An account needs the whole width for its reasons.
        Optional<Chart> series = other.data()
                .filter(it -> it.model().getImportAccount().isEmpty())
                .flatMap(it -> SeriesPreview.chartOf(it.series()));
        chart.show(series, "");
        Controls.include(chart, series.isPresent());
        ((GridData) grid.getLayoutData()).horizontalSpan = series.isPresent() ? 1 : 2;
        boolean othersOffered = noteOffers(other);
        other.optionsAskedFor().stream()
                .findFirst()
                .filter(it -> it != chosenOption() || othersOffered)
                .ifPresent(it -> {
                    option.select(it.ordinal());
                    showOption();
                });
        String set = options.values().entrySet().stream()
                .map(it -> it.getKey().key() + "=" + it.getValue())
                .sorted()
                .collect(Collectors.joining("; "));
        notes.setText((set.isEmpty() ? "" : "Options: " + set + "\n")
                + String.join("\n", other.data().map(it -> it.origin().notes()).orElse(List.of())));
        say(
                other.data().map(PreviewPane::contents).orElse(inOwnWords(other.problem())),
                other.data().isPresent() ? Theme::good : Theme::error);
    }

    /** Keeps the values that a problem lists, such as a database's Models. Returns whether they are new. */
    private boolean noteOffers(ImportPreview other) {
        Map<ReadOption, List<String>> before = Map.copyOf(offered);
        other.optionsAskedFor().forEach(it -> offered.put(it, it.choicesIn(other.problem())));
        return !before.equals(offered);
    }

    /** The remedies of the command line, as they are here. */
    private static String inOwnWords(String problem) {
        return problem.replace("--read ", "the option ")
                .replaceFirst("give --map .*", "select it above and say what it is.");
    }

    private static String contents(ModelData data) {
        Grid found = data.model().getGrid();
        String series = Wording.count(data.series().size(), "series");
        return "Found "
                + (found.getBuses().isEmpty()
                        ? series
                        : Wording.count(found.getBuses().size(), "bus") + ", "
                                + Wording.count(Grids.branches(found).size(), "branch") + ", "
                                + Wording.count(found.getGenerators().size(), "generator") + " and " + series)
                + ".";
    }

    private void say(String text, Function<Theme, Ink> ink) {
        Controls.say(Controls.tinted(verdict, ink), text);
        root.layout(true, true);
    }

    private Optional<TablePreview> table() {
        return preview.tables().stream()
                .skip(Math.max(0, tables.getSelectionIndex()))
                .findFirst();
    }

    private Optional<ColumnPreview> column() {
        return table().flatMap(
                        it -> it.columns().stream().skip(grid.range().column()).findFirst());
    }

    private void showTable() {
        Stream.of(mapping.getChildren())
                .forEach(it ->
                        it.setEnabled(table().filter(shown -> !shown.name().equals(ImportPreview.ACCOUNT))
                                .isPresent()));
        offer(target, ImportPreview.targets(), table().map(TablePreview::target).orElse(""));
        grid.update(
                table().map(it -> Cells.of(
                                it.columns().stream()
                                        .map(PreviewPane::headingOf)
                                        .toList(),
                                it.rows(),
                                Set.of()))
                        .orElse(Cells.NONE),
                true);
        showColumn();
    }

    private static String headingOf(ColumnPreview column) {
        return column.heading()
                + (column.use().equals(column.heading())
                        ? ""
                        : " → " + (column.use().isEmpty() ? "unused" : column.use()));
    }

    private void showColumn() {
        offer(
                use,
                column().map(ColumnPreview::choices).orElse(List.of()),
                column().map(ColumnPreview::use).orElse(""));
    }

    private static void offer(Combo combo, List<String> choices, String now) {
        combo.setItems(Stream.of(List.of(LEFT_OUT), choices, List.of(now))
                .flatMap(List::stream)
                .filter(it -> !it.isEmpty())
                .distinct()
                .toArray(String[]::new));
        combo.select(Math.max(0, combo.indexOf(now)));
    }

    private void mapTable() {
        table().ifPresent(it ->
                change(options.withTable(it.name(), target.getText().replace(LEFT_OUT, ""))));
    }

    /** A column of values keeps its heading, which names its series. */
    private void mapColumn() {
        column().ifPresent(it -> change(options.withColumn(
                it.key(),
                use.getText().equals("value") ? it.heading() : use.getText().replace(LEFT_OUT, ""))));
    }

    private ReadOption chosenOption() {
        return ReadOption.values()[Math.max(0, option.getSelectionIndex())];
    }

    private void showOption() {
        String now = options.get(chosenOption()).orElse("");
        value.setData(Boolean.TRUE);
        value.setItems(
                offered.getOrDefault(chosenOption(), chosenOption().choices()).toArray(String[]::new));
        value.setText(now);
        value.setData(null);
        value.setToolTipText(chosenOption().help() + " Empty: told from the file.");
    }

    private void setOption() {
        try {
            if (value.getData() == null) {
                change(options.with(chosenOption(), value.getText()));
            }
        } catch (InputException e) {
            current = false;
            request++;
            changed.run();
            say(Ui.explain(e).replace("--read ", "The option "), Theme::error);
        }
    }
}
