package org.tieline.clearing.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Windows that follow the long view, against one window over everything. */
class LongViewTest {

    /** A synthetic year in steps of some hours, with a spring flood, winter peaks and dear winter gas. */
    static Sketch year(int stepH, int extraUnits, double capT) {
        Random random = new Random(1);
        int count = 8760 / stepH;
        IntToDoubleFunction season = t -> Math.cos(2 * Math.PI * t / count);
        BiFunction<Double, IntToDoubleFunction, double[]> series = (noise, mean) -> IntStream.range(0, count)
                .mapToDouble(t -> Math.max(0, mean.applyAsDouble(t) + noise * random.nextGaussian()))
                .toArray();
        Sketch sketch = new Sketch()
                .series(
                        "load",
                        60 * stepH,
                        series.apply(
                                25.0,
                                t -> 620
                                        + 130 * season.applyAsDouble(t)
                                        - 120 * Math.cos(2 * Math.PI * t * stepH / 24)))
                .series("wind", 60 * stepH, series.apply(50.0, t -> 110 + 90 * Math.sin(t * stepH / 17.0)))
                .series(
                        "river",
                        60 * stepH,
                        series.apply(5.0, t -> 40 + 260 * Math.exp(-Math.pow((t * stepH - 3200) / 700.0, 2))))
                .series("gas", 60 * stepH, series.apply(0.0, t -> 5 + 1.5 * season.applyAsDouble(t)))
                .add("""
                    fuels id=gas price=gas co2_t=0.053
                    lines id=AB from=A to=B reactance_pu=0.1 rating_mw=520
                    generators id=Wind bus=A available_mw=wind renewable=true
                    generators id=Coal bus=A max_mw=450 cost_per_mwh=22 co2_t_per_mwh=0.95
                    generators id=CC bus=B max_mw=350 fuel=gas heat_rate=7
                    generators id=CT bus=B max_mw=300 fuel=gas heat_rate=11.5 cost_per_mwh=8
                    storage id=Lake bus=A power_mw=220 charge_mw=0 energy_mwh=400000 initial_mwh=180000 inflow_mw=river
                    storage id=Battery bus=B power_mw=50 energy_mwh=200 charge_efficiency=0.85
                    loads id=L bus=B mw=load
                    emission_caps id=Cap max_t=\
                    """ + capT);
        IntStream.range(0, extraUnits)
                .forEach(unit -> sketch.add("generators id=Idle" + unit + " bus=B max_mw=0 co2_t_per_mwh=0"));
        return sketch;
    }

    /** Idle generators only make the model large enough for the long view to merge intervals. */
    @ParameterizedTest
    @CsvSource({"0,2300000", "50,2300000", "120,2000000"})
    void aYearWithAReservoirAndACapCostsLittleMoreInDailyWindows(int extraUnits, double capT) {
        int stepH = 4;
        double least = year(stepH, 0, capT).dispatch("window_hours=8760").metric("total_cost");
        Solved daily = year(stepH, extraUnits, capT)
                .dispatch()
                .hasMetric("unserved_mwh", 0)
                .assumes("long view");

        assertTrue(daily.metric("co2_t") <= capT + 0.1 && daily.metric("co2_t") > 0.995 * capT);
        assertTrue(daily.metric("total_cost") >= least - 1 && daily.metric("total_cost") <= 1.005 * least);
        double[] levels = daily.column("storage_levels", "Lake");
        assertEquals(180_000, levels[levels.length - 1], 1e-3);
    }

    @Test
    void aBudgetGetsItOnlyOnRequest() {
        Sketch sketch = new Sketch().hourly("load", 50, 150).add("""
            generators id=Hydro bus=A max_mw=100 energy_budget_mwh=40 budget_period_h=2
            generators id=Cheap bus=A max_mw=100 cost_per_mwh=10
            generators id=Dear bus=A max_mw=100 cost_per_mwh=50
            loads id=L bus=A mw=load
            """);
        sketch.dispatch("window_hours=1").hasOutput("Hydro", 20, 20);
        sketch.dispatch("window_hours=1", "long_view=true").hasOutput("Hydro", 0, 40);
    }
}
