package org.tieline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.tieline.diagram.Bends;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.scene.Placement;
import org.tieline.model.core.Element;
import org.tieline.model.edit.Cutting;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.GridEdits;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Metamodel;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;
import org.tieline.ui.widgets.InPlaceText;

/** What the diagram's menu and keys do to the selection. */
record DiagramActions(DiagramCanvas canvas, Session session) {
    /** Shared by all editors, so that parts can be copied from one model to another. */
    private static Optional<Cutting> copied = Optional.empty();

    /** The first edit also fixes the automatic layout, which would otherwise shift with every change. */
    void execute(Edit edit) {
        canvas.holdView();
        session.execute(edit.keeping(session.automaticPlacement()));
    }

    List<Bus> selectedBuses() {
        return session.selection().stream()
                .filter(Bus.class::isInstance)
                .map(Bus.class::cast)
                .toList();
    }

    void fillMenu(Menu menu) {
        List<EObject> selection = session.selection();
        boolean any = !selection.isEmpty();
        Controls.item(menu, "Rename\tF2", selection.size() == 1, this::rename);
        Controls.item(
                menu,
                "Reset Route or Position",
                selection.stream().anyMatch(it -> it instanceof Branch || it instanceof Participant),
                () -> execute(GridEdits.straighten(selection)));
        Controls.item(
                menu, "Make a Zone", !selectedBuses().isEmpty(), () -> execute(GridEdits.addZone(selectedBuses())));
        new MenuItem(menu, SWT.SEPARATOR);
        Controls.item(menu, "Cut", any, canvas::cut);
        Controls.item(menu, "Copy", any, this::copy);
        Controls.item(menu, "Paste", copied.isPresent(), this::paste);
        Controls.item(menu, "Delete\tDel", any, () -> session.delete(selection));
        new MenuItem(menu, SWT.SEPARATOR);
        Controls.item(menu, "Fit to the Window\t0", true, canvas::fit);
        Controls.item(menu, "Arrange All", true, canvas::arrange);
    }

    void copy() {
        if (!session.selection().isEmpty()) {
            copied = Optional.of(
                    new Cutting(session.model().getGrid(), session.selection(), session.automaticPlacement()));
        }
    }

    /** At the mouse, or beside the original if the mouse is still on that. */
    void paste() {
        copied.ifPresent(cutting -> {
            Position shift = cutting.centre()
                    .map(it -> canvas.snap(canvas.pointer().target().minus(it)))
                    .orElse(Position.ORIGIN);
            Position clear = shift.distanceTo(Position.ORIGIN) < 4 * Sizes.SNAP
                    ? new Position(3 * Sizes.SNAP, 6 * Sizes.SNAP)
                    : shift;
            try {
                execute(cutting.paste(
                        session.model().getGrid(),
                        clear,
                        selectedBuses().stream().findFirst()));
            } catch (BadValueException e) {
                Ui.error("Cannot paste", "The copy needs something that this model lacks. " + e.getMessage());
            }
        });
    }

    void rename() {
        if (session.selection().size() != 1) {
            return;
        }
        canvas.scene().figureOf(session.selection().get(0)).ifPresent(figure -> {
            Element element = figure.element();
            Position at = canvas.view().toSurface(Keys.centreOf(figure));
            InPlaceText field = new InPlaceText(
                    canvas,
                    new Rectangle((int) at.x() - 70, (int) at.y() - 12, 140, 24),
                    Metamodel.idOf(element),
                    true,
                    (text, key) -> {
                        try {
                            if (session.contains(element) && !text.isBlank() && !text.equals(element.getId())) {
                                execute(ModelEdits.set(List.of(element), Property.of(element.eClass(), "id"), text));
                            }
                            return true;
                        } catch (BadValueException e) {
                            canvas.getDisplay().beep();
                            return false;
                        }
                    });
            session.listen(field.control(), field::commit, Session.Topic.COMMIT);
        });
    }

    /** Returns whether there was a bend at the point. */
    boolean removeBend(Branch branch, Position point) {
        List<Position> bends = new ArrayList<>(Bends.of(branch));
        boolean found =
                bends.removeIf(it -> it.distanceTo(point) * canvas.view().scale() <= Pointer.REACH_PX + 1);
        if (found) {
            execute(GridEdits.move(session.model().getGrid(), new Placement(Map.of(), Map.of(branch, bends))));
        }
        return found;
    }
}
