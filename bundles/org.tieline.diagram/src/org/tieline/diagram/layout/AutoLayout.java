package org.tieline.diagram.layout;

import java.util.Map;
import org.tieline.diagram.Position;
import org.tieline.model.grid.Bus;

/** Positions for buses: from coordinates where most have them, by ELK for a small grid, and by stress for the rest. */
public final class AutoLayout {
    /** Beyond this, layers grow far wider than a screen and most lines span several. */
    private static final int MOST_LAYERED = 12;

    private AutoLayout() {}

    /** New positions for all buses. The same grid always gets the same ones. */
    public static Map<Bus, Position> arrange(Topology grid) {
        Lattice lattice = new Lattice(grid);
        if (grid.coordinates.size() >= 2 && 2 * grid.coordinates.size() >= grid.size()) {
            Map<Integer, Position> projected = MapProjection.of(grid);
            if (!projected.isEmpty()) {
                lattice.placeNear(projected);
                return lattice.finish();
            }
        }
        if (grid.size() <= MOST_LAYERED) {
            LayeredLayout.of(grid).forEach(lattice::fix);
        } else {
            lattice.placeNear(StressLayout.of(grid));
            lattice.tighten();
        }
        return lattice.finish();
    }

    /** Positions for the buses that have none, beside their neighbours. The others stay where they are. */
    public static Map<Bus, Position> complete(Topology grid) {
        if (grid.saved.isEmpty()) {
            return arrange(grid);
        }
        Lattice lattice = new Lattice(grid);
        grid.saved.forEach(lattice::fix);
        Map<Bus, Position> positions = lattice.finish();
        grid.saved.keySet().forEach(bus -> positions.remove(grid.buses.get(bus)));
        return positions;
    }
}
