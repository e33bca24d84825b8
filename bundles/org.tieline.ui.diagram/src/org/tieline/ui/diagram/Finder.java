package org.tieline.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.tieline.diagram.scene.Figure;
import org.tieline.model.meta.Metamodel;
import org.tieline.ui.session.Session;

/** Finds elements by id or name as the user types. Enter goes to the next. */
final class Finder {
    private final DiagramCanvas canvas;
    private final Session session;
    private final Text field;
    private int index;

    Finder(Text field, DiagramCanvas canvas, Session session) {
        this.field = field;
        this.canvas = canvas;
        this.session = session;
    }

    void install(Consumer<String> status) {
        field.addListener(SWT.Modify, event -> status.accept(go(0)));
        field.addListener(SWT.DefaultSelection, event -> status.accept(go(index + 1)));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                canvas.forceFocus();
            }
        });
    }

    private String go(int wanted) {
        String text = field.getText().strip().toLowerCase(Locale.ROOT);
        if (text.isEmpty()) {
            return "";
        }
        List<Figure> found = canvas.scene().figures().stream()
                .filter(it -> (Metamodel.idOf(it.element()) + "\n"
                                + Objects.toString(it.element().getName(), ""))
                        .toLowerCase(Locale.ROOT)
                        .contains(text))
                .sorted(Comparator.comparing(
                        it -> !text.equalsIgnoreCase(it.element().getId())))
                .toList();
        if (found.isEmpty()) {
            return "Nothing has this name.";
        }
        index = wanted % found.size();
        Figure figure = found.get(index);
        session.select(List.of(figure.element()));
        canvas.bringIntoView(figure);
        return (index + 1) + " of " + found.size() + ": " + Metamodel.describe(figure.element());
    }
}
