package org.tieline.diagram.paint;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Tabulate;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;

/** Draws on a surface in the coordinates of the diagram. */
public record Pen(Surface surface, Viewport view) {
    private static final double THINNEST = 0.8;

    public static Pen on(Surface surface) {
        return new Pen(surface, Viewport.IDENTITY);
    }

    /** A pen whose origin is at the point. */
    public Pen at(Position origin) {
        return new Pen(surface, new Viewport(view.scale(), view.toSurface(origin)));
    }

    public void stroke(List<Position> points, Ink ink, double width, boolean dashed) {
        surface.stroke(project(points), ink, Math.max(THINNEST, width * view.scale()), dashed);
    }

    /** Through the points x₀, y₀, x₁, y₁ and so on. */
    public void line(Ink ink, double width, double... xy) {
        stroke(points(xy), ink, width, false);
    }

    public void shape(Ink ink, double... xy) {
        fill(points(xy), ink);
    }

    public void fill(List<Position> outline, Ink ink) {
        surface.fill(project(outline), ink);
    }

    public void outline(List<Position> corners, Ink ink, double width, boolean dashed) {
        List<Position> closed = new ArrayList<>(corners);
        closed.add(corners.get(0));
        stroke(closed, ink, width, dashed);
    }

    /** A box with rounded corners. */
    public void plate(Box box, double radius, Ink ink) {
        fill(box.rounded(radius), ink);
    }

    public void disc(Position centre, double radius, Ink ink) {
        surface.disc(view.toSurface(centre), radius * view.scale(), ink);
    }

    public void ring(Position centre, double radius, Ink ink, double width) {
        outline(
                Tabulate.list(
                        28, i -> centre.plus(radius * Math.cos(i * Math.PI / 14), radius * Math.sin(i * Math.PI / 14))),
                ink,
                width,
                false);
    }

    /** An arrowhead at the point, which points as from the start to the end. */
    public void arrow(Position at, Position start, Position end, double size, Ink ink) {
        double length = start.distanceTo(end);
        if (length > 0) {
            double dx = (end.x() - start.x()) / length * size;
            double dy = (end.y() - start.y()) / length * size;
            at(at).shape(
                            ink,
                            dx,
                            dy,
                            -dx - 0.8 * dy,
                            -dy + 0.8 * dx,
                            -0.5 * dx,
                            -0.5 * dy,
                            -dx + 0.8 * dy,
                            -dy - 0.8 * dx);
        }
    }

    public void text(String text, Position anchor, double size, Surface.Align align, Ink ink) {
        write(text, anchor, new Surface.Lettering(size * view.scale(), false, align, ink));
    }

    public void heading(String text, Position anchor, double size, Surface.Align align, Ink ink) {
        write(text, anchor, new Surface.Lettering(size * view.scale(), true, align, ink));
    }

    private void write(String text, Position anchor, Surface.Lettering lettering) {
        if (!text.isEmpty()) {
            surface.text(text, view.toSurface(anchor), lettering);
        }
    }

    private List<Position> project(List<Position> points) {
        List<Position> projected = new ArrayList<>(points.size());
        points.forEach(it -> projected.add(view.toSurface(it)));
        return projected;
    }

    private static List<Position> points(double... xy) {
        return Tabulate.list(xy.length / 2, i -> new Position(xy[2 * i], xy[2 * i + 1]));
    }
}
