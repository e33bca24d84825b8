package org.tieline.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.tieline.model.edit.Property;
import org.tieline.ui.Ui;

/** Lets the user pick values: from a menu if they are few, and from a list with a search field if not. */
public final class Choices {
    private static final int MOST_IN_MENU = 24;

    private Choices() {}

    /** For a list, picking an entry adds or removes it. */
    public static void offer(
            Control control, Point at, List<String> choices, String current, boolean many, Consumer<String> picked) {
        List<String> held = many ? Property.entries(current) : List.of(current);
        Consumer<String> pick = choice -> {
            List<String> entries = new ArrayList<>(held);
            if (!entries.remove(choice)) {
                entries.add(choice);
            }
            picked.accept(many ? String.join(Property.SEPARATOR, entries) : choice);
        };
        if (choices.size() > MOST_IN_MENU) {
            ElementListSelectionDialog dialog = new ElementListSelectionDialog(control.getShell(), new LabelProvider());
            dialog.setTitle("Choose");
            dialog.setMessage("Type to narrow the list.");
            dialog.setElements(choices.toArray());
            if (dialog.open() == Window.OK) {
                pick.accept(String.valueOf(dialog.getFirstResult()));
            }
            return;
        }
        Controls.popUp(control, at, menu -> {
            if (choices.isEmpty()) {
                Controls.item(menu, "The model has none yet", false, () -> {});
            }
            for (String choice : choices) {
                MenuItem item = new MenuItem(menu, SWT.CHECK);
                item.setText(Ui.literal(choice));
                item.setSelection(held.contains(choice));
                item.addListener(SWT.Selection, event -> pick.accept(choice));
            }
        });
    }
}
