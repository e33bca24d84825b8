package org.tieline.ui.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.edit.table.ElementColumn;
import org.tieline.model.validation.Problem;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Cells;

/** Rows of elements as cells, with their problems marked. */
record ElementCells(Session session, List<EObject> rows, List<ElementColumn> columns) implements Cells {
    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public List<String> headings() {
        return columns.stream()
                .map(it -> it.heading(session.model().getCurrency()))
                .toList();
    }

    @Override
    public String text(int row, int column) {
        return columns.get(column).text(rows.get(row));
    }

    @Override
    public boolean isNumber(int column) {
        return columns.get(column) instanceof ElementColumn.Value value
                && value.property().isNumber();
    }

    @Override
    public String tip(int row, int column) {
        return row < 0
                ? columns.get(column).key() + ": " + columns.get(column).help()
                : problem(row, column).map(Problem::message).orElse(text(row, column));
    }

    @Override
    public Optional<Ink> alert(int row, int column, Theme theme) {
        return problem(row, column).map(it -> it.isError() ? theme.error() : theme.warning());
    }

    /** A problem of no column shows in the first. */
    private Optional<Problem> problem(int row, int column) {
        return session.inspector().problemsOf(rows.get(row)).stream()
                .filter(it -> column == columnOf(it))
                .findFirst();
    }

    int columnOf(Problem problem) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i) instanceof ElementColumn.Value value
                        && value.property().covers(problem.feature()))
                .findFirst()
                .orElse(0);
    }
}
