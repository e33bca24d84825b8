package org.tieline.clearing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.tests.kit.Solved;

/** Laws that any market obeys, on seeded ones that mix all features. {@code -Dseeds=0-99,205} tries others. */
class MarketLawsTest {
    private static final double STEP_MW = 0.01;
    private static final String RAMPS = "ramp_up_mw_per_h|ramp_down_mw_per_h";

    static LongStream seeds() {
        String chosen = System.getProperty("seeds", "0-23");
        return Stream.of(chosen.split(","))
                .map(range -> range.split("-"))
                .flatMapToLong(
                        ends -> LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])));
    }

    /** Modes of storage, and losses that it pays to have, leave only the prices of one among several local optima. */
    private static boolean isConvex(RandomMarket market, Solved solved) {
        return solved.result().assumptions().stream().noneMatch(it -> it.contains("mode fixed"))
                && !(market.has("losses=true") && solved.metric("min_price_per_mwh") < 0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachPriceLiesBetweenItsFiniteDifferences(long seed) {
        RandomMarket market = new RandomMarket(seed);
        market.run("dispatch").filter(solved -> isConvex(market, solved)).ifPresent(solved -> {
            assertFalse(solved.result().warnings().toString().contains("did not settle"), market::toString);
            for (String bus : RandomMarket.BUSES) {
                int hour = market.random().nextInt(RandomMarket.HOURS);
                // One more MWh of load can always be shed.
                double price = Math.min(RandomMarket.LOST_LOAD_PER_MWH, solved.column("prices", bus)[hour]);
                for (double stepMw : new double[] {-STEP_MW, STEP_MW}) {
                    new RandomMarket(seed)
                            .addLoad(bus, hour, stepMw)
                            .run("dispatch")
                            .ifPresent(moved -> {
                                double slope =
                                        (RandomMarket.objective(moved) - RandomMarket.objective(solved)) / stepMw;
                                assertTrue(
                                        Math.signum(stepMw) * (slope - price) >= -0.01,
                                        () -> bus + " in hour " + hour + ": " + price + " against " + slope + " for "
                                                + stepMw + "\n" + market);
                            });
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void slackLimitsAndBudgetsChangeNothing(long seed) {
        UnaryOperator<String> slack = line -> line.startsWith("lines") && !line.contains("rating")
                ? line + " rating_mw=5000"
                : line.startsWith("generators id=G")
                        ? line + " energy_budget_mwh=1000 budget_period_h=6"
                        : line.startsWith("storage") && !line.contains("cycles")
                                ? line + " max_cycles_per_day=100"
                                : line;
        for (List<String> run : List.of(List.of("dispatch", "window_hours=3"), List.of("market", "gap=0"))) {
            // The choice among equally cheap commitments is the solver's.
            RandomMarket market = new RandomMarket(seed)
                    .edit(line -> line.startsWith("generators id=G") ? line + " must_run=true" : line)
                    .withForecastError();
            Optional<Solved> plain = market.run(run.get(0), run.get(1));

            Optional<Solved> limited = market.edit(slack).run(run.get(0), run.get(1));
            assertEquals(plain.isPresent(), limited.isPresent(), market::toString);
            if (plain.isPresent() && isConvex(market, plain.get())) {
                assertEquals(
                        RandomMarket.objective(plain.get()),
                        RandomMarket.objective(limited.orElseThrow()),
                        0.05,
                        () -> run + "\n" + market);
                if (!market.has("ramp")) {
                    assertSamePrices(plain.get(), "prices", limited.orElseThrow(), market);
                }
            }
        }
    }

    private static void assertSamePrices(Solved one, String table, Solved other, RandomMarket market) {
        for (String bus : RandomMarket.BUSES) {
            double[] expected = one.column(table, bus);
            double[] found = other.column("prices", bus);
            assertArrayEquals(
                    expected,
                    found,
                    0.005,
                    () -> bus + Arrays.toString(expected) + Arrays.toString(found) + "\n" + market);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void relaxingALimitNeverRaisesTheCost(long seed) {
        String kind = seed % 3 == 0 ? "commitment" : "dispatch";
        RandomMarket market = new RandomMarket(seed);
        market.run(kind, "gap=0.0001")
                .filter(solved -> isConvex(market, solved))
                .ifPresent(tight -> {
                    assertEquals("optimal", tight.result().status().word(), market::toString);
                    for (String field : List.of(
                            "rating_mw",
                            "forward_limit_mw",
                            "energy_budget_mwh",
                            "power_mw",
                            "ramp_up_mw_per_h",
                            "max_cycles_per_day")) {
                        if (market.has(" " + field)) {
                            Solved loose = new RandomMarket(seed)
                                    .scale(field, 1.3)
                                    .run(kind, "gap=0.0001")
                                    .orElseThrow();
                            double cost = RandomMarket.objective(tight);
                            assertTrue(
                                    RandomMarket.objective(loose) <= cost + 2e-4 * Math.abs(cost),
                                    () -> field + ": " + RandomMarket.objective(loose) + " against " + cost + "\n"
                                            + market);
                        }
                    }
                });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutSurprisesRealTimeRepeatsDayAhead(long seed) {
        RandomMarket market =
                new RandomMarket(seed).without(RAMPS).add("""
                    stages id=day-ahead horizon_minutes=%d look_ahead_minutes=120
                    stages id=real-time horizon_minutes=60 look_ahead_minutes=%d recommit=none\
                    """.formatted(seed % 2 == 0 ? 480 : 240, 60 * (seed % 3)));
        market.run("market").filter(solved -> isConvex(market, solved)).ifPresent(solved -> {
            assertEquals(
                    solved.metric("day_ahead_unserved_mwh"), solved.metric("unserved_mwh"), 1e-3, market::toString);
            boolean repeats = solved.texts("generator_totals", "generator").stream()
                    .allMatch(id -> IntStream.range(0, RandomMarket.HOURS)
                            .allMatch(hour -> Math.abs(solved.column("dispatch", id)[hour]
                                            - solved.column("day_ahead_dispatch", id)[hour])
                                    < 1e-3));
            if (repeats) {
                assertSamePrices(solved, "day_ahead_prices", solved, market);
            }
        });
    }

    /** Each run makes its own checks, which a failure in the midst of ramps, limits and reserves must pass. */
    @ParameterizedTest
    @MethodSource("seeds")
    void failuresNeverLowerTheCostOfOneWindow(long seed) {
        RandomMarket market = new RandomMarket(seed).without(RAMPS + "|min_mw|no_load_cost_per_h|no_load_fuel_per_h");
        UnaryOperator<String> failing = line -> line.startsWith("generators id=G")
                ? line + " forced_outage_rate=0.2 derated_rate=0.2 derate_mw=60 mttr_h=2"
                : line;
        market.run("dispatch")
                .filter(solved -> isConvex(market, solved))
                .ifPresent(whole -> market.edit(failing)
                        .run("dispatch", "outage_draws=1")
                        .ifPresent(failed -> assertTrue(
                                RandomMarket.objective(failed) >= RandomMarket.objective(whole) - 0.05,
                                market::toString)));
        new RandomMarket(seed).edit(failing).add("""
            stages id=day-ahead horizon_minutes=240 look_ahead_minutes=120 lead_minutes=120
            stages id=real-time horizon_minutes=60 look_ahead_minutes=60 recommit=none\
            """).run("market", "outage_draws=2");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatOneWindowServesManyServe(long seed) {
        String kind = seed % 3 == 0 ? "commitment" : "dispatch";
        // At this value nothing but a limit sheds load, and the spill that a floor allows would hide a seam.
        String[] rules = {
            "value_of_lost_load_per_mwh=100000",
            "price_floor_per_mwh=",
            "look_ahead_hours=" + seed % 2,
            "window_hours=8"
        };
        RandomMarket market = new RandomMarket(seed);
        market.run(kind, rules).ifPresent(one -> {
            rules[3] = "window_hours=" + (1 + market.random().nextInt(4));
            Solved many = market.run(kind, rules).orElseThrow(() -> new AssertionError(rules[3] + "\n" + market));
            assertTrue(
                    many.metric("unserved_mwh") <= 1.002 * one.metric("unserved_mwh") + 0.01,
                    () -> many.metric("unserved_mwh") + " against " + one.metric("unserved_mwh") + " with " + rules[3]
                            + "\n" + market);
        });
    }
}
