package org.tieline.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.scene.Figure;
import org.tieline.diagram.scene.Placement;
import org.tieline.model.edit.GridEdits;
import org.tieline.model.grid.Bus;
import org.tieline.ui.session.Session;

/** Does with the keyboard what the mouse can do. */
record Keys(DiagramCanvas canvas, Session session) {
    static final double ZOOM_STEP = 1.25;

    private static final double PAN_PX = 80;

    void install() {
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void press(Event event) {
        event.doit = false;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> arrow(new Position(-1, 0), event.stateMask);
            case SWT.ARROW_RIGHT -> arrow(new Position(1, 0), event.stateMask);
            case SWT.ARROW_UP -> arrow(new Position(0, -1), event.stateMask);
            case SWT.ARROW_DOWN -> arrow(new Position(0, 1), event.stateMask);
            case SWT.DEL, SWT.BS -> session.delete(session.selection());
            case SWT.F2 -> canvas.actions().rename();
            case SWT.CR, SWT.KEYPAD_CR -> applyTool();
            case SWT.ESC -> {
                if (canvas.tool() == Tool.SELECT) {
                    session.select(List.of());
                }
                canvas.setTool(Tool.SELECT);
            }
            default -> {
                event.doit = true;
                character(Character.toLowerCase(event.character));
            }
        }
    }

    private void character(char key) {
        switch (key) {
            case '+', '=' -> canvas.zoom(ZOOM_STEP);
            case '-' -> canvas.zoom(1 / ZOOM_STEP);
            case '0' -> canvas.fit();
            case '1' -> canvas.zoom(1 / canvas.view().scale());
            case ',', '.' ->
                session.runner()
                        .readings()
                        .ifPresent(it -> session.runner().showInterval(it.interval() + (key == ',' ? -1 : 1)));
            default ->
                Stream.of(Tool.values())
                        .filter(it -> it.key() == key)
                        .findFirst()
                        .ifPresent(canvas::setTool);
        }
    }

    private void arrow(Position direction, int modifiers) {
        Placement moved = canvas.scene().shifted(session.selection(), Position.ORIGIN.towards(direction, Sizes.SNAP));
        if ((modifiers & SWT.MOD1) != 0) {
            selectNext(direction, (modifiers & SWT.SHIFT) != 0);
        } else if (moved.positions().isEmpty()) {
            canvas.pan(Position.ORIGIN.towards(direction, -PAN_PX));
        } else {
            canvas.actions().execute(GridEdits.move(session.model().getGrid(), moved));
        }
    }

    /** Adding to the selection goes from bus to bus, which is what the tools need. */
    private void selectNext(Position direction, boolean add) {
        List<EObject> selection = session.selection();
        Optional<Position> from = selection.stream()
                .reduce((first, second) -> second)
                .flatMap(canvas.scene()::figureOf)
                .map(Keys::centreOf);
        Position origin = from.orElse(canvas.view().toDiagram(canvas.window().centre()));
        ToDoubleFunction<Figure> ahead = it ->
                (centreOf(it).x() - origin.x()) * direction.x() + (centreOf(it).y() - origin.y()) * direction.y();
        canvas.scene().figures().stream()
                .filter(it -> !selection.contains(it.element())
                        && (!add || it instanceof Figure.Bar)
                        && (from.isEmpty() || ahead.applyAsDouble(it) > 0))
                .min(Comparator.comparingDouble(
                        it -> 3 * centreOf(it).distanceTo(origin) - 2 * ahead.applyAsDouble(it)))
                .ifPresent(it -> {
                    session.select(
                            Stream.concat(add ? selection.stream() : Stream.<EObject>empty(), Stream.of(it.element()))
                                    .toList());
                    canvas.bringIntoView(it);
                });
    }

    static Position centreOf(Figure figure) {
        if (figure instanceof Figure.Bar bar) {
            return bar.centre();
        }
        if (figure instanceof Figure.Wire wire) {
            return wire.middle();
        }
        return figure instanceof Figure.Device device ? device.centre() : ((Figure.Area) figure).caption();
    }

    /** On the selected buses. A new bus goes to the first free spot from the middle of the view. */
    private void applyTool() {
        Tool tool = canvas.tool();
        DiagramActions actions = canvas.actions();
        List<Bus> buses = actions.selectedBuses();
        if (tool == Tool.BUS) {
            Position middle =
                    canvas.snap(canvas.view().toDiagram(canvas.window().centre()));
            Position free = Stream.iterate(middle, it -> it.plus(260, 0))
                    .filter(it -> canvas.scene().bars().stream()
                            .noneMatch(bar -> bar.bounds().grown(80).contains(it)))
                    .findFirst()
                    .orElseThrow();
            actions.execute(GridEdits.addBus(session.model().getGrid(), free));
        } else if (tool.attaches() && buses.size() == 1) {
            actions.execute(GridEdits.attach(buses.get(0), tool.type()));
        } else if (tool.connects() && buses.size() == 2) {
            actions.execute(GridEdits.connect(buses.get(0), buses.get(1), tool.type()));
        } else if (tool == Tool.ZONE && !buses.isEmpty()) {
            actions.execute(GridEdits.addZone(buses));
        } else {
            return;
        }
        canvas.setTool(Tool.SELECT);
    }
}
