package org.tieline.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.tieline.base.Wording;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.validation.Problem;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.CellGrid;
import org.tieline.ui.widgets.Cells;

/** What validation finds. Opening a row jumps to its element. */
public final class ProblemsView extends SessionView {
    public static final String ID = "org.tieline.ui.problems";

    @Override
    void create(Composite parent, Session session) {
        CellGrid grid = new CellGrid(parent);
        grid.stretch(2);
        grid.setEmptyText("No problems.");
        List<Problem> problems = new ArrayList<>();
        Runnable follow = () -> {
            problems.clear();
            session.inspector().latest().problems().stream()
                    .sorted(Comparator.comparing(Problem::severity))
                    .forEach(problems::add);
            List<List<String>> rows = problems.stream()
                    .map(it -> List.of(
                            it.isError() ? "Error" : "Warning",
                            Wording.capitalize(Metamodel.describe(it.object())),
                            it.message()))
                    .toList();
            grid.update(
                    new Cells.Fixed(
                            List.of("Severity", "Element", "Problem and remedy"),
                            rows,
                            Set.of(),
                            Map.of("Error", Theme::error, "Warning", Theme::warning)),
                    true);
            setPartName(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
        };
        grid.addListener(
                SWT.DefaultSelection,
                event -> session.reveal(
                        problems.get(grid.sourceRow(grid.range().row())).object()));
        grid.addListener(SWT.Dispose, event -> setPartName("Problems"));
        session.listen(grid, follow, Session.Topic.PROBLEMS);
        follow.run();
    }
}
