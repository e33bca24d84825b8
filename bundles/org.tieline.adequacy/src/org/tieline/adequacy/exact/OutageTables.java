package org.tieline.adequacy.exact;

import java.lang.ref.SoftReference;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.adequacy.system.Plant;
import org.tieline.base.Aggregate;
import org.tieline.grid.Profile;

/** One outage table for each set of intervals in which all plants have the same sizes and rates. */
final class OutageTables {
    private static final double FINEST_STEP_MW = 0.001;
    private static final double MOST_CELLS = 4e6;

    /** Cells times convolutions: some seconds of work. */
    private static final double MOST_WORK = 2e10;

    private final List<Plant> changing = new ArrayList<>();
    private final List<int[]> groups;
    private final double stepMw;
    private final boolean onGrid;
    private final OutageTable steady;
    private final Map<Integer, SoftReference<OutageTable.Tail>> made = new HashMap<>();

    /** @param plants those that can fail */
    OutageTables(List<Plant> plants, int intervalCount) {
        List<Plant> constant = new ArrayList<>();
        plants.forEach(plant -> (changes(plant, intervalCount) ? changing : constant).add(plant));
        Map<DoubleBuffer, List<Integer>> byState = new LinkedHashMap<>();
        for (int interval = 0; interval < intervalCount; interval++) {
            byState.computeIfAbsent(state(changing, interval), it -> new ArrayList<>())
                    .add(interval);
        }
        groups = byState.values().stream()
                .map(it -> it.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        double[] sizesMw = groups.stream()
                .flatMapToDouble(group -> plants.stream()
                        .flatMapToDouble(it -> DoubleStream.of(it.availableMw().at(group[0]), it.derateMwAt(group[0]))))
                .distinct()
                .toArray();
        double cells =
                Math.min(MOST_CELLS, MOST_WORK / (1.0 + constant.size() + (double) groups.size() * changing.size()));
        stepMw = chooseStepMw(sizesMw, Aggregate.sum(plants, Plant::ratedMw) / cells);
        onGrid = fits(sizesMw, stepMw);
        OutageTable table = OutageTable.empty(stepMw);
        for (Plant plant : constant) {
            table = table.with(plant, 0);
        }
        steady = table;
    }

    /** The coarsest power of ten, from 1 MW down, that holds all sizes; or else the finest that is affordable. */
    private static double chooseStepMw(double[] sizesMw, double leastMw) {
        int power = (int) Math.max(0, Math.ceil(Math.log10(leastMw)));
        while (!fits(sizesMw, Math.pow(10, power)) && Math.pow(10, power - 1) >= Math.max(FINEST_STEP_MW, leastMw)) {
            power--;
        }
        return Math.pow(10, power);
    }

    private static boolean fits(double[] sizesMw, double stepMw) {
        return DoubleStream.of(sizesMw).allMatch(mw -> OutageTable.isOnGrid(mw, stepMw));
    }

    private static boolean changes(Plant plant, int intervalCount) {
        Profile rate = plant.failure().outShare();
        return IntStream.range(1, intervalCount)
                .anyMatch(
                        it -> plant.availableMw().at(it) != plant.availableMw().at(0) || rate.at(it) != rate.at(0));
    }

    private static DoubleBuffer state(List<Plant> plants, int interval) {
        DoubleBuffer state = DoubleBuffer.allocate(2 * plants.size());
        for (Plant plant : plants) {
            state.put(plant.availableMw().at(interval))
                    .put(plant.failure().outShare().at(interval));
        }
        return state.flip();
    }

    List<int[]> groups() {
        return groups;
    }

    double stepMw() {
        return stepMw;
    }

    boolean isOnGrid() {
        return onGrid;
    }

    /** Tables are kept for as long as there is room, since planning questions ask for each many times. */
    OutageTable.Tail of(int group) {
        SoftReference<OutageTable.Tail> kept = made.get(group);
        OutageTable.Tail tail = kept == null ? null : kept.get();
        if (tail == null) {
            OutageTable table = steady;
            for (Plant plant : changing) {
                table = table.with(plant, groups.get(group)[0]);
            }
            tail = table.tail();
            made.put(group, new SoftReference<>(tail));
        }
        return tail;
    }
}
