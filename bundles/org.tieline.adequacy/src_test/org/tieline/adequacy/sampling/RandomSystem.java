package org.tieline.adequacy.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** A small system for adequacy. One seed gives one system, whatever is changed in its limits. */
final class RandomSystem {
    private static final int HOURS = 60;
    private static final double PLENTY = 1e5;

    /** A kind of limit. */
    enum Limit {
        RATING,
        TRANSFER,
        ZONE,
        BUDGET,
        STORAGE_ENERGY,
        STORAGE_POWER
    }

    /**
     * How many it has of each.
     *
     * @param floods whether generators with a budget at times have so much available that any budget could bind
     */
    record Mix(int zones, int stores, int budgets, int responses, boolean floods) {}

    /** What becomes of the limits of one kind. An infinite factor leaves them out. */
    record Change(Limit limit, double factor, double added) {
        static final Change NONE = new Change(Limit.RATING, 1, 0);

        static Change times(Limit limit, double factor) {
            return new Change(limit, factor, 0);
        }

        static Change slack(Limit limit) {
            return new Change(limit, 1, PLENTY);
        }
    }

    private final Random random;
    private final Mix mix;
    private final Change change;
    private final Sketch sketch = new Sketch();

    private RandomSystem(long seed, Mix mix, Change change) {
        this.random = new Random(new Random(seed).nextLong());
        this.mix = mix;
        this.change = change;
    }

    static Solved assess(long seed, Mix mix, Change change) {
        RandomSystem system = new RandomSystem(seed, mix, change);
        IntStream.range(0, mix.zones()).forEach(system::addZone);
        IntStream.range(1, mix.zones()).forEach(system::addTies);
        IntStream.range(0, mix.stores()).forEach(system::addStore);
        IntStream.range(0, mix.budgets()).forEach(system::addBudget);
        system.series("celsius", -15, 35);
        system.sketch.study("adequacy");
        IntStream.range(0, mix.responses())
                .forEach(it -> system.sketch.add("demand_response id=D" + it + " load=L0 mw=10 hours_per_day=3"));
        return system.sketch.run(
                "adequacy", "method=monte-carlo", "samples=12", "temperature_c=celsius", "outage_preset=pjm");
    }

    private double between(double low, double high) {
        return Math.rint(low + (high - low) * random.nextDouble());
    }

    private void series(String id, double low, double high) {
        sketch.hourly(
                id,
                IntStream.range(0, HOURS).mapToDouble(it -> between(low, high)).toArray());
    }

    private String limit(Limit limit, String key, double low, double high) {
        double value = between(low, high);
        double changed = limit == change.limit() ? value * change.factor() + change.added() : value;
        return Double.isFinite(changed) ? " " + key + "=" + changed : "";
    }

    private String failing() {
        return " forced_outage_rate=" + between(0, 20) / 100 + " mttr_h=" + between(2, 12);
    }

    private String anyBus() {
        return " bus=B" + random.nextInt(mix.zones());
    }

    private void addZone(int zone) {
        series("load" + zone, 30, 130);
        sketch.add("zones id=Z" + zone + limit(Limit.ZONE, "import_limit_mw", 10, 60)
                        + limit(Limit.ZONE, "export_limit_mw", 10, 60))
                .add("buses id=B" + zone + " zone=Z" + zone)
                .add("loads id=L" + zone + " bus=B" + zone + " mw=load" + zone)
                .add("generators id=C" + zone + " bus=B" + zone + " fuel=coal mttr_h=8 max_mw=" + between(20, 70))
                .add("generators id=G" + zone + " bus=B" + zone + " max_mw=" + between(20, 70) + failing());
    }

    /** To one earlier zone or two, which may close a loop. */
    private void addTies(int zone) {
        List<Integer> joined = new ArrayList<>();
        for (int tie = 0; tie < 2; tie++) {
            int other = random.nextInt(zone);
            sketch.add("links id=T" + zone + tie + " from=B" + other + " to=B" + zone
                    + limit(Limit.RATING, "rating_mw", 5, 40) + failing());
            if (!joined.contains(other)) {
                joined.add(other);
                sketch.add("transfers id=X" + zone + tie + " from=Z" + zone + " to=Z" + other
                        + limit(Limit.TRANSFER, "forward_limit_mw", 5, 60)
                        + limit(Limit.TRANSFER, "reverse_limit_mw", 5, 60));
            }
        }
    }

    private void addStore(int number) {
        sketch.add("storage id=S" + number + anyBus() + limit(Limit.STORAGE_POWER, "power_mw", 5, 30)
                + limit(Limit.STORAGE_ENERGY, "energy_mwh", 20, 100) + " initial_mwh=" + between(0, 20)
                + " charge_efficiency=" + between(70, 100) / 100 + failing());
    }

    private void addBudget(int number) {
        sketch.hourly(
                "river" + number,
                IntStream.range(0, HOURS)
                        .mapToDouble(it -> mix.floods() && it % 7 == 0 ? 2 * PLENTY : between(20, 50))
                        .toArray());
        sketch.add("generators id=H" + number + anyBus() + " available_mw=river" + number + " budget_period_h="
                + between(8, 30) + limit(Limit.BUDGET, "energy_budget_mwh", 30, 300) + failing());
    }
}
