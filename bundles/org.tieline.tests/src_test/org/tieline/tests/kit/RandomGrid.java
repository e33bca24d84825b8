package org.tieline.tests.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded grids made of round numbers, so that ties, exact fits, parallel circuits, islands and shortages are common.
 * Each entry is one element, with its steps or bids on following lines.
 */
public final class RandomGrid {
    private static final int HOURS = 3;

    private final Random random;
    private final int busCount;
    private final List<String> buses = new ArrayList<>();
    private final List<String> elements = new ArrayList<>();
    private final double[] shape;

    public RandomGrid(long seed) {
        this.random = new Random(seed);
        this.busCount = 2 + random.nextInt(9);
        this.shape = IntStream.range(0, HOURS)
                .mapToDouble(hour -> pick(0.5, 1, 1, 1.5))
                .toArray();
        boolean curved = random.nextBoolean();
        for (int bus = 0; bus < busCount; bus++) {
            buses.add("buses id=B" + bus);
            if (bus > 0 && random.nextInt(10) > 0) {
                addBranch(bus, random.nextInt(bus));
            }
            if (bus > 0 && random.nextBoolean()) {
                addBranch(random.nextInt(bus), bus);
            }
            IntStream.range(0, random.nextInt(3)).forEach(count -> addGenerator(curved));
            if (random.nextInt(3) > 0) {
                addLoad();
            }
        }
        if (random.nextInt(3) == 0) {
            double efficiency = pick(1, 0.8);
            add(
                    "storage",
                    "bus=B" + random.nextInt(busCount) + " power_mw=20 energy_mwh=30 initial_mwh=" + pick(0, 10)
                            + " charge_efficiency=" + efficiency);
        }
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void add(String list, String fields) {
        elements.add(list + " id=E" + elements.size() + " " + fields);
    }

    private void addBranch(int from, int to) {
        String ends =
                "from=B" + from + " to=B" + to + (random.nextInt(3) > 0 ? " rating_mw=" + pick(20, 50, 50, 100) : "");
        String reactance = " reactance_pu=" + pick(0.1, 0.1, 0.2, 0.05);
        switch (random.nextInt(8)) {
            case 0 -> add("links", ends);
            case 1 ->
                add(
                        "transformers",
                        ends + reactance + " tap_ratio=" + pick(1, 1.05) + " phase_shift_deg=" + pick(0, 0.5, -0.5));
            case 2 -> IntStream.range(0, 2).forEach(circuit -> add("lines", ends + reactance));
            default -> add("lines", ends + reactance);
        }
    }

    private void addGenerator(boolean curved) {
        String unit = "bus=B" + random.nextInt(busCount) + " max_mw=" + pick(50, 50, 100) + " cost_per_mwh="
                + pick(0, 10, 20, 20, 30);
        switch (random.nextInt(4)) {
            case 0 ->
                add(
                        "generators",
                        unit + "\noffer_steps up_to_mw=30 price_per_mwh=0\noffer_steps up_to_mw=100 price_per_mwh=10");
            case 1, 2 -> add("generators", unit + (curved ? " cost_per_mw2h=" + pick(0.001, 0.05, 0.1) : ""));
            default -> add("generators", unit);
        }
    }

    private void addLoad() {
        add(
                "loads",
                "bus=B" + random.nextInt(busCount) + " mw=shape scale=" + pick(20, 50, 100)
                        + (random.nextInt(4) == 0 ? "\nbids mw=30 price_per_mwh=" + pick(20, 25) : ""));
    }

    public int busCount() {
        return busCount;
    }

    public Sketch sketch() {
        return sketch(buses, elements, shape);
    }

    /** Over other hours, and without storage, so that they stand alone. */
    public Sketch sketchOver(double[] otherShape) {
        return sketch(
                buses, elements.stream().filter(it -> !it.startsWith("storage")).toList(), otherShape);
    }

    /** The same grid in another order, with another reference bus. */
    public Sketch shuffled() {
        List<String> otherBuses = new ArrayList<>(buses);
        List<String> otherElements = new ArrayList<>(elements);
        Collections.shuffle(otherBuses, random);
        Collections.shuffle(otherElements, random);
        return sketch(otherBuses, otherElements, shape).add("grid reference_bus=B" + random.nextInt(busCount));
    }

    private static Sketch sketch(List<String> busLines, List<String> elementLines, double[] shape) {
        return new Sketch()
                .hourly("shape", shape)
                .add(String.join("\n", busLines))
                .add(String.join("\n", elementLines));
    }
}
