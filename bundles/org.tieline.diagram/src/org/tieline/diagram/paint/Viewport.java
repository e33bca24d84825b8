package org.tieline.diagram.paint;

import org.tieline.diagram.Box;
import org.tieline.diagram.Position;

/** Which part of the diagram a surface shows: a point of the diagram lies at point × scale + shift. */
public record Viewport(double scale, Position shift) {
    public static final Viewport IDENTITY = new Viewport(1, Position.ORIGIN);

    /** Below this scale symbols are too small to tell apart, and the grid is drawn as dots and lines. */
    public static final double LEAST_DETAILED = 0.4;

    /** Centres the content in the frame, enlarged no further than the given scale. */
    public static Viewport fitting(Box content, Box frame, double mostScale) {
        double scale = Math.min(frame.width() / content.width(), frame.height() / content.height());
        return placing(content.centre(), frame.centre(), Math.max(1e-9, Math.min(mostScale, scale)));
    }

    /** Shows a point of the diagram at a point of the surface. */
    public static Viewport placing(Position point, Position onSurface, double scale) {
        return new Viewport(scale, onSurface.plus(-point.x() * scale, -point.y() * scale));
    }

    public boolean isDetailed() {
        return scale >= LEAST_DETAILED;
    }

    public Position toSurface(Position point) {
        return new Position(point.x() * scale + shift.x(), point.y() * scale + shift.y());
    }

    public Position toDiagram(Position point) {
        return new Position((point.x() - shift.x()) / scale, (point.y() - shift.y()) / scale);
    }

    public Box toSurface(Box box) {
        return Box.of(box.corners().stream().map(this::toSurface).toList());
    }

    public Box toDiagram(Box box) {
        return Box.of(box.corners().stream().map(this::toDiagram).toList());
    }

    public Viewport panned(Position by) {
        return new Viewport(scale, shift.plus(by));
    }
}
