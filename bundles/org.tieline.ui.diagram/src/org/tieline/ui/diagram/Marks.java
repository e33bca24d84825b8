package org.tieline.ui.diagram;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.paint.Pen;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.paint.Viewport;
import org.tieline.diagram.scene.Figure;
import org.tieline.diagram.scene.Scene;
import org.tieline.model.validation.Problem;

/** What the editor draws over the diagram: the selection with its handles, problems, and drags. */
record Marks(Pen pen, Theme theme, Box window) {
    private static final int MOST_MARKS = 3000;

    void paintSelection(Scene scene, List<EObject> selection) {
        List<Figure> figures = selection.stream()
                .flatMap(it -> scene.figureOf(it).stream())
                .distinct()
                .filter(this::isVisible)
                .limit(MOST_MARKS)
                .toList();
        figures.forEach(this::highlight);
        if (selection.size() == 1
                && figures.size() == 1
                && figures.get(0) instanceof Figure.Wire wire
                && pen.view().isDetailed()) {
            for (Position point : wire.route()) {
                pen.surface().disc(pen.view().toSurface(point), 5, theme.accent());
                pen.surface().disc(pen.view().toSurface(point), 3.2, theme.paper());
            }
        }
    }

    void highlight(Figure figure) {
        Pen screen = Pen.on(pen.surface());
        if (figure instanceof Figure.Wire wire) {
            screen.stroke(
                    onWindow(pen.view().isDetailed() ? wire.route() : wire.direct()),
                    theme.accent().faded(0.35),
                    7,
                    false);
        } else if (figure instanceof Figure.Area area) {
            area.patches()
                    .forEach(it -> screen.fill(onWindow(it), theme.accent().faded(0.12)));
        } else {
            List<Position> outline = boxOf(figure).grown(2.5).rounded(3);
            screen.outline(outline, theme.accent(), 1.6, false);
        }
    }

    /** On the window. */
    private Box boxOf(Figure figure) {
        Viewport view = pen.view();
        if (figure instanceof Figure.Wire wire) {
            return Box.around(
                    view.toSurface(
                            view.isDetailed()
                                    ? wire.middle()
                                    : Box.of(wire.direct()).centre()),
                    6,
                    6);
        }
        if (figure instanceof Figure.Area area) {
            return Box.around(view.toSurface(area.caption()), 24, 6);
        }
        if (!view.isDetailed()) {
            return Box.around(
                    view.toSurface(
                            figure instanceof Figure.Device device
                                    ? device.lead().get(0)
                                    : ((Figure.Bar) figure).centre()),
                    4,
                    4);
        }
        return view.toSurface(
                figure instanceof Figure.Device device
                        ? Box.around(device.centre(), Sizes.SYMBOL_RADIUS, Sizes.SYMBOL_RADIUS)
                        : figure.bounds());
    }

    void paintProblems(Scene scene, List<Problem> problems) {
        // Errors last, so that they cover warnings.
        problems.stream()
                .limit(MOST_MARKS)
                .sorted(Comparator.comparing(Problem::isError))
                .forEach(problem -> scene.figureOf(problem.object())
                        .filter(this::isVisible)
                        .ifPresent(figure -> {
                            Box box = boxOf(figure);
                            Pen badge = Pen.on(pen.surface())
                                    .at(
                                            figure instanceof Figure.Wire
                                                    ? box.centre()
                                                    : new Position(box.left() - 3, box.top() - 3));
                            badge.disc(Position.ORIGIN, 8.5, theme.paper());
                            badge.disc(Position.ORIGIN, 7, problem.isError() ? theme.error() : theme.warning());
                            badge.line(theme.paper(), 2, 0, -4, 0, 1);
                            badge.disc(new Position(0, 3.4), 1.2, theme.paper());
                        }));
    }

    /** Through points of the diagram. */
    void rubberBand(List<Position> points) {
        pen.surface().stroke(onWindow(points), theme.accent(), 1.5, true);
    }

    void frame(Box box) {
        pen.fill(box.corners(), theme.accent().faded(0.08));
        Pen.on(pen.surface()).outline(onWindow(box.corners()), theme.accent(), 1, false);
    }

    private boolean isVisible(Figure figure) {
        return pen.view().toSurface(figure.bounds()).meets(window);
    }

    private List<Position> onWindow(List<Position> points) {
        return points.stream().map(pen.view()::toSurface).toList();
    }
}
