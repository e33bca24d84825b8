package org.tieline.clearing.features.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.study.NoSolutionException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The rules of commitment and its prices, each in a case solved by hand. */
class CommitmentTest {
    /** It takes up whatever the unit under test does not. */
    private static final String PEAKER = """
        generators id=Peaker bus=A max_mw=500 cost_per_mwh=100
        loads id=L bus=A mw=load
        """;

    private static Sketch with(String unit, double... loadMw) {
        return new Sketch().hourly("load", loadMw).add(PEAKER + "generators id=G bus=A " + unit);
    }

    private static Solved commit(String unit, double... loadMw) {
        return with(unit, loadMw).run("commitment");
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aUnitStaysOffBelowItsMinimumAndWhereNoLoadCostOutweighsIt(String solver) {
        // At 55 MW it costs 550 + 5000 against 5500; at 100 MW, 6000 against 10,000.
        with("min_mw=50 max_mw=100 cost_per_mwh=10 no_load_cost_per_h=5000", 40, 55, 100)
                .runWith(solver, "commitment")
                .has("commitment", "G", 0, 0, 1)
                .hasMetric("total_cost", 4000 + 5500 + 6000)
                .hasMetric("gap", 0);
    }

    @Test
    void minimumUpTime() {
        // Two hours above its minimum come only at the end.
        commit("min_mw=50 max_mw=100 cost_per_mwh=10 min_up_h=2 initial_status_h=-9", 80, 20, 80, 80, 20)
                .hasOutput("G", 0, 0, 80, 80, 0);
    }

    @Test
    void minimumDownTime() {
        // It must stop for the third hour and so for one beside it: the lighter.
        commit("min_mw=50 max_mw=100 cost_per_mwh=10 min_down_h=2 initial_status_h=9", 80, 60, 20, 90, 80)
                .hasOutput("G", 80, 0, 0, 90, 80);
    }

    @Test
    void theInitialStateHoldsAUnit() {
        commit("min_mw=10 max_mw=100 cost_per_mwh=10 min_down_h=3 initial_status_h=-1", 80, 80, 80)
                .hasOutput("G", 0, 0, 80);
        commit("min_mw=10 max_mw=100 cost_per_mwh=200 min_up_h=3 initial_status_h=1", 80, 80, 80)
                .hasOutput("G", 10, 10, 0);
    }

    @Test
    void rampsAndTheLimitsOfStartingAndStopping() {
        commit(
                        "min_mw=20 max_mw=200 cost_per_mwh=10 ramp_up_mw_per_h=50 ramp_down_mw_per_h=60"
                                + " start_up_limit_mw=30 shut_down_limit_mw=40 initial_status_h=-1",
                        300,
                        300,
                        300,
                        300,
                        300,
                        300,
                        0)
                .hasOutput("G", 30, 80, 130, 160, 100, 40, 0);
    }

    /** One more MW in the first hour lets it give one more in the second, which saves 90. */
    @Test
    void aRampGivesANegativePrice() {
        Solved solved =
                with("max_mw=200 cost_per_mwh=10 ramp_up_mw_per_h=30", 50, 150).dispatch();

        solved.hasOutput("G", 50, 80).hasPrices("A", -80, 100);
        assertEquals(List.of("limited", "generator", "limited"), solved.texts("marginal_units", "kind"));
        with("max_mw=200 cost_per_mwh=10 ramp_up_mw_per_h=30", 50, 150)
                .dispatch("ramps=false")
                .hasPrices("A", 10, 10);
    }

    @Test
    void startCostsGrowWithTimeOff() {
        Solved solved = commit("""
            min_mw=50 max_mw=100 cost_per_mwh=10 start_cost=100 shut_down_cost=7 initial_status_h=-2
            start_steps after_off_h=2 cost=300
            start_steps after_off_h=3 cost=900
            """, 80, 0, 80, 0, 0, 0, 80);

        solved.hasMetric("start_cost", 300 + 100 + 900 + 2 * 7).hasMetric("starts", 3);
    }

    @Test
    void aStartCostCanKeepAUnitOff() {
        commit("min_mw=10 max_mw=100 cost_per_mwh=10 start_cost=7300 initial_status_h=-1", 80)
                .hasOutput("G", 0);
        commit("min_mw=10 max_mw=100 cost_per_mwh=10 start_cost=7100 initial_status_h=-1", 80)
                .hasOutput("G", 80);
    }

    @Test
    void mustRunAndSelfSchedulesAreTakenAtALossAndNotMadeWhole() {
        commit("min_mw=30 max_mw=100 cost_per_mwh=150 must_run=true", 80)
                .hasOutput("G", 30)
                .hasMetric("make_whole", 0)
                .hasTotal("generator_totals", "G", "profit", -1500);
        new Sketch()
                .hourly("load", 80, 80)
                .hourly("plan", 60, 0)
                .add(PEAKER + "generators id=G bus=A min_mw=30 max_mw=100 cost_per_mwh=150 self_schedule_mw=plan")
                .run("commitment")
                .hasOutput("G", 60, 0)
                .has("commitment", "G", 1, 0);
    }

    @Test
    void anOutageOverridesRampsAndMinimumUpTime() {
        commit("""
            min_mw=20 max_mw=100 cost_per_mwh=10 min_up_h=9 ramp_down_mw_per_h=5 initial_status_h=1 initial_mw=100
            outages start=2030-01-01T01:00 end=2030-01-01T02:00 remaining_mw=60
            outages start=2030-01-01T02:00 end=2030-01-01T03:30
            """, 150, 150, 150, 150, 150).hasOutput("G", 100, 60, 0, 0, 100);
    }

    @Test
    void quadraticCostsAreExactOnceUnitsAreCommitted() {
        // 10 + p = 100 at 90 MW, for 900 + 4050 + 500.
        Solved solved = commit("min_mw=20 max_mw=120 cost_per_mwh=10 cost_per_mw2h=0.5 no_load_cost_per_h=500", 150);

        solved.hasOutput("G", 90).hasMetric("total_cost", 5450 + 6000);
        assertTrue(solved.metric("objective_bound") <= 11_450 && solved.metric("gap") < 1e-3);
    }

    @Test
    void aHydroBudgetGoesToTheDearestHoursAndSetsItsOwnPrice() {
        new Sketch()
                .hourly("load", 120, 60, 130, 60)
                .add(PEAKER + """
                    generators id=Base bus=A max_mw=100 cost_per_mwh=20
                    generators id=Hydro bus=A max_mw=80 energy_budget_mwh=25 budget_period_h=2
                    """)
                .dispatch()
                .hasOutput("Peaker", 0, 0, 5, 0)
                .hasPrices("A", 20, 20, 100, 20)
                .hasTotal("generator_totals", "Hydro", "energy_mwh", 50);
    }

    @Test
    void aCycleLimitKeepsStorageForTheBestSpread() {
        double[] cost = new double[24];
        Arrays.fill(cost, 10);
        cost[5] = 50;
        cost[15] = 80;
        Solved solved = new Sketch().hourly("cost", cost).add("""
            generators id=G bus=A max_mw=200 cost_per_mwh=cost
            loads id=L bus=A mw=100
            storage id=S bus=A power_mw=10 energy_mwh=10 max_cycles_per_day=1.5
            """).dispatch();

        assertEquals(5, solved.column("storage_dispatch", "S")[5], Solved.EXACT);
        solved.hasMetric("storage_revenue", 10 * 70 + 5 * 40);
    }

    @Test
    void withoutShortageAMissingMwIsNamed() {
        Sketch sketch = with("min_mw=10 max_mw=100 min_down_h=2 initial_status_h=-1", 530, 530);

        Solved.assertFails(
                NoSolutionException.class,
                () -> sketch.run("commitment", "allow_shortage=false"),
                "2030-01-01T00:00",
                "load 'L'",
                "30 MW is missing");
    }

    /** The block of 50 MW must run, which backs Base down, so the fixed price is below its cost. */
    private static Sketch blockLoaded() {
        return Sketch.of("""
            generators id=Base bus=A max_mw=100 cost_per_mwh=20
            generators id=Block bus=A min_mw=50 max_mw=50 cost_per_mwh=40 no_load_cost_per_h=250 \
            start_cost=500 start_time_h=0.5 initial_status_h=-5
            generators id=Slow bus=A min_mw=100 max_mw=200 cost_per_mwh=45 no_load_cost_per_h=1000 start_time_h=8
            loads id=L bus=A mw=120
            """);
    }

    /** An integer program has no duals, so prices come from a second solve with the commitment fixed. */
    @Test
    void fixedPricingStatesItsRuleAndMakesTheBlockWhole() {
        blockLoaded()
                .run("commitment")
                .hasOutput("Base", 70)
                .hasPrices("A", 20)
                .assumes("commitment fixed")
                .hasMetric("make_whole", 2750 - 1000)
                .hasMetric("lost_opportunity", 1750)
                .hasTotal("generator_totals", "Block", "profit", 0)
                .hasTotal("load_totals", "L", "bill", 2400 + 1750);
    }

    @Test
    void fastStartPricingLetsTheBlockSetThePrice() {
        // 40 + (250 + 500) / 50. Base forgoes 35 on 30 MW, and Slow 10 on 200 MW less its no-load cost.
        blockLoaded()
                .run("commitment", "pricing=fast-start")
                .hasOutput("Base", 70)
                .hasPrices("A", 55)
                .hasMetric("make_whole", 0)
                .hasTotal("generator_totals", "Base", "lost_opportunity", 1050)
                .hasTotal("generator_totals", "Slow", "lost_opportunity", 1000);
    }

    @Test
    void relaxedPricingIsTheConvexHullPriceAndMinimisesTheLostOpportunity() {
        // Slow's mean cost at full output is 50. The lost opportunity is the duality gap: 4150 - (2000 + 1000).
        blockLoaded()
                .run("commitment", "pricing=relaxed", "pay_lost_opportunity=true")
                .hasPrices("A", 50)
                .hasMetric("lost_opportunity", 1150)
                .hasMetric("make_whole", 250)
                .hasMetric("opportunity_payment", 900)
                .hasTotal("load_totals", "L", "bill", 6000 + 1150);
    }

    @Test
    void aCapCutsThePriceAndAFloorSpills() {
        with("min_mw=70 max_mw=100 cost_per_mwh=10 must_run=true", 700, 50)
                .run("commitment", "price_cap_per_mwh=1000", "price_floor_per_mwh=-150")
                .hasPrices("A", 1000, -150)
                .hasMetric("unserved_mwh", 100)
                .has("spilled", "A", 0, 20)
                .hasMetric("spill_charges", 3000)
                .hasMetric("congestion_rent", 0)
                .warns("20 MWh", "spilled");
    }

    /** A rolling horizon must carry each unit's state. Each window is one hour, and sees no other. */
    @Test
    void statusTimesAndOutputCrossTheSeams() {
        new Sketch()
                .hourly("load", 200, 200, 200, 200, 200, 200, 200)
                .hourly("cost", 10, 10, 500, 500, 500, 10, 10)
                .add(PEAKER
                        + "generators id=G bus=A min_mw=20 max_mw=200 cost_per_mwh=cost min_up_h=4"
                        + " min_down_h=2 ramp_up_mw_per_h=30 ramp_down_mw_per_h=40 initial_status_h=-9")
                .run("commitment", "window_hours=1", "look_ahead_hours=0")
                .hasOutput("G", 50, 80, 40, 20, 0, 0, 50);
    }

    /** Each window gets its share of what is left: 10 of 30, unused; 15 of 30; and the rest. */
    @Test
    void aBudgetCrossesTheSeams() {
        with("max_mw=100 energy_budget_mwh=30 budget_period_h=3", 0, 50, 50, 50)
                .dispatch("window_hours=1")
                .hasOutput("G", 0, 15, 15, 10);
    }

    /** With a look-ahead, what is stored in one window is there in the next. */
    @Test
    void storedEnergyCrossesTheSeams() {
        with("max_mw=100 cost_per_mwh=10\nstorage id=S bus=A power_mw=20 energy_mwh=20", 50, 150)
                .dispatch("window_hours=1", "look_ahead_hours=1")
                .has("storage_dispatch", "S", -20, 20);
    }

    /** Otherwise the results would have a hole that nobody sees. */
    @Test
    void aWindowThatFailsFailsTheRun() {
        Sketch sketch = with("min_mw=50 max_mw=100 cost_per_mwh=10 min_up_h=3 initial_status_h=1", 80, 30, 80);

        Solved.assertFails(
                NoSolutionException.class,
                () -> sketch.run("commitment", "window_hours=1", "look_ahead_hours=0"),
                "T01:00",
                "generator 'G'",
                "20 MW has nowhere");
    }

    @Test
    void theSearchDoesNotCountOnStorageThatBurnsEnergy() {
        // Charging and discharging at once, the store could take 5 MW, which would be worth a start. It cannot.
        Sketch.of("""
            generators id=Paid bus=A max_mw=100 cost_per_mwh=-100 start_cost=100 initial_status_h=-9
            storage id=S bus=A power_mw=10 energy_mwh=10 charge_efficiency=0.5
            loads id=L bus=A mw=0
            """)
                .run("commitment")
                .has("commitment", "Paid", 0)
                .hasMetric("total_cost", 0)
                .hasMetric("gap", 0);
    }
}
