package org.tieline.diagram.layout;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.model.grid.Bus;

/** Gives each bar a stretch of a row to itself, as near as possible to where it is wanted. */
final class Lattice {
    private static final double COLUMN = 40;
    private static final double ROW = 200;
    private static final int COLUMNS_PER_ROW = (int) (ROW / COLUMN);
    private static final int TIGHTENING_ROUNDS = 3;

    private final Topology grid;
    private final Map<Long, BitSet> takenBlocks = new HashMap<>();
    private final Map<Integer, Position> placed = new TreeMap<>();

    Lattice(Topology grid) {
        this.grid = grid;
    }

    /** Puts the bus exactly there. */
    void fix(int bus, Position position) {
        placed.put(bus, position);
        mark(bus, position, true);
    }

    /** Busy buses choose first, since moving one of them lengthens many lines. */
    void placeNear(Map<Integer, Position> wanted) {
        wanted.entrySet().stream()
                .sorted(Comparator.comparingInt(it -> -grid.neighbours[it.getKey()].length))
                .forEach(it -> fix(it.getKey(), nearestFree(it.getKey(), it.getValue())));
    }

    /** Moves each bus into a gap nearer to its neighbours, where there is one. */
    void tighten() {
        for (int round = 0; round < TIGHTENING_ROUNDS; round++) {
            for (int bus = 0; bus < grid.size(); bus++) {
                Position now = Objects.requireNonNull(placed.get(bus));
                mark(bus, now, false);
                fix(bus, nearestFree(bus, now.towards(amongNeighbours(bus).orElse(now), 0.5)));
            }
        }
    }

    /** Places whatever is left beside its neighbours, or else below the rest. */
    Map<Bus, Position> finish() {
        Box extent = Box.of(placed.values());
        Position spare = new Position(extent.left(), placed.isEmpty() ? 0 : extent.bottom() + ROW);
        Deque<Integer> frontier = new ArrayDeque<>(placed.keySet());
        for (int next = 0; next < grid.size(); next++) {
            while (!frontier.isEmpty()) {
                for (int bus : grid.neighbours[frontier.removeFirst()]) {
                    if (!placed.containsKey(bus)) {
                        fix(bus, nearestFree(bus, amongNeighbours(bus).orElse(spare)));
                        frontier.add(bus);
                    }
                }
            }
            if (!placed.containsKey(next)) {
                fix(next, nearestFree(next, spare));
                frontier.add(next);
            }
        }
        Map<Bus, Position> positions = new LinkedHashMap<>();
        placed.forEach((bus, position) -> positions.put(grid.buses.get(bus), position));
        return positions;
    }

    private Optional<Position> amongNeighbours(int bus) {
        Position sum = Position.ORIGIN;
        int count = 0;
        for (int other : grid.neighbours[bus]) {
            Position position = placed.get(other);
            if (position != null) {
                sum = sum.plus(position);
                count++;
            }
        }
        return count == 0 ? Optional.empty() : Optional.of(new Position(sum.x() / count, sum.y() / count));
    }

    private Position nearestFree(int bus, Position wanted) {
        long column = Math.round(wanted.x() / COLUMN);
        long row = Math.round(wanted.y() / ROW);
        Position best = wanted;
        double least = Double.POSITIVE_INFINITY;
        for (int ring = 0; (ring - 1) * ROW < least; ring++) {
            for (int down = -ring; down <= ring; down++) {
                int inner = Math.abs(down) == ring ? 0 : (ring - 1) * COLUMNS_PER_ROW + 1;
                for (int across = 2 * inner; across <= 2 * ring * COLUMNS_PER_ROW + 1; across++) {
                    Position candidate = new Position(
                            (column + (across % 2 == 0 ? across / 2 : -across / 2)) * COLUMN, (row + down) * ROW);
                    double distance = candidate.distanceTo(wanted);
                    if (distance < least && isFree(bus, candidate)) {
                        least = distance;
                        best = candidate;
                    }
                }
            }
        }
        return best;
    }

    private boolean isFree(int bus, Position centre) {
        long row = Math.round(centre.y() / ROW);
        for (long column = firstColumn(bus, centre); column * COLUMN < centre.x() + grid.widths[bus] / 2; column++) {
            if (block(column, row).get((int) (column & 63))) {
                return false;
            }
        }
        return true;
    }

    /** A bar between two rows takes both. */
    private void mark(int bus, Position centre, boolean taken) {
        for (long row = (long) Math.floor(centre.y() / ROW); row <= Math.ceil(centre.y() / ROW); row++) {
            long first = firstColumn(bus, centre);
            for (int i = 0;
                    i <= grid.widths[bus] / COLUMN + 1 && (first + i) * COLUMN < centre.x() + grid.widths[bus] / 2;
                    i++) {
                block(first + i, row).set((int) (first + i & 63), taken);
            }
        }
    }

    private long firstColumn(int bus, Position centre) {
        return (long) Math.floor((centre.x() - grid.widths[bus] / 2) / COLUMN);
    }

    private BitSet block(long column, long row) {
        return takenBlocks.computeIfAbsent((column >> 6) * 1_000_003 + row, key -> new BitSet(64));
    }
}
