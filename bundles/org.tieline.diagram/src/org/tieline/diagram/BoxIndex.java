package org.tieline.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;

/** Finds the boxes that meet a given one, in time that does not grow with the diagram. */
public final class BoxIndex {
    private static final double CELL = 256;
    private static final int MOST_CELLS_A_SIDE = 32;

    private final Map<Long, List<Box>> cells = new HashMap<>();

    public void add(Box box) {
        visit(box, key -> cells.computeIfAbsent(key, it -> new ArrayList<>()).add(box));
    }

    public Set<Box> meeting(Box box) {
        Set<Box> found = new HashSet<>();
        visit(box, key -> {
            for (Box other : cells.getOrDefault(key, List.of())) {
                if (other.meets(box)) {
                    found.add(other);
                }
            }
        });
        return found;
    }

    /** Adds the box if it meets none, and says whether it did. */
    public boolean claim(Box box) {
        boolean free = meeting(box).isEmpty();
        if (free) {
            add(box);
        }
        return free;
    }

    /** Only the first cells of a huge box count, so that a stray position cannot stall drawing. */
    private static void visit(Box box, LongConsumer cell) {
        long firstColumn = (long) Math.floor(box.left() / CELL);
        long firstRow = (long) Math.floor(box.top() / CELL);
        for (int column = 0; column < MOST_CELLS_A_SIDE && (firstColumn + column) * CELL <= box.right(); column++) {
            for (int row = 0; row < MOST_CELLS_A_SIDE && (firstRow + row) * CELL <= box.bottom(); row++) {
                cell.accept((firstColumn + column) * 1_000_003 + firstRow + row);
            }
        }
    }
}
