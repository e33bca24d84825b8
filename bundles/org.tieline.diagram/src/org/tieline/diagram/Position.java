package org.tieline.diagram;

import java.util.Optional;
import org.tieline.model.core.Placed;

/** A point of the diagram, or a shift between two. */
public record Position(double x, double y) {
    public static final Position ORIGIN = new Position(0, 0);

    public Position plus(double dx, double dy) {
        return new Position(x + dx, y + dy);
    }

    public Position plus(Position shift) {
        return plus(shift.x, shift.y);
    }

    public Position minus(Position other) {
        return plus(-other.x, -other.y);
    }

    public double distanceTo(Position other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The point a share of the way to the other. */
    public Position towards(Position other, double share) {
        return plus((other.x - x) * share, (other.y - y) * share);
    }

    public double distanceToSegment(Position start, Position end) {
        Position along = end.minus(start);
        double squared = along.x * along.x + along.y * along.y;
        double share = squared == 0 ? 0 : ((x - start.x) * along.x + (y - start.y) * along.y) / squared;
        return distanceTo(start.towards(end, Math.max(0, Math.min(1, share))));
    }

    public Position snapped(double pitch) {
        return new Position(Math.round(x / pitch) * pitch, Math.round(y / pitch) * pitch);
    }

    /** The saved position of an element, if it has one. */
    public static Optional<Position> of(Placed element) {
        Double x = element.getX();
        Double y = element.getY();
        return x == null || y == null ? Optional.empty() : Optional.of(new Position(x, y));
    }
}
