package org.tieline.clearing.features.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.study.NoSolutionException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Storage in dispatch, solved by hand. */
class StorageTest {
    private static final String SUPPLY = """
        generators id=Cheap bus=A max_mw=100 cost_per_mwh=10
        generators id=Dear bus=A max_mw=100 cost_per_mwh=50
        loads id=L bus=A mw=load
        """;

    @Test
    void shiftsEnergyWithItsLosses() {
        // 20 MWh in, 18 stored, 14.4 out.
        new Sketch()
                .hourly("load", 50, 150)
                .add(SUPPLY
                        + "storage id=S bus=A power_mw=20 energy_mwh=100 charge_efficiency=0.9"
                        + " discharge_efficiency=0.8")
                .dispatch()
                .has("storage_dispatch", "S", -20, 14.4)
                .has("storage_levels", "S", 18, 0)
                .hasPrices("A", 10, 50)
                .hasMetric("storage_revenue", 720 - 200)
                .hasMetric("congestion_rent", 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 60})
    void setsThePriceWhenItIsMarginal(int minutes) {
        Solved cleared = new Sketch()
                .series("load", minutes, 50, 110)
                .add(SUPPLY + "storage id=S bus=A power_mw=40 energy_mwh=100 charge_efficiency=0.8")
                .dispatch();

        cleared.hasPrices("A", 10, 12.5).has("storage_dispatch", "S", -12.5, 10);
        assertTrue(cleared.texts("marginal_units", "id").contains("S"));
    }

    @Test
    void returnsToItsInitialLevelInEachWindow() {
        new Sketch()
                .hourly("load", 150, 50, 50, 150, 150)
                .add(SUPPLY + "storage id=S bus=A power_mw=20 energy_mwh=30 initial_mwh=15")
                .dispatch("window_hours=2")
                .has("storage_levels", "S", 0, 15, 30, 15, 15);
    }

    @Test
    void restsWhenCyclingGainsNothing() {
        new Sketch()
                .hourly("load", 20, 90)
                .add(SUPPLY + "storage id=S bus=A power_mw=20 energy_mwh=30")
                .dispatch()
                .has("storage_dispatch", "S", 0, 0);
    }

    /**
     * At negative prices it would pay to charge and discharge at once. That would take 10 MW in and give 5 out in both
     * hours.
     */
    @ParameterizedTest
    @CsvSource({"highs,0", "ojalgo,0", "highs,0.001", "ojalgo,0.001"})
    void neverBurnsEnergyAtNegativePrices(String solver, String curve) {
        Solved cleared = new Sketch()
                .hourly("load", 50, 50)
                .add("generators id=Wind bus=A max_mw=200 cost_per_mwh=-20 cost_per_mw2h=" + curve + """

                    loads id=L bus=A mw=load
                    storage id=S bus=A power_mw=10 energy_mwh=100 charge_efficiency=0.5
                    """)
                .runWith(solver, "dispatch");

        cleared.has("storage_dispatch", "S", -10, 5).hasOutput("Wind", 60, 45).assumes("mode fixed");
    }

    @Test
    void manyEqualChoicesOfModeEndAtTheGap() {
        // 64 quarter hours at -10. Taking turns at full power, a store takes in (1 - 0.81) / (1 + 0.81) of its power.
        Sketch sketch = new Sketch()
                .series("load", 15, DoubleStream.generate(() -> 500).limit(64).toArray())
                .add("""
                    generators id=Wind bus=A max_mw=900 cost_per_mwh=-10
                    loads id=L bus=A mw=load
                    """);
        for (int powerMw : new int[] {15, 25, 40}) {
            sketch.add("storage id=S" + powerMw + " bus=A power_mw=" + powerMw
                    + " energy_mwh=90 initial_mwh=40 charge_efficiency=0.9 discharge_efficiency=0.9");
        }
        Solved solved = sketch.dispatch();
        double bound = -10 * 16 * (500 + 80 * 0.19 / 1.81);
        assertEquals("optimal", solved.result().status().word());
        assertTrue(solved.metric("total_cost") >= bound && solved.metric("total_cost") <= 0.999 * bound);
        assertTrue(solved.metric("gap") <= 0.001);
        assertTrue(solved.result().solverStatus().contains("gap of 0.1%, or after 60 s"));

        Solved hurried = sketch.dispatch("gap=0", "time_limit_s=0.001").warns("time limit");
        assertEquals("time_limit", hurried.result().status().word());
    }

    /** Charging and discharging at once would burn the surplus as losses. */
    @Test
    void cannotHideASurplus() {
        Sketch sketch = Sketch.of("""
            generators id=G bus=A min_mw=52 max_mw=100
            loads id=L bus=A mw=50
            storage id=S bus=A power_mw=10 energy_mwh=100 charge_efficiency=0.5
            """);

        Solved.assertFails(NoSolutionException.class, sketch::dispatch, "generator 'G'", "2 MW has nowhere to go");
    }

    @Test
    void aRampMayTakeABudgetAheadOfItsPace() {
        // The first hour's share is 20 MWh, but from 60 MW the unit gets down to 30 only. The other 50 MWh are shared.
        new Sketch()
                .hourly("load", 100, 100, 100, 100)
                .add("""
                    generators id=Hydro bus=A max_mw=60 initial_mw=60 ramp_down_mw_per_h=30 energy_budget_mwh=80 \
                    budget_period_h=4
                    generators id=Gas bus=A max_mw=100 cost_per_mwh=40
                    loads id=L bus=A mw=load
                    """)
                .dispatch("window_hours=1")
                .hasOutput("Hydro", 30, 50.0 / 3, 50.0 / 3, 50.0 / 3)
                .hasPrices("A", 40, 40, 40, 40)
                .warns("1 window", "ahead of its pace");
    }

    @Test
    void aRampHoldsAcrossWindowsWhileTheMinimumRises() {
        for (String window : new String[] {"window_hours=1", "window_hours=2"}) {
            new Sketch()
                    .hourly("load", 20, 100)
                    .hourly("least", 20, 50)
                    .add("""
                        generators id=G bus=A min_mw=least max_mw=100 cost_per_mwh=10 ramp_up_mw_per_h=40
                        generators id=Peaker bus=A max_mw=100 cost_per_mwh=90
                        loads id=L bus=A mw=load
                        """)
                    .dispatch(window)
                    .hasOutput("G", 20, 60);
        }
    }
}
