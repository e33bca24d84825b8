package org.tieline.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.tieline.base.Aggregate;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;

/**
 * Places buses so that distances on the page follow distances in hops. Pairs are relaxed one at a time with a falling
 * step, and each bus is held only against its near neighbours and a few pivots, so the work is linear in the grid.
 */
final class StressLayout {
    private static final int MOST_PIVOTS = 120;
    private static final int ROUNDS = 30;
    private static final int MOST_SECOND_NEIGHBOURS = 12;
    private static final double LEAST_HOP = 290;
    /** The page area for each bus. Less crowds the lattice, which then moves buses far from their places. */
    private static final double AREA_PER_BUS = 470 * 470;

    private static final double ISLAND_GAP = 400;

    private final Topology grid;
    private final int[] buses;
    private final double[] x;
    private final double[] y;
    private final Random random = new Random(1);
    private final List<Pivot> pivots = new ArrayList<>();

    private StressLayout(Topology grid, int[] buses, double[] x, double[] y) {
        this.grid = grid;
        this.buses = buses;
        this.x = x;
        this.y = y;
    }

    /** Islands are set side by side, in rows. */
    static Map<Integer, Position> of(Topology grid) {
        Map<Integer, Position> positions = new TreeMap<>();
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        double rowWidth = 1.5 * Math.sqrt(grid.size() * AREA_PER_BUS);
        Position corner = Position.ORIGIN;
        double bottom = 0;
        for (int[] island : grid.islands()) {
            List<Position> points =
                    island.length == 1 ? List.of(Position.ORIGIN) : new StressLayout(grid, island, x, y).solve();
            Box extent = Box.of(points);
            if (corner.x() > 0 && corner.x() + extent.width() > rowWidth) {
                corner = new Position(0, bottom + ISLAND_GAP);
            }
            for (int i = 0; i < island.length; i++) {
                positions.put(island[i], points.get(i).plus(corner).plus(-extent.left(), -extent.top()));
            }
            bottom = Math.max(bottom, corner.y() + extent.height());
            corner = corner.plus(extent.width() + ISLAND_GAP, 0);
        }
        return positions;
    }

    private List<Position> solve() {
        choosePivots();
        // Differences of distances to far-apart pivots give a start without folds.
        for (int bus : buses) {
            x[bus] = (hopsToPivot(0, bus) - hopsToPivot(1, bus)) / 2.0 + random.nextDouble();
            y[bus] = (hopsToPivot(2, bus) - hopsToPivot(3, bus)) / 2.0 + random.nextDouble();
        }
        double diameter = Arrays.stream(pivots.get(0).hops()).max().orElse(1);
        for (int round = 0; round < ROUNDS; round++) {
            double step = diameter * Math.pow(0.03 / diameter, round / (ROUNDS - 1.0));
            for (int bus : buses) {
                relax(bus, step);
            }
        }
        return turnedAndScaled();
    }

    private int hopsToPivot(int pivot, int bus) {
        return pivots.get(pivot % pivots.size()).hops()[bus];
    }

    /** Each pivot is the bus farthest from those before it. */
    private void choosePivots() {
        int[] nearest = new int[buses.length];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        int next = buses.length - 1;
        while (pivots.size() < Math.min(MOST_PIVOTS, buses.length)) {
            int[] hops = grid.unvisited();
            grid.search(buses[next], hops);
            pivots.add(new Pivot(buses[next], hops));
            Arrays.setAll(nearest, i -> Math.min(nearest[i], hops[buses[i]]));
            for (int i = 0; i < buses.length; i++) {
                next = nearest[i] > nearest[next] ? i : next;
            }
        }
    }

    private void relax(int bus, double step) {
        // A pivot stands for all the buses around it.
        double share = Math.sqrt((double) buses.length / pivots.size());
        int first = random.nextInt(pivots.size());
        for (int i = 0; i < pivots.size(); i++) {
            Pivot pivot = pivots.get((first + i) % pivots.size());
            int hops = pivot.hops()[bus];
            if (hops > 1) {
                pull(bus, pivot.bus(), hops, step * share);
            }
        }
        for (int near : grid.neighbours[bus]) {
            int[] further = grid.neighbours[near];
            for (int i = 0; i < Math.min(further.length, MOST_SECOND_NEIGHBOURS); i++) {
                pull(bus, further[i], 2, step / 2);
            }
            pull(bus, near, 1, 2 * step);
        }
    }

    private void pull(int bus, int other, double hops, double step) {
        double dx = x[bus] - x[other];
        double dy = y[bus] - y[other];
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > 1e-9) {
            double move = Math.min(1, step / (hops * hops)) * (distance - hops) / (2 * distance);
            x[bus] -= move * dx;
            y[bus] -= move * dy;
        }
    }

    /** The long axis is laid across, as screens are wide. */
    private List<Position> turnedAndScaled() {
        double meanX = Arrays.stream(buses).mapToDouble(bus -> x[bus]).average().orElse(0);
        double meanY = Arrays.stream(buses).mapToDouble(bus -> y[bus]).average().orElse(0);
        List<Position> centred = Arrays.stream(buses)
                .mapToObj(bus -> new Position(x[bus] - meanX, y[bus] - meanY))
                .toList();
        double covariance = Aggregate.sum(centred, it -> it.x() * it.y());
        double excess = Aggregate.sum(centred, it -> it.x() * it.x() - it.y() * it.y());
        double angle = Math.atan2(2 * covariance, excess) / 2;
        long coveredHops = centred.stream().map(it -> it.snapped(2)).distinct().count() * 4;
        double scale = Math.max(LEAST_HOP, Math.sqrt(buses.length * AREA_PER_BUS / coveredHops));
        double cos = scale * Math.cos(angle);
        double sin = scale * Math.sin(angle);
        return centred.stream()
                .map(it -> new Position(1.15 * (it.x() * cos + it.y() * sin), 0.85 * (it.y() * cos - it.x() * sin)))
                .toList();
    }

    private record Pivot(int bus, int[] hops) {}
}
