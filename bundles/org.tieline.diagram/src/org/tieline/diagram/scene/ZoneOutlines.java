package org.tieline.diagram.scene;

import java.util.ArrayList;
import java.util.function.BiConsumer;
import org.tieline.diagram.Box;
import org.tieline.model.grid.Bus;
import java.util.Collections;
import java.util.Comparator;
import org.tieline.model.grid.Grid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tieline.diagram.Position;
import org.tieline.model.grid.Zone;

/** The outline of each zone: the convex hull of its bars and symbols, with a rounded margin. */
final class ZoneOutlines {
    private static final double MARGIN = 22;
    private static final int CORNER_STEPS = 20;

    private ZoneOutlines() {}

    static List<Figure.Area> of(Grid grid, List<Figure.Bar> bars, List<Figure.Device> devices) {
        Map<Zone, List<Position>> corners = new HashMap<>();
        BiConsumer<Bus, Box> add = (bus, box) -> {
            if (bus.getZone() != null) { corners.computeIfAbsent(bus.getZone(), it -> new ArrayList<>()).addAll(box.corners()); }
        };
        bars.forEach(it -> add.accept(it.element(), it.bounds()));
        devices.forEach(it -> add.accept(it.element().getBus(), it.bounds()));
        List<Figure.Area> areas = new ArrayList<>();
        for (Zone zone : grid.getZones()) {
            List<Position> points = corners.get(zone);
            if (points != null) {
                List<Position> outline = hull(rounded(hull(points)));
                areas.add(new Figure.Area(zone, outline, areas.size(), Box.of(outline)));
            }
        }
        return areas;
    }

    private static List<Position> rounded(List<Position> hull) {
        List<Position> points = new ArrayList<>();
        for (int step = 0; step < CORNER_STEPS; step++) {
            double angle = 2 * Math.PI * step / CORNER_STEPS;
            hull.forEach(it -> points.add(it.plus(MARGIN * Math.cos(angle), MARGIN * Math.sin(angle))));
        }
        return points;
    }

    /** Andrew's monotone chain. */
    private static List<Position> hull(List<Position> points) {
        List<Position> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Position::x).thenComparingDouble(Position::y));
        List<Position> hull = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int start = hull.size();
            for (Position point : sorted) {
                while (hull.size() >= start + 2 && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) { hull.remove(hull.size() - 1); }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(sorted);
        }
        return hull;
    }

    private static boolean turnsLeft(Position a, Position b, Position c) {
        return (b.x() - a.x()) * (c.y() - a.y()) > (b.y() - a.y()) * (c.x() - a.x());
    }
}
