package org.tieline.diagram.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;

/** Shares out the two sides of a bar among what is connected to it, so that neighbours do not cross. */
final class Busbar {
    final Position centre;
    private final List<Tap> taps = new ArrayList<>();
    private double halfWidth;

    Busbar(Position centre) {
        this.centre = centre;
    }

    /**
     * @param outward -1 for the upper side and 1 for the lower
     * @param order taps lie from left to right in this order
     */
    Tap add(int outward, double order, double width) {
        Tap tap = new Tap(outward, order, width);
        taps.add(tap);
        return tap;
    }

    /** The angle from the vertical at which the point lies. */
    double bearingOf(Position point) {
        return Math.atan2(point.x() - centre.x(), Math.abs(point.y() - centre.y()));
    }

    void spread() {
        taps.sort(Comparator.comparingDouble(it -> it.order));
        double needed = Math.max(widthOf(-1), widthOf(1)) + Sizes.BRANCH_PITCH;
        halfWidth = Math.ceil(Math.max(Sizes.LEAST_BAR, needed) / Sizes.SNAP) * Sizes.SNAP / 2;
        for (int side : new int[] {-1, 1}) {
            double gap = (2 * halfWidth - widthOf(side))
                    / taps.stream().filter(it -> it.outward == side).count();
            double left = centre.x() - halfWidth;
            for (Tap tap : taps) {
                if (tap.outward == side) {
                    tap.x = Math.round(left + (gap + tap.width) / 2);
                    left += gap + tap.width;
                }
            }
        }
    }

    double halfWidth() {
        return halfWidth;
    }

    private double widthOf(int side) {
        return taps.stream()
                .filter(it -> it.outward == side)
                .mapToDouble(it -> it.width)
                .sum();
    }

    /** Where one connection meets the bar. */
    final class Tap {
        final int outward;
        private final double order;
        private final double width;
        private double x;

        private Tap(int outward, double order, double width) {
            this.outward = outward;
            this.order = order;
            this.width = width;
        }

        Position position() {
            return new Position(x, centre.y());
        }

        /** Moves along the bar if there is room, and says whether it did. */
        boolean slideTo(double wanted) {
            boolean free = Math.abs(wanted - centre.x()) <= halfWidth - 6
                    && taps.stream()
                            .noneMatch(it -> it != this
                                    && it.outward == outward
                                    && Math.abs(it.x - wanted) < (it.width + width) / 2 - 4);
            if (free) {
                x = wanted;
            }
            return free;
        }
    }
}
