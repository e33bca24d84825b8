package org.tieline.marketpower.bilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Seeded markets against a count of all schedules, prices and offers, and the two methods against each other. */
class MarketPowerEnumerationTest {
    private static final int HOURS = 3;
    private static final int POWER_MW = 3;
    private static final int DEAREST = 12;

    /** One bus with whole numbers and no losses, so that the best schedule, prices and offer are whole too. */
    private record Small(int[] loadMw, int[] windMw, int[] stepMw, int[] costs, int energyMwh) {
        static Small of(Random random) {
            return new Small(
                    random.ints(HOURS, POWER_MW + 1, 14).toArray(),
                    random.ints(HOURS, 0, 9).toArray(),
                    IntStream.concat(random.ints(3, 1, 4), IntStream.of(99)).toArray(),
                    random.ints(4, 1, DEAREST + 1).sorted().toArray(),
                    2 + random.nextInt(4));
        }

        Sketch sketch(String ofRival) {
            Sketch sketch = new Sketch()
                    .hourly("load", IntStream.of(loadMw).asDoubleStream().toArray())
                    .hourly("wind", IntStream.of(windMw).asDoubleStream().toArray())
                    .add("loads id=load bus=A mw=load\ngenerators id=wind bus=A max_mw=9 available_mw=wind owner=us")
                    .add("storage id=store bus=A owner=us power_mw=" + POWER_MW + " energy_mwh=" + energyMwh);
            IntStream.range(0, costs.length)
                    .forEach(step -> sketch.add("generators id=G" + step + " bus=A max_mw=" + stepMw[step]
                            + " cost_per_mwh=" + costs[step] + ofRival));
            return sketch;
        }

        List<int[]> schedules() {
            return combinations(hour -> IntStream.rangeClosed(-POWER_MW, POWER_MW)).stream()
                    .filter(mw -> IntStream.of(mw).sum() == 0
                            && discharged(mw) <= energyMwh
                            && IntStream.range(1, HOURS)
                                    .map(end -> -Arrays.stream(mw, 0, end).sum())
                                    .allMatch(level -> level >= 0 && level <= energyMwh))
                    .toList();
        }

        /** The prices at which the generators would supply just what is left. */
        IntStream prices(int hour, int storeMw) {
            int leftMw = loadMw[hour] - storeMw;
            IntUnaryOperator upTo = price -> (price < 0 ? 0 : windMw[hour])
                    + IntStream.range(0, costs.length)
                            .map(step -> costs[step] <= price ? stepMw[step] : 0)
                            .sum();
            return IntStream.rangeClosed(0, DEAREST)
                    .filter(price -> upTo.applyAsInt(price - 1) <= leftMw && leftMw <= upTo.applyAsInt(price));
        }

        /**
         * Free offers can be the prices themselves. A uniform one must make the schedule the operator's best, and may
         * not lie below the bid, where the operator would have the store do both at once.
         */
        int best(boolean uniform) {
            List<int[]> schedules = schedules();
            return schedules.stream()
                    .flatMapToInt(mw -> combinations(hour -> prices(hour, mw[hour])).stream()
                            .filter(prices -> !uniform
                                    || IntStream.rangeClosed(0, DEAREST)
                                            .anyMatch(offer -> schedules.stream()
                                                    .allMatch(other -> dot(prices, other) - offer * discharged(other)
                                                            <= dot(prices, mw) - offer * discharged(mw))))
                            .mapToInt(prices -> dot(prices, mw) + dot(prices, windMw)))
                    .max()
                    .orElseThrow();
        }
    }

    private static int discharged(int[] mw) {
        return IntStream.of(mw).filter(it -> it > 0).sum();
    }

    private static int dot(int[] first, int[] second) {
        return IntStream.range(0, HOURS).map(hour -> first[hour] * second[hour]).sum();
    }

    private static List<int[]> combinations(IntFunction<IntStream> byHour) {
        List<int[]> all = List.of(new int[0]);
        for (int hour = 0; hour < HOURS; hour++) {
            int[] choices = byHour.apply(hour).toArray();
            all = all.stream()
                    .flatMap(start -> IntStream.of(choices)
                            .mapToObj(next -> IntStream.concat(IntStream.of(start), IntStream.of(next))
                                    .toArray()))
                    .toList();
        }
        return all;
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 8));
    }

    /** A budget that is never reached links the hours, and so calls for the whole optimality conditions. */
    @ParameterizedTest
    @MethodSource("seeds")
    void bothMethodsEqualEnumeration(int seed) {
        Small market = Small.of(new Random(seed));
        int free = market.best(false);
        int uniform = market.best(true);

        for (String ofRival : List.of("", " energy_budget_mwh=200 budget_period_h=3")) {
            market.sketch(ofRival)
                    .run("market-power", "compare_rules=true", "gap=0")
                    .has("rules", "strategic_profit", free, free, uniform);
        }
    }

    /** A meshed grid, lossy stores at two buses, a plant that may mark up at one and wind at the third. */
    @ParameterizedTest
    @MethodSource("seeds")
    void priceMapsEqualTheWholeConditionsOnAMeshedGrid(int seed) {
        List<Solved> both = Stream.of("", " energy_budget_mwh=800 budget_period_h=3")
                .map(ofRival -> {
                    Random random = new Random(seed);
                    Sketch sketch = new Sketch()
                            .hourly("load", random.doubles(HOURS, 40, 150).toArray())
                            .hourly("wind", random.doubles(HOURS, 0, 90).toArray());
                    for (String bus : List.of("A", "B", "C")) {
                        sketch.add("generators id=low" + bus + " bus=" + bus + " max_mw=" + random.nextDouble(20, 60)
                                        + " cost_per_mwh=" + random.nextDouble(10, 40)
                                        + ("B".equals(bus) ? " owner=us" : ""))
                                .add("generators id=high" + bus + " bus=" + bus + " max_mw=300 cost_per_mwh="
                                        + random.nextDouble(50, 90) + ofRival)
                                .add("lines id=from" + bus + " from=" + bus + " to=" + "BCA".charAt(bus.charAt(0) - 'A')
                                        + " reactance_pu=" + random.nextDouble(0.1, 0.2) + " rating_mw="
                                        + random.nextDouble(25, 60));
                    }
                    return sketch.add("""
                        loads id=load bus=B mw=load
                        loads id=other bus=A mw=load scale=0.3
                        generators id=wind bus=C max_mw=90 available_mw=wind owner=us
                        storage id=one bus=A power_mw=20 energy_mwh=25 charge_efficiency=0.9 owner=us
                        storage id=two bus=B power_mw=15 energy_mwh=30 discharge_efficiency=0.8 initial_mwh=10 owner=us
                        """).run("market-power", "gap=0", "markup_limit=" + 0.3 * (seed % 2));
                })
                .toList();

        assertEquals(List.of("price maps"), both.get(0).texts("windows", "method"));
        assertEquals(List.of("whole conditions"), both.get(1).texts("windows", "method"));
        assertEquals(both.get(0).metric("strategic_profit"), both.get(1).metric("strategic_profit"), 0.05);
        assertEquals(both.get(0).metric("strategic_profit"), both.get(0).metric("recleared_profit"), 3);
    }
}
