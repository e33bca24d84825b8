package org.tieline.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.model.Grids;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;

/** A grid as plain arrays, so that a layout can be worked out on another thread while the model is edited. */
public final class Topology {
    /** Room for the id at one end of a bar and the price at the other. */
    private static final double LABEL_ROOM = 110;

    final List<Bus> buses;
    final int[][] neighbours;
    final double[] widths;
    final Map<Integer, Position> saved = new HashMap<>();
    /** Longitude and latitude in degrees. */
    final Map<Integer, Position> coordinates = new HashMap<>();

    public Topology(Grid grid) {
        buses = List.copyOf(grid.getBuses());
        Map<Bus, Integer> index = new IdentityHashMap<>();
        List<Set<Integer>> linked = new ArrayList<>();
        for (Bus bus : buses) {
            int number = index.size();
            index.put(bus, number);
            linked.add(new LinkedHashSet<>());
            Position.of(bus).ifPresent(it -> saved.put(number, it));
            Double latitude = bus.getLatitudeDeg();
            Double longitude = bus.getLongitudeDeg();
            if (latitude != null && longitude != null) {
                coordinates.put(number, new Position(longitude, latitude));
            }
        }
        for (Branch branch : Grids.branches(grid)) {
            Integer from = index.get(branch.getFrom());
            Integer to = index.get(branch.getTo());
            if (from != null && to != null && !from.equals(to)) {
                linked.get(from).add(to);
                linked.get(to).add(from);
            }
        }
        neighbours = linked.stream()
                .map(it -> it.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        double[][] sides = new double[buses.size()][2];
        for (Participant unit : Grids.participants(grid)) {
            Integer bus = index.get(unit.getBus());
            if (bus != null) {
                sides[bus][Sizes.standsAbove(unit) ? 0 : 1] += Sizes.slotWidth(unit);
            }
        }
        widths = new double[buses.size()];
        Arrays.setAll(
                widths,
                bus -> LABEL_ROOM
                        + Math.max(
                                Sizes.LEAST_BAR,
                                Math.max(sides[bus][0], sides[bus][1])
                                        + Sizes.BRANCH_PITCH * (1 + 0.6 * neighbours[bus].length)));
    }

    public int size() {
        return buses.size();
    }

    /** The buses that can be reached from the start, nearest first. Fills in their hops, which must be -1 before. */
    int[] search(int start, int[] hops) {
        int[] queue = new int[size()];
        int count = 1;
        queue[0] = start;
        hops[start] = 0;
        for (int next = 0; next < count; next++) {
            for (int other : neighbours[queue[next]]) {
                if (hops[other] < 0) {
                    hops[other] = hops[queue[next]] + 1;
                    queue[count++] = other;
                }
            }
        }
        return Arrays.copyOf(queue, count);
    }

    int[] unvisited() {
        int[] hops = new int[size()];
        Arrays.fill(hops, -1);
        return hops;
    }

    /** The connected parts, largest first. */
    List<int[]> islands() {
        int[] hops = unvisited();
        List<int[]> islands = new ArrayList<>();
        for (int bus = 0; bus < size(); bus++) {
            if (hops[bus] < 0) {
                islands.add(search(bus, hops));
            }
        }
        islands.sort(Comparator.comparingInt(it -> -it.length));
        return islands;
    }
}
