package org.tieline.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.diagram.Box;
import org.tieline.diagram.BoxIndex;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;

/** Leads branches at right angles round bars, symbols and each other, and straight across where that fails. */
final class Router {
    private static final double STUB = 20;
    private static final double TRACK = 12;
    private static final int MOST_TRACKS = 14;
    private static final int MOST_DETOURS = 40;
    private static final double CLEAR_OF_SYMBOLS = Sizes.SYMBOL_OFFSET + Sizes.SYMBOL_REACH + 6;
    private static final double LONGEST_SQUARE_ROUTE = 1200;
    /** Lines closer than this along a stretch read as one. */
    private static final double CLEARANCE = 5;

    private final BoxIndex obstacles = new BoxIndex();
    private final BoxIndex uprights = new BoxIndex();
    private final BoxIndex levels = new BoxIndex();

    void avoid(Box box) {
        obstacles.add(box);
    }

    List<Position> route(Busbar.Tap from, Busbar.Tap to, List<Position> bends, double lane) {
        if (!bends.isEmpty()) {
            from.slideTo(bends.get(0).x());
            to.slideTo(bends.get(bends.size() - 1).x());
            return through(from, to, bends, STUB);
        }
        if (from.outward != to.outward && !to.slideTo(from.position().x())) {
            from.slideTo(to.position().x());
        }
        Position start = from.position();
        Position end = to.position();
        List<Position> best = through(
                from, to, List.of(), STUB + (from.outward == to.outward ? TRACK * Math.abs(2 * lane + 0.5) : 0));
        if (start.distanceTo(end) > LONGEST_SQUARE_ROUTE) {
            return best;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int track = 0; track < MOST_TRACKS && least > track; track++) {
            double y = trackY(from, to, track);
            if ((y - start.y()) * from.outward >= STUB - 2 && (y - end.y()) * to.outward >= STUB - 2) {
                List<Position> square = start.x() == end.x()
                        ? List.of(start, end)
                        : List.of(start, new Position(start.x(), y), new Position(end.x(), y), end);
                double cost = track + 4 * crossings(square, from.outward, to.outward);
                if (cost < least) {
                    least = cost;
                    best = square;
                }
            }
        }
        if (Double.isInfinite(least)) {
            best = detour(from, to).orElse(best);
        }
        reserve(best);
        return best;
    }

    /** Out to a track near each bar, and between the two along a gap in the rows that lie in the way. */
    private Optional<List<Position>> detour(Busbar.Tap from, Busbar.Tap to) {
        Position start = from.position();
        Position end = to.position();
        for (int attempt = 0; attempt < MOST_DETOURS; attempt++) {
            double x = Math.round((start.x() + end.x()) / 2) + (attempt + 1) / 2 * (attempt % 2 == 0 ? -TRACK : TRACK);
            double reach = CLEAR_OF_SYMBOLS + attempt / 2 % 3 * TRACK;
            Position leaving = start.plus(0, from.outward * reach);
            Position arriving = end.plus(0, to.outward * reach);
            List<Position> route =
                    List.of(start, leaving, new Position(x, leaving.y()), new Position(x, arriving.y()), arriving, end);
            if (leaving.y() != arriving.y()
                    && obstacles.meeting(Box.of(route.get(2), route.get(3))).isEmpty()
                    && Double.isFinite(crossings(route, from.outward, to.outward))) {
                return Optional.of(route);
            }
        }
        return Optional.empty();
    }

    /** Tracks fan out from halfway between the bars, or step away from them if both ends leave to one side. */
    private static double trackY(Busbar.Tap from, Busbar.Tap to, int track) {
        double one = from.position().y();
        double other = to.position().y();
        if (from.outward == to.outward) {
            return (from.outward > 0 ? Math.max(one, other) : Math.min(one, other))
                    + from.outward * (STUB + 8 + track * TRACK);
        }
        return Math.round((one + other) / 2) + (track + 1) / 2 * (track % 2 == 0 ? -TRACK : TRACK);
    }

    private static List<Position> through(Busbar.Tap from, Busbar.Tap to, List<Position> bends, double stub) {
        List<Position> route = new ArrayList<>(List.of(from.position()));
        if (bends.isEmpty() || bends.get(0).x() != from.position().x()) {
            route.add(from.position().plus(0, from.outward * stub));
        }
        route.addAll(bends);
        if (bends.isEmpty() || bends.get(bends.size() - 1).x() != to.position().x()) {
            route.add(to.position().plus(0, to.outward * stub));
        }
        route.add(to.position());
        return route;
    }

    /** Infinite if the route runs through a shape or along another line. */
    private double crossings(List<Position> route, int fromOutward, int toOutward) {
        int count = 0;
        int last = route.size() - 1;
        for (int i = 0; i < last; i++) {
            // The ends start clear of their own bars.
            Position start = route.get(i).plus(0, i == 0 ? 12 * fromOutward : 0);
            Position end = route.get(i + 1).plus(0, i + 1 == last ? 12 * toOutward : 0);
            Box stretch = Box.of(start, end);
            boolean upright = stretch.width() == 0;
            if (!obstacles.meeting(stretch).isEmpty()
                    || !(upright ? uprights : levels)
                            .meeting(stretch.grown(CLEARANCE))
                            .isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            count += (upright ? levels : uprights).meeting(stretch).size();
        }
        return count;
    }

    private void reserve(List<Position> route) {
        for (int i = 0; i + 1 < route.size(); i++) {
            Box stretch = Box.of(route.get(i), route.get(i + 1));
            if (stretch.width() == 0) {
                uprights.add(stretch);
            } else if (stretch.height() == 0) {
                levels.add(stretch);
            }
        }
    }
}
