package org.tieline.clearing.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.study.NoSolutionException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Windows and stages may cost money. They must not shed load, refuse a case or open a gap between prices. */
class SeamsTest {
    private static final String HYDRO_AND_GAS = """
        generators id=Hydro bus=A max_mw=100 energy_budget_mwh=120 budget_period_h=4
        generators id=Gas bus=A max_mw=100 cost_per_mwh=40
        loads id=L bus=A mw=load
        """;

    @ParameterizedTest
    @ValueSource(strings = {"dispatch", "commitment"})
    void aBudgetGoesAheadOfItsPaceToServeLoad(String kind) {
        // The first hour's share is 30 MWh, and it needs 90. The other 30 are shared by the rest.
        new Sketch()
                .hourly("load", 190, 50, 50, 50)
                .add(HYDRO_AND_GAS)
                .run(kind, "window_hours=1", "look_ahead_hours=0")
                .hasOutput("Hydro", 90, 10, 10, 10)
                .hasPrices("A", 40, 40, 40, 40)
                .hasMetric("unserved_mwh", 0)
                .warns("ahead of its pace");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatch", "commitment"})
    void waterIsKeptForALoadThatComesLater(String kind) {
        // At its pace 30 MWh would be left for the last hour, which needs 90.
        new Sketch()
                .hourly("load", 50, 50, 50, 190)
                .add(HYDRO_AND_GAS)
                .run(kind, "window_hours=1", "look_ahead_hours=0")
                .hasMetric("unserved_mwh", 0)
                .hasMetric("total_cost", (340 - 120) * 40)
                .assumes("sees further");
    }

    @Test
    void aShortageThatNoForesightAvoidsLeavesTheWindowsAsTheyAre() {
        Solved solved = new Sketch()
                .hourly("load", 50, 50, 50, 250)
                .add(HYDRO_AND_GAS.replace("120", "400"))
                .dispatch("window_hours=1")
                .hasMetric("unserved_mwh", 50);
        assertFalse(solved.result().assumptions().toString().contains("sees further"));
    }

    @ParameterizedTest
    @CsvSource({"300,300,120,300,220,120", "100,100,280,20,100,200"})
    void aRampBeginsBeforeTheSeam(double first, double second, double third, double coal1, double coal2, double coal3) {
        // Gas has only 80 MW. Coal is cheap where load falls, and dear where it rises.
        new Sketch()
                .hourly("load", first, second, third)
                .add("""
                    generators id=Coal bus=A max_mw=400 cost_per_mwh=%d ramp_up_mw_per_h=100 ramp_down_mw_per_h=100
                    generators id=Gas bus=A max_mw=80 cost_per_mwh=50
                    loads id=L bus=A mw=load
                    """.formatted(third < first ? 20 : 60))
                .dispatch("window_hours=1")
                .hasMetric("unserved_mwh", 0)
                .hasOutput("Coal", coal1, coal2, coal3);
    }

    @Test
    void aUnitStaysOnForALoadThatItsDownTimeWouldMiss() {
        new Sketch()
                .hourly("load", 30, 150)
                .add("""
                    generators id=Slow bus=A min_mw=20 max_mw=100 cost_per_mwh=60 min_down_h=4 initial_status_h=5
                    generators id=Gas bus=A max_mw=100 cost_per_mwh=40
                    loads id=L bus=A mw=load
                    """)
                .run("commitment", "window_hours=1", "look_ahead_hours=0")
                .hasOutput("Slow", 20, 50);
    }

    @Test
    void aStoreCarriesEnergyOverASeamToServeLoad() {
        String grid = """
            generators id=Gas bus=A max_mw=100 cost_per_mwh=40
            loads id=L bus=A mw=load
            storage id=S bus=A power_mw=30 energy_mwh=30 initial_mwh=10
            """;
        new Sketch()
                .hourly("load", 110, 50)
                .add(grid)
                .dispatch("window_hours=1")
                .has("storage_levels", "S", 0, 10)
                .hasMetric("unserved_mwh", 0);
        new Sketch()
                .hourly("load", 50, 110)
                .add(grid)
                .dispatch("window_hours=1")
                .has("storage_levels", "S", 20, 10)
                .hasMetric("unserved_mwh", 0);
        // A window that stands for two cannot borrow from the next.
        new Sketch()
                .hourly("load", 110, 50)
                .add(grid)
                .dispatch("window_hours=1", "weight=2")
                .hasMetric("unserved_mwh", 20);
    }

    @Test
    void aCaseThatNoWindowCouldClearIsRefusedForItsOwnCause() {
        Sketch sketch = new Sketch().hourly("load", 100, 100, 10).add("""
            generators id=Coal bus=A min_mw=50 max_mw=400 ramp_down_mw_per_h=10
            loads id=L bus=A mw=load
            """);
        Solved.assertFails(
                NoSolutionException.class, () -> sketch.dispatch("window_hours=1"), "generator 'Coal'", "02:00");
    }

    @Test
    void realTimeKeepsTheValueOfWater() {
        // Water displaces gas in every hour, also in the last, where Base is just full.
        new Sketch()
                .hourly("load", 130, 180, 110)
                .add("""
                    generators id=Hydro bus=A max_mw=100 energy_budget_mwh=90 budget_period_h=3
                    generators id=Base bus=A max_mw=100 cost_per_mwh=10
                    generators id=Gas bus=A max_mw=100 cost_per_mwh=50
                    loads id=L bus=A mw=load
                    """)
                .run("market")
                .has("day_ahead_prices", "A", 50, 50, 50)
                .hasPrices("A", 50, 50, 50);
    }

    @Test
    void realTimeKeepsTheValueOfStoredEnergy() {
        // The store buys at 10 and loses a fifth, so it sets a price of 12.5.
        new Sketch()
                .hourly("load", 50, 110)
                .add("""
                    generators id=Base bus=A max_mw=100 cost_per_mwh=10
                    generators id=Gas bus=A max_mw=100 cost_per_mwh=50
                    loads id=L bus=A mw=load
                    storage id=S bus=A power_mw=40 energy_mwh=100 charge_efficiency=0.8
                    """)
                .run("market")
                .has("day_ahead_prices", "A", 10, 12.5)
                .hasPrices("A", 10, 12.5);
    }

    @Test
    void realTimeStartsNoUnitToSaveWaterThatItCannotUse() {
        // Water is worth 57 at the margin. A start of CT would save 10 MWh, which later could only displace Base.
        new Sketch()
                .hourly("load", 112, 115)
                .hourly("gas", 100, 0)
                .add("""
                    generators id=Base bus=A max_mw=100 cost_per_mwh=10
                    generators id=Hydro bus=A max_mw=60 energy_budget_mwh=25 budget_period_h=2
                    generators id=CT bus=A min_mw=15 max_mw=25 cost_per_mwh=40 start_cost=100 initial_status_h=-5
                    generators id=Gas bus=A max_mw=100 available_mw=gas cost_per_mwh=57
                    loads id=L bus=A mw=load
                    stages id=day-ahead horizon_minutes=120
                    stages id=real-time horizon_minutes=60
                    """)
                .run("market")
                .hasMetric("total_cost", 2000 + 2 * 57)
                .hasPrices("A", 57, 57);
    }

    @Test
    void fastStartPricesKeepTheirOwnValueOfWater() {
        Solved solved = new Sketch().hourly("load", 120, 120, 110, 110).add("""
            generators id=Base bus=A max_mw=100 cost_per_mwh=10
            generators id=Hydro bus=A max_mw=60 energy_budget_mwh=30 budget_period_h=4
            generators id=CT bus=A min_mw=15 max_mw=25 cost_per_mwh=40 start_cost=100 start_time_h=0.5 \
                initial_status_h=-5
            generators id=Gas bus=A max_mw=100 cost_per_mwh=57
            loads id=L bus=A mw=load
            stages id=day-ahead horizon_minutes=240
            stages id=real-time horizon_minutes=60 recommit=none
            """).run("market", "pricing=fast-start");
        solved.hasPrices("A", solved.column("day_ahead_prices", "A"));
    }

    @Test
    void realTimeUsesWaterBeyondThePlanBeforeItShedsLoad() {
        new Sketch()
                .hourly("load", 100, 100, 100, 100)
                .hourly("actual", 160, 100, 100, 100)
                .add(HYDRO_AND_GAS + """
                    stages id=day-ahead horizon_minutes=240
                    stages id=real-time horizon_minutes=60 recommit=none
                    forecasts series=load replacement=actual
                    """)
                .run("market")
                .hasOutput("Hydro", 60, 0, 30, 30)
                .hasMetric("unserved_mwh", 0);
    }
}
