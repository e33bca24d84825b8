package org.tieline.diagram.layout;

import java.util.Map;
import java.util.TreeMap;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;

/** Longitudes and latitudes as positions, north up, at a scale that leaves room for the bars. */
final class MapProjection {
    private static final double AREA_PER_BUS = 520 * 520;

    private MapProjection() {}

    /** Empty if all buses are at one spot. */
    static Map<Integer, Position> of(Topology grid) {
        Box degrees = Box.of(grid.coordinates.values());
        double shrink = Math.cos(Math.toRadians(degrees.centre().y()));
        // A grid across the date line is narrower when the west is counted on from 180°.
        boolean wraps = degrees.width() > 300;
        Map<Integer, Position> flat = new TreeMap<>();
        grid.coordinates.forEach((bus, it) ->
                flat.put(bus, new Position((wraps && it.x() < 0 ? it.x() + 360 : it.x()) * shrink, -it.y())));
        Box extent = Box.of(flat.values());
        double longer = Math.max(extent.width(), extent.height());
        if (longer == 0) {
            return Map.of();
        }
        double area = Math.max(extent.width() * extent.height(), longer * longer / grid.size());
        double scale = Math.sqrt(AREA_PER_BUS * grid.size() / area);
        flat.replaceAll((bus, it) -> new Position((it.x() - extent.left()) * scale, (it.y() - extent.top()) * scale));
        return flat;
    }
}
