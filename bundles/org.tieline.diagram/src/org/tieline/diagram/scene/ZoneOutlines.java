package org.tieline.diagram.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.model.Grids;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Zone;

/** The shape of each zone: the convex hull of its bars and symbols, or tiles where zones are interlocked. */
final class ZoneOutlines {
    private static final double MARGIN = 22;
    private static final double TILE_REACH = 130;
    private static final double TILE_HALF_HEIGHT = 104;
    private static final int CORNER_STEPS = 20;

    private final List<Zone> zones;
    private final Map<Bus, Zone> zoneOfBus = new HashMap<>();
    private final Map<Participant, Bus> busOfUnit = new HashMap<>();

    ZoneOutlines(Grid grid) {
        zones = List.copyOf(grid.getZones());
        grid.getBuses().stream().filter(it -> it.getZone() != null).forEach(it -> zoneOfBus.put(it, it.getZone()));
        Grids.participants(grid).forEach(it -> busOfUnit.put(it, it.getBus()));
    }

    List<Figure.Area> areas(List<Figure.Bar> bars, List<Figure.Device> devices) {
        Map<Bus, List<Position>> corners = new HashMap<>();
        bars.forEach(it -> corners.put(it.element(), new ArrayList<>(it.bounds().corners())));
        devices.forEach(it -> corners.getOrDefault(busOfUnit.get(it.element()), new ArrayList<>())
                .addAll(it.bounds().corners()));
        Map<Zone, List<Figure.Bar>> members = bars.stream()
                .filter(it -> zoneOfBus.containsKey(it.element()))
                .collect(Collectors.groupingBy(it -> Objects.requireNonNull(zoneOfBus.get(it.element()))));
        List<Figure.Area> areas = new ArrayList<>();
        for (Zone zone : zones) {
            List<Figure.Bar> own = members.getOrDefault(zone, List.of());
            if (!own.isEmpty()) {
                List<Position> outline = hull(rounded(hull(own.stream()
                        .flatMap(it -> corners.getOrDefault(it.element(), List.of()).stream())
                        .toList())));
                Box bounds = Box.of(outline);
                boolean mixed = bars.stream()
                        .anyMatch(it -> zoneOfBus.get(it.element()) != zone
                                && bounds.contains(it.centre())
                                && encloses(outline, it.centre()));
                areas.add(
                        mixed
                                ? patchwork(zone, own, areas.size())
                                : new Figure.Area(
                                        zone, List.of(outline), summit(outline), areas.size(), bounds.grown(10)));
            }
        }
        return areas;
    }

    private static Figure.Area patchwork(Zone zone, List<Figure.Bar> bars, int number) {
        List<Box> tiles = bars.stream()
                .map(it -> Box.around(it.centre(), it.halfWidth() + TILE_REACH, TILE_HALF_HEIGHT))
                .toList();
        Position mean = new Position(
                bars.stream().mapToDouble(it -> it.centre().x()).average().orElse(0),
                bars.stream().mapToDouble(it -> it.centre().y()).average().orElse(0));
        Box central = Collections.min(
                tiles, Comparator.comparingDouble(it -> it.centre().distanceTo(mean)));
        return new Figure.Area(
                zone,
                tiles.stream().map(it -> it.rounded(MARGIN)).toList(),
                new Position(central.left() + TILE_REACH / 2, central.top()),
                number,
                tiles.stream().reduce(central, Box::union));
    }

    private static Position summit(List<Position> outline) {
        double top = Box.of(outline).top();
        return Box.of(outline.stream().filter(it -> it.y() < top + 1e-6).toList())
                .centre();
    }

    private static boolean encloses(List<Position> hull, Position point) {
        return IntStream.range(0, hull.size())
                .allMatch(i -> turnsLeft(hull.get(i), hull.get((i + 1) % hull.size()), point));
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
                while (hull.size() >= start + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                    hull.remove(hull.size() - 1);
                }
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
