package org.tieline.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.scene.Figure;
import org.tieline.diagram.scene.Placement;
import org.tieline.model.core.Element;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.GridEdits;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Zone;
import org.tieline.ui.session.Session;

/**
 * Chooses the gesture that a press starts.
 *
 * @param modified whether Shift or Ctrl is down, which adds to the selection or keeps the tool
 */
record Gestures(DiagramCanvas canvas, Session session, Position start, boolean modified) {
    Optional<Gesture> choose() {
        Tool tool = canvas.tool();
        Optional<Figure.Bar> bar = canvas.pointer().barAt(start);
        if (tool == Tool.BUS) {
            create(GridEdits.addBus(session.model().getGrid(), canvas.snap(start)));
        } else if (tool.attaches()) {
            bar.ifPresent(it -> create(GridEdits.attach(it.element(), tool.type())));
        } else if (tool.connects()) {
            return bar.map(from -> new Connecting(
                    from.centre(), from.element(), to -> create(GridEdits.connect(from.element(), to, tool.type()))));
        } else if (tool == Tool.ZONE) {
            return Optional.of(new Framing(inside -> {
                List<Bus> buses = inside.stream()
                        .filter(Bus.class::isInstance)
                        .map(Bus.class::cast)
                        .toList();
                if (!buses.isEmpty()) {
                    create(GridEdits.addZone(buses));
                }
            }));
        } else {
            return handle().or(this::select);
        }
        return Optional.empty();
    }

    private void create(Edit edit) {
        canvas.actions().execute(edit);
        if (!modified) {
            canvas.setTool(Tool.SELECT);
        }
    }

    /** The ends and corners of the one selected branch. */
    private Optional<Gesture> handle() {
        Optional<Figure> selected = session.selection().size() == 1
                ? canvas.scene().figureOf(session.selection().get(0))
                : Optional.empty();
        if (selected.isEmpty() || !canvas.view().isDetailed() || !(selected.get() instanceof Figure.Wire wire)) {
            return Optional.empty();
        }
        List<Position> route = wire.route();
        int last = route.size() - 1;
        Branch branch = wire.element();
        return IntStream.rangeClosed(0, last)
                .boxed()
                .filter(i -> route.get(i).distanceTo(start) * canvas.view().scale() <= Pointer.REACH_PX + 1)
                .findFirst()
                .<Gesture>map(i -> i == 0 || i == last
                        ? new Connecting(route.get(last - i), i == 0 ? branch.getTo() : branch.getFrom(), bus -> {
                            if (bus != (i == 0 ? branch.getFrom() : branch.getTo())) {
                                canvas.actions().execute(GridEdits.reconnect(branch, i == 0, bus));
                            }
                        })
                        : bending(wire, i, true));
    }

    private Optional<Gesture> select() {
        Optional<Figure> hit = canvas.pointer().figureAt(start);
        List<EObject> before = modified ? session.selection() : List.of();
        if (hit.isEmpty()) {
            return Optional.of(new Framing(inside -> session.select(
                    Stream.concat(before.stream(), inside.stream()).distinct().toList())));
        }
        Element element = hit.get().element();
        if (modified) {
            session.select(
                    before.contains(element)
                            ? before.stream().filter(it -> it != element).toList()
                            : Stream.concat(before.stream(), Stream.of(element)).toList());
            return Optional.empty();
        }
        if (!session.selection().contains(element)) {
            session.select(List.of(element));
        }
        if (hit.get() instanceof Figure.Wire wire && session.selection().size() == 1) {
            List<Position> route = wire.route();
            return IntStream.range(1, route.size())
                    .boxed()
                    .filter(it -> canvas.view().isDetailed())
                    .min(Comparator.comparingDouble(i -> start.distanceToSegment(route.get(i - 1), route.get(i))))
                    .map(i -> bending(wire, i, false));
        }
        return Optional.of(moving(hit.get()));
    }

    /** Moves a corner of the route, or puts a new one before it. The other corners become bends and stay. */
    private Gesture bending(Figure.Wire wire, int corner, boolean replace) {
        return new Dragging(wire.element(), point -> {
            List<Position> route = new ArrayList<>(wire.route());
            if (replace) {
                route.remove(corner);
            }
            route.add(corner, canvas.snap(point));
            return new Placement(Map.of(), Map.of(wire.element(), route.subList(1, route.size() - 1)));
        });
    }

    private Gesture moving(Figure held) {
        Position anchor = held instanceof Figure.Bar bar
                ? bar.centre()
                : held instanceof Figure.Device device ? device.centre() : canvas.snap(start);
        List<EObject> moved = held.element() instanceof Zone zone
                ? session.model().getGrid().getBuses().stream()
                        .filter(it -> it.getZone() == zone)
                        .map(EObject.class::cast)
                        .toList()
                : session.selection();
        return new Dragging(
                held.element(),
                point -> canvas.scene()
                        .shifted(
                                moved,
                                canvas.snap(anchor.plus(point.minus(start))).minus(anchor)));
    }

    /** Changes positions or bends. A symbol that is dropped on another bus is connected to it. */
    private final class Dragging implements Gesture {
        private final Element held;
        private final Function<Position, Placement> placementAt;
        private Placement outline = Placement.of(Map.of());
        private Optional<Figure.Bar> target = Optional.empty();

        Dragging(Element held, Function<Position, Placement> placementAt) {
            this.held = held;
            this.placementAt = placementAt;
        }

        @Override
        public void drag(Position point) {
            Placement placement = placementAt.apply(point);
            outline = canvas.preview(Optional.of(placement)) ? Placement.of(Map.of()) : placement;
            target = targetAt(point);
        }

        private Optional<Figure.Bar> targetAt(Position point) {
            return held instanceof Participant unit && session.selection().size() == 1
                    ? canvas.pointer().barAt(point).filter(it -> it.element() != unit.getBus())
                    : Optional.empty();
        }

        @Override
        public boolean release(Position point, boolean dragged) {
            Optional<Figure.Bar> bar = targetAt(point);
            if (!dragged) {
                session.select(List.of(held));
            } else if (bar.isPresent()) {
                canvas.actions()
                        .execute(GridEdits.reconnect(
                                (Participant) held, bar.get().element()));
            } else {
                canvas.actions().execute(GridEdits.move(session.model().getGrid(), placementAt.apply(point)));
            }
            return true;
        }

        @Override
        public void paint(Marks marks) {
            target.ifPresent(marks::highlight);
            outline.positions()
                    .forEach((element, at) -> marks.frame(Box.around(
                            at, element instanceof Bus ? Sizes.LEAST_BAR / 2 : 12, element instanceof Bus ? 5 : 12)));
            outline.bends().values().stream().filter(it -> it.size() > 1).forEach(marks::rubberBand);
        }
    }

    /** Leads a line from a fixed point to any bus but one. */
    private final class Connecting implements Gesture {
        private final Position fixed;
        private final Bus excluded;
        private final Consumer<Bus> connect;
        private Position end = start;
        private boolean clickedOnce;

        Connecting(Position fixed, Bus excluded, Consumer<Bus> connect) {
            this.fixed = fixed;
            this.excluded = excluded;
            this.connect = connect;
        }

        @Override
        public void drag(Position point) {
            end = point;
        }

        @Override
        public boolean release(Position point, boolean dragged) {
            if (!dragged && !clickedOnce && canvas.tool().connects()) {
                clickedOnce = true;
                return false;
            }
            canvas.pointer()
                    .barAt(point)
                    .map(Figure.Bar::element)
                    .filter(it -> it != excluded)
                    .ifPresent(connect);
            return true;
        }

        @Override
        public void paint(Marks marks) {
            marks.rubberBand(List.of(fixed, end));
            canvas.pointer().barAt(end).ifPresent(marks::highlight);
        }
    }

    /** Draws a frame, and hands over what lies within it. */
    private final class Framing implements Gesture {
        private final Consumer<List<EObject>> take;
        private Box frame = Box.around(start, 0, 0);

        Framing(Consumer<List<EObject>> take) {
            this.take = take;
        }

        @Override
        public void drag(Position point) {
            frame = Box.of(start, point);
        }

        @Override
        public boolean release(Position point, boolean dragged) {
            drag(point);
            take.accept(canvas.scene().figures().stream()
                    .filter(this::isInside)
                    .<EObject>map(Figure::element)
                    .toList());
            return true;
        }

        private boolean isInside(Figure figure) {
            if (figure instanceof Figure.Bar bar) {
                return frame.contains(bar.centre());
            }
            return figure instanceof Figure.Device device
                    ? frame.contains(device.centre())
                    : figure instanceof Figure.Wire && frame.contains(figure.bounds());
        }

        @Override
        public void paint(Marks marks) {
            marks.frame(frame);
        }
    }
}
