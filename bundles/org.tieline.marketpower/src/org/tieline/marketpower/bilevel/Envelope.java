package org.tieline.marketpower.bilevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;

/**
 * The upper envelope of planes over a box, kept as its corners by the double description method (Fukuda and Prodon
 * 1996). Adding the tangent at each corner until none lies too low gives a convex piecewise-linear function exactly.
 */
final class Envelope {
    /** Heights are costs per hour; a difference below this, plus their rounding, is none. */
    private static final double LEVEL = 1e-5;

    private static final double ROUNDING = 1e-11;

    private final int dimension;
    private final List<Plane> planes = new ArrayList<>();
    private List<Corner> corners = new ArrayList<>();

    /** A height of {@code base + slopes · point}. */
    record Plane(double base, double[] slopes) {
        double at(double[] point) {
            return base + Aggregate.sum(point.length, axis -> slopes[axis] * point[axis]);
        }
    }

    /** The bits of {@code touching} are the two walls of each axis, and then the planes. */
    record Corner(double[] point, double height, BitSet touching) {}

    Envelope(double[] least, double[] most, Plane first) {
        this.dimension = least.length;
        planes.add(first);
        for (int choice = 0; choice < 1 << dimension; choice++) {
            double[] point = new double[dimension];
            BitSet touching = new BitSet();
            for (int axis = 0; axis < dimension; axis++) {
                int side = choice >> axis & 1;
                point[axis] = side == 0 ? least[axis] : most[axis];
                touching.set(2 * axis + side);
            }
            touching.set(2 * dimension);
            corners.add(new Corner(point, first.at(point), touching));
        }
    }

    List<Plane> planes() {
        return planes;
    }

    List<Corner> corners() {
        return corners;
    }

    boolean touches(Corner corner, int plane) {
        return corner.touching().get(2 * dimension + plane);
    }

    /** 1 if a plane passes above a corner, -1 if below, otherwise 0. */
    static int side(Plane plane, Corner corner) {
        double above = plane.at(corner.point()) - corner.height();
        return Math.abs(above) <= LEVEL + ROUNDING * (Math.abs(corner.height()) + Math.abs(plane.base()))
                ? 0
                : (int) Math.signum(above);
    }

    void add(Plane plane) {
        int bit = 2 * dimension + planes.size();
        planes.add(plane);
        Map<Integer, List<Corner>> bySide =
                corners.stream().collect(Collectors.groupingBy(corner -> side(plane, corner)));
        List<Corner> kept = bySide.getOrDefault(-1, List.of());
        List<Corner> onPlane = new ArrayList<>(bySide.getOrDefault(0, List.of()));
        for (Corner buried : bySide.getOrDefault(1, List.of())) {
            kept.forEach(other -> crossing(plane, buried, other).ifPresent(onPlane::add));
            BitSet walls = buried.touching().get(0, 2 * dimension);
            if (walls.cardinality() == dimension) {
                onPlane.add(new Corner(buried.point(), plane.at(buried.point()), walls));
            }
        }
        onPlane.forEach(corner -> corner.touching().set(bit));
        corners = Stream.concat(kept.stream(), onPlane.stream()).toList();
    }

    /** Two corners share an edge if no third touches all that both do. */
    private Optional<Corner> crossing(Plane plane, Corner buried, Corner kept) {
        BitSet shared = (BitSet) buried.touching().clone();
        shared.and(kept.touching());
        if (shared.cardinality() < dimension
                || corners.stream()
                                .filter(it -> shared.stream().allMatch(it.touching()::get))
                                .count()
                        > 2) {
            return Optional.empty();
        }
        double depth = plane.at(buried.point()) - buried.height();
        double share = depth / (depth + kept.height() - plane.at(kept.point()));
        double[] point = new double[dimension];
        Arrays.setAll(point, axis -> buried.point()[axis] + share * (kept.point()[axis] - buried.point()[axis]));
        return Optional.of(new Corner(point, buried.height() + share * (kept.height() - buried.height()), shared));
    }
}
