package org.tieline.clearing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.model.grid.Generator;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/**
 * Seeded grids with every market rule switched on at random. The expected values are the run's own independent checks,
 * which {@link Solved} asserts, and a few laws that any market obeys.
 */
class RandomMarketsTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Sketch market(Random random) {
        Sketch sketch = new Sketch()
                .hourly("load", random.doubles(6, 0.4, 1.4).toArray())
                .series("actual", 30, random.doubles(12, 0.4, 1.4).toArray())
                .hourly("wind", random.doubles(6, 0, 80).toArray())
                .add("""
                    buses id=A zone=West
                    buses id=B zone=East
                    buses id=C zone=East
                    lines id=AB from=A to=B reactance_pu=0.1 resistance_pu=0.01 rating_mw=70 emergency_rating_mw=110
                    lines id=BC from=B to=C reactance_pu=0.2 resistance_pu=0.02 rating_mw=90
                    lines id=CA from=C to=A reactance_pu=0.1 resistance_pu=0.01 rating_mw=120
                    generators id=Wind bus=A available_mw=wind renewable=true cost_per_mwh=-10
                    generators id=Hydro bus=B max_mw=40 energy_budget_mwh=70 budget_period_h=4
                    loads id=Lb bus=B mw=load scale=80
                    loads id=Lc bus=C mw=load scale=120
                    bids mw=20 price_per_mwh=35
                    """);
        for (int unit = 0; unit < 4; unit++) {
            sketch.add("generators id=G" + unit + " bus=" + pick(random, "A", "B", "C") + " max_mw=90 min_mw="
                    + pick(random, "0", "20", "45")
                    + " cost_per_mwh=" + pick(random, "20", "30", "60") + " cost_per_mw2h="
                    + pick(random, "0", "0", "0.05")
                    + " start_cost=" + pick(random, "0", "400") + " no_load_cost_per_h=" + pick(random, "0", "150")
                    + " min_up_h=" + pick(random, "0", "1", "3") + " min_down_h=" + pick(random, "0", "2")
                    + pick(
                            random,
                            "",
                            " ramp_up_mw_per_h=40 ramp_down_mw_per_h=50",
                            " ramp_down_mw_per_h=20 shut_down_limit_mw=45")
                    + pick(
                            random,
                            "",
                            " start_time_h=0.1",
                            " initial_status_h=1 initial_mw=60",
                            " initial_status_h=-1 start_time_h=0.5")
                    + pick(
                            random,
                            "",
                            "",
                            " must_run=true",
                            "\noutages start=2030-01-01T02:30 end=2030-01-01T04:00 remaining_mw="
                                    + pick(random, "0", "50")));
        }
        return sketch.add(pick(
                        random,
                        "",
                        "storage id=S bus=C power_mw=20 energy_mwh=40 initial_mwh=10 charge_efficiency=0.85"))
                .add(pick(random, "", "transfers id=T from=West to=East forward_limit_mw=100 hurdle_per_mwh=2"))
                .add(pick(random, "", """
                    products id=slow response_minutes=30 offline=true
                    products id=spin response_minutes=10 replaces=slow
                    products id=down direction=down shares_ramp=true
                    requirements id=Slow product=slow load_share=0.2
                    steps mw=10 price_per_mwh=15
                    requirements id=East product=spin zones=East mw=25 count_imports=true
                    requirements id=Down product=down mw=10
                    """))
                .add("""
                    stages id=day-ahead horizon_minutes=180 look_ahead_minutes=120
                    stages id=intraday horizon_minutes=60 recommit=fast settles=%s
                    stages id=real-time interval_minutes=30 horizon_minutes=30 look_ahead_minutes=%s recommit=none
                    forecasts series=load replacement=actual
                    """.formatted(pick(random, "true", "false"), pick(random, "0", "60")));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRunPassesItsChecksAndKeepsTheLaws(long seed) {
        Random random = new Random(seed * 7919);
        Sketch sketch = market(random);
        String[] settings = {
            "price_floor_per_mwh=-100",
            "pricing=" + pick(random, "fixed", "fast-start", "relaxed"),
            pick(random, "network=nodal", "network=zonal", "network=copper-plate", "security=true", "losses=true"),
            "price_cap_per_mwh=" + pick(random, "", "500")
        };

        for (String kind : List.of("commitment", "market")) {
            Solved solved = sketch.run(kind, settings);

            assertTrue(solved.metric("min_price_per_mwh") >= -100);
            for (int unit = 0; unit < 4; unit++) {
                Generator generator =
                        sketch.data().model().getGrid().getGenerators().get(2 + unit);
                assertTrue(
                        generator.isMustRun() || solved.total("generator_totals", generator.getId(), "profit") >= -1e-4,
                        "not made whole");
            }
        }
    }
}
