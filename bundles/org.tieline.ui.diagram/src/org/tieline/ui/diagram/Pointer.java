package org.tieline.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.tieline.base.Wording;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Look;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.paint.Viewport;
import org.tieline.diagram.scene.Figure;
import org.tieline.model.core.Element;
import org.tieline.model.edit.Property;
import org.tieline.model.grid.Branch;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.validation.Problem;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;

/** Turns mouse events into gestures. */
final class Pointer {
    static final double REACH_PX = 6;

    private static final double LEAST_DRAG_PX = 4;
    private static final double WHEEL_PX = 24;

    private final DiagramCanvas canvas;
    private final Session session;
    private Optional<Gesture> gesture = Optional.empty();
    private Position pressedAt = Position.ORIGIN;
    private Position now = Position.ORIGIN;
    private boolean dragged;
    private boolean inside;

    Pointer(DiagramCanvas canvas, Session session) {
        this.canvas = canvas;
        this.session = session;
    }

    void install() {
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseExit, event -> inside = false);
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && canvas.tool() == Tool.SELECT) {
                open(point());
            }
        });
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(Ui.literal(
                        figureAt(point()).map(it -> describe(it.element())).orElse(""))));
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.MouseHorizontalWheel, event -> canvas.pan(new Position(event.count * WHEEL_PX, 0)));
        canvas.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE) {
                Point at = canvas.toControl(event.x, event.y);
                now = new Position(at.x, at.y);
                figureAt(point())
                        .map(Figure::element)
                        .filter(it -> !session.selection().contains(it))
                        .ifPresent(it -> session.select(List.of(it)));
            }
        });
        Controls.contextMenu(canvas, canvas.actions()::fillMenu);
        // An undo in the middle of a drag may remove what is dragged.
        session.listen(canvas, this::abandon, Session.Topic.MODEL);
    }

    /** The point of the diagram under the mouse, or the middle of the view if the mouse is elsewhere. */
    Position target() {
        return inside ? point() : canvas.view().toDiagram(canvas.window().centre());
    }

    private Position point() {
        return canvas.view().toDiagram(now);
    }

    Optional<Figure> figureAt(Position point) {
        Viewport view = canvas.view();
        return canvas.scene()
                .figureAt(point, REACH_PX / view.scale(), view.isDetailed())
                .or(() -> canvas.scene().areas().stream()
                        .filter(it ->
                                Box.around(view.toSurface(it.caption()), 24, 10).contains(view.toSurface(point)))
                        .map(Figure.class::cast)
                        .findFirst());
    }

    /** With a wider reach than for selecting, and through the lines that end at the bar. */
    Optional<Figure.Bar> barAt(Position point) {
        double reach = 2.5 * REACH_PX / canvas.view().scale();
        return canvas.scene().bars().stream()
                .filter(it -> it.bounds().grown(reach - 8).contains(point))
                .min(Comparator.comparingDouble(it -> it.centre().distanceTo(point)));
    }

    void abandon() {
        gesture = Optional.empty();
        canvas.preview(Optional.empty());
        canvas.redraw();
    }

    void paint(Marks marks) {
        gesture.ifPresent(it -> it.paint(marks));
        if (inside && (canvas.tool().connects() || canvas.tool().attaches())) {
            barAt(point()).ifPresent(marks::highlight);
        }
    }

    private void press(Event event) {
        canvas.forceFocus();
        now = new Position(event.x, event.y);
        if (gesture.isPresent() || event.button > 2 || canvas.isArranging()) {
            return;
        }
        pressedAt = now;
        dragged = false;
        if (canvas.overview().contains(now)) {
            gesture = Optional.of(
                    following(() -> canvas.centreOn(canvas.overview().toDiagram(now))));
        } else if (event.button == 2 || canvas.tool() == Tool.PAN) {
            Position held = point();
            gesture = Optional.of(
                    following(() -> canvas.pan(now.minus(canvas.view().toSurface(held)))));
        } else {
            gesture = new Gestures(canvas, session, point(), (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0).choose();
        }
    }

    private static Gesture following(Runnable follow) {
        return new Gesture() {
            @Override
            public void drag(Position point) {
                follow.run();
            }

            @Override
            public boolean release(Position point, boolean dragged) {
                follow.run();
                return true;
            }
        };
    }

    private void move(Event event) {
        now = new Position(event.x, event.y);
        inside = true;
        dragged |= now.distanceTo(pressedAt) >= LEAST_DRAG_PX;
        if (dragged) {
            gesture.ifPresent(it -> it.drag(point()));
        }
        if (gesture.isPresent() || canvas.tool() != Tool.SELECT) {
            canvas.redraw();
        }
    }

    private void release(Event event) {
        now = new Position(event.x, event.y);
        dragged |= now.distanceTo(pressedAt) >= LEAST_DRAG_PX;
        if (gesture.filter(it -> it.release(point(), dragged)).isPresent()) {
            abandon();
        }
    }

    private void wheel(Event event) {
        event.doit = false;
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.zoom(Math.pow(1.07, event.count), new Position(event.x, event.y));
        } else {
            double distance = event.count * WHEEL_PX;
            canvas.pan((event.stateMask & SWT.SHIFT) != 0 ? new Position(distance, 0) : new Position(0, distance));
        }
    }

    /** A double click removes the bend under the mouse, or else renames. */
    private void open(Position point) {
        abandon();
        figureAt(point).ifPresent(figure -> {
            if (!(figure instanceof Figure.Wire wire && canvas.actions().removeBend(wire.element(), point))) {
                canvas.actions().rename();
            }
        });
    }

    private String describe(Element element) {
        Stream<String> values = Property.of(element.eClass()).stream()
                .filter(it -> !it.key().equals("id") && element.eIsSet(it.feature()))
                .map(it -> it.label() + ": " + it.text(element) + " "
                        + it.unit(session.model().getCurrency()));
        Stream<String> flow = session.runner().readings().stream()
                .flatMap(it -> element instanceof Branch branch
                        ? Stream.of((it.outdated() ? "Flow, outdated: " : "Flow: ")
                                + new Look(Theme.LIGHT, Optional.of(it)).captionOf(branch))
                        : Stream.<String>empty());
        return Stream.of(
                        Stream.of(Wording.capitalize(Metamodel.describe(element))),
                        values,
                        flow,
                        session.runner().readings().stream().flatMap(it -> it.describeLimitsOn(element).stream()),
                        session.inspector().problemsOf(element).stream().map(Problem::message))
                .flatMap(it -> it)
                .collect(Collectors.joining("\n"));
    }
}
