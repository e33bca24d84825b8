package org.tieline.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
    public static Box around(Position centre, double halfWidth, double halfHeight) {
        return new Box(
                centre.x() - halfWidth, centre.y() - halfHeight, centre.x() + halfWidth, centre.y() + halfHeight);
    }

    public static Box of(Position one, Position other) {
        return new Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.x(), other.x()),
                Math.max(one.y(), other.y()));
    }

    /** The least box that holds all the points. */
    public static Box of(Collection<Position> points) {
        return points.stream().map(it -> around(it, 0, 0)).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Position centre() {
        return new Position((left + right) / 2, (top + bottom) / 2);
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box shifted(Position by) {
        return new Box(left + by.x(), top + by.y(), right + by.x(), bottom + by.y());
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean meets(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    public boolean contains(Position point) {
        return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
    }

    public boolean contains(Box other) {
        return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
    }

    /** The outline, with corners of the radius. */
    public List<Position> rounded(double radius) {
        List<Position> outline = new ArrayList<>();
        List<Position> corners = grown(-radius).corners();
        for (int corner = 0; corner < 4; corner++) {
            for (int step = 0; step <= 4; step++) {
                double angle = Math.PI * (1 + corner / 2.0 + step / 8.0);
                outline.add(corners.get(corner).plus(radius * Math.cos(angle), radius * Math.sin(angle)));
            }
        }
        return outline;
    }

    public List<Position> corners() {
        return List.of(
                new Position(left, top),
                new Position(right, top),
                new Position(right, bottom),
                new Position(left, bottom));
    }
}
