package org.tieline.windrules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.tests.kit.Solved.assertFails;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.core.FillRule;
import org.tieline.model.core.Quantity;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The wind-rules study on cases worked by hand, and on real data. */
class WindRulesTest {
    private static final String KIND = "wind-rules";
    private static final String PLANT = "generators id=W bus=A max_mw=100 available_mw=wind";

    private static Sketch plant(double... windMw) {
        return new Sketch().series("wind", 15, windMw).add(PLANT);
    }

    @Test
    void aRampPaysWhereThatIsCheaperThanCurtailing() {
        // The penalty is 20 a MWh: 30 beats it, 15 does not, and -5 is not worth having.
        plant(50, 80, 100, 100, 40)
                .series("price", 15, 30, 30, 15, -5, 25)
                .series("reg_down", 15, 10, 10, 10, 10, 10)
                .run(KIND, "rule=ramp-up", "ramp_limit=0.1", "penalty_multiplier=2")
                .hasOutput("W", 50, 80, 90, 0, 40)
                .hasMetric("penalties", (20 + 30) * 0.25 * 20)
                .hasMetric("net_revenue", (1500 + 2400 + 1350 + 1000) * 0.25 - 250)
                .hasMetric("curtailed_mwh", 27.5)
                .hasMetric("violations", 2)
                .hasMetric("negative_price_intervals", 1);
    }

    @Test
    void theLastCompliantReferenceReturnsToItsLine() {
        // As in figure 14: after a spike the plant falls back to the ramp that it left.
        Sketch sketch = plant(0, 100, 100, 100, 100).series("price", 15, 5, 5, 50, 5, 5);

        sketch.run(KIND, "rule=ramp-up", "ramp_limit=0.1", "reg_down=20").hasOutput("W", 0, 10, 100, 100, 100);
        sketch.run(KIND, "rule=ramp-up", "ramp_limit=0.1", "reg_down=20", "ramp_reference=last-compliant")
                .hasOutput("W", 0, 10, 100, 30, 40);
    }

    @Test
    void theTariffOfSection32Reproduces() {
        double[] windMw = new double[365 * 96];
        Arrays.fill(windMw, 100 / 3.0);
        String price = "price=" + 150_000 / 2920.0;

        plant(windMw).run(KIND, price).hasMetric("net_revenue_per_mw_year", 150_000);
        Solved solved = plant(windMw).run(KIND, price, "rule=tariff", "tariff_per_mw_month=680");

        solved.hasMetric("net_revenue_per_mw_year", 150_000 - 12 * 680).hasMetric("feebate_decrease_pct", 0);
        assertEquals(142_000, solved.metric("net_revenue_per_mw_year"), 500);
    }

    @Test
    void aReserveIsReleasedToSoftenAFall() {
        // Appendix A.1: 99 MW to 95, where the wind falls from 100.
        plant(100, 95, 95, 0.5)
                .run(
                        KIND,
                        "price=30",
                        "reg_up=10",
                        "reg_down=10",
                        "rule=ramp-both",
                        "ramp_limit=0.02",
                        "response=reserve")
                .hasOutput("W", 99, 95, 94, 0.5);
    }

    @Test
    void theSubsidyMovesThePriceAtWhichAPlantStops() {
        Sketch sketch = plant(40, 40, 40).series("price", 15, -20, -24, -25).series("credit", 15, 19, 24, 26);

        sketch.run(KIND, "subsidy_per_mwh=24").hasOutput("W", 40, 40, 0).hasMetric("net_revenue", 40);
        sketch.run(KIND, "subsidy_per_mwh=credit").hasOutput("W", 0, 40, 40).hasMetric("subsidy", 500);
        sketch.run(KIND, "response=must-run").hasMetric("net_revenue", -690).hasMetric("revenue_decrease_pct", 0);
    }

    @Test
    void aFeebateReturnsPenaltiesByCapacity() {
        // A fee of 10 stops both plants in the second hour, where they earned 4 a MWh.
        new Sketch()
                .hourly("wind", 50, 50)
                .hourly("other", 30, 30)
                .hourly("price", 30, 4)
                .add(PLANT + "\ngenerators id=V bus=A max_mw=300 available_mw=other\ngenerators id=gas bus=A max_mw=9")
                .run(KIND, "rule=fee")
                .has("feebate", "rebate", 200, 600)
                .has("feebate", "feebate_net_revenue", 1200, 1200)
                .hasMetric("base_net_revenue", 2720)
                .hasMetric("make_whole_per_mwh", (2720 - 1600) / 80.0)
                .hasMetric("feebate_make_whole_per_mwh", 320 / 80.0);
    }

    @Test
    void aPlantHasItsOwnForecastOrItsShareOfTheFleets() {
        Sketch sketch = plant(50, 50)
                .series("W_forecast", 15, 47, 54)
                .series("forecast", 15, 200, 120)
                .add("generators id=V bus=A max_mw=300 available_mw=wind");

        sketch.run(KIND, "price=30")
                .has("forecast_errors", "forecast_error", Math.sqrt(12.5) / 100, Math.sqrt(5800) / 300)
                .hasMetric("fleet_forecast_error", Math.sqrt((97 * 97 + 44 * 44) / 2.0) / 400)
                .warns("'V'", "forecast_share");
        sketch.run(KIND, "price=30", "forecast_share=0.2").has("forecast_errors", "forecast_error", 0.3, 10 / 300.0);
    }

    @Test
    void theNasModuleAndItsBreakEvenCost() {
        // It fills with 0.45 MWh of curtailed wind, and sells 0.36 MWh at 100. A recovery factor of 8% over 20 years
        // is 0.101852 in any table of annuities.
        double[] price =
                IntStream.range(0, 24).mapToDouble(t -> t < 12 ? -10 : 100).toArray();
        double gain = 36 - 0.0022 * 3 * 90;
        for (String response : List.of("response=battery-thresholds", "response=battery-foresight")) {
            Solved solved = plant(DoubleStream.generate(() -> 10).limit(24).toArray())
                    .series("price", 15, price)
                    .run(KIND, response)
                    .hasMetric("battery_gain", gain)
                    .hasMetric("curtailed_mwh", 30 - 0.45);

            assertEquals((gain * 1460 - 8000) / 0.101852 / 360, solved.metric("battery_break_even_per_kwh"), 0.01);
            assertEquals(gain * 1460 / (240_000 * 0.101852 + 8000), solved.metric("battery_cost_recovered"), 1e-5);
        }
    }

    @Test
    void aSweepRepeatsSingleRunsOnAnyNumberOfThreads() {
        WindCase wind = WindCase.random(new Random(1), 400, 0);
        Solved sweep = wind.run("sweep=all");
        Solved single = wind.run("rule=forecast", "deadband=0.6", "penalty_multiplier=5", "response=under-forecast");

        sweep.hasMetric("sweep_settings", 104);
        for (String name :
                List.of("net_revenue", "variability_decrease_pct", "feebate_decrease_pct", "forecast_error")) {
            single.hasMetric(name, sweep.column("sweep", name)[103]);
            assertArrayEquals(
                    sweep.column("sweep", name),
                    Solved.of(wind.sketch().data(), KIND, new RunOptions(3, 1, "highs", Progress.NONE), "sweep=all")
                            .column("sweep", name));
        }
    }

    @Test
    void theFrontHoldsTheSettingsThatNoOtherBeats() {
        Solved solved = WindCase.random(new Random(2), 400, 0).run("sweep=all", "acceptable_loss=0.3");
        double[] loss = solved.column("sweep", "revenue_decrease_pct");
        double[] calm = solved.column("sweep", "variability_decrease_pct");
        List<String> rules = solved.texts("sweep", "rule");

        DoubleStream unbeaten = IntStream.range(0, loss.length)
                .filter(i -> calm[i] > 0
                        && IntStream.range(0, loss.length)
                                .noneMatch(j -> loss[j] <= loss[i]
                                        && calm[j] >= calm[i]
                                        && (loss[j] < loss[i] || calm[j] > calm[i])))
                .mapToDouble(i -> loss[i]);
        solved.has(
                "front",
                "revenue_decrease_pct",
                DoubleStream.concat(DoubleStream.of(0), unbeaten).sorted().toArray());
        double smoothest = IntStream.range(0, loss.length)
                .filter(i -> rules.get(i).equals("ramp-both") && loss[i] <= 30)
                .mapToDouble(i -> calm[i])
                .max()
                .orElseThrow();
        solved.hasTotal("summary", "ramp-both", "variability_decrease_pct", smoothest);
    }

    @Test
    void onlyTheSeriesOfTheRuleAreNeeded() {
        Sketch sketch = plant(10, 20)
                .series("reg_up", 5, 1, Double.NaN)
                .series("forecast", 15, 10, Double.NaN)
                .add("loads id=L bus=A mw=reg_up");

        sketch.run(KIND, "price=8", "rule=ramp-up", "reg_down=1")
                .hasMetric("net_revenue", 60)
                .warns("forecast error is not measured");
        assertFails(InputException.class, () -> sketch.run(KIND), "series 'price'");
        assertFails(InputException.class, () -> sketch.run(KIND, "price=8", "rule=ramp-up"), "series 'reg_down'");
        assertFails(InputException.class, () -> plant(1, 2).run(KIND, "price=8", "rule=forecast"), "needs a forecast");
        plant(1, 2)
                .run(KIND, "price=8", "reg_up=1", "reg_down=1", "sweep=all")
                .hasMetric("sweep_settings", 54)
                .warns("leaves out the rule forecast");
    }

    @Test
    void faultsOfTheDataAreRefusedOrReported() {
        assertFails(InputException.class, () -> plant(10, Double.NaN, 30).run(KIND, "price=8"), "00:15", "fill rule");
        ModelData filled = plant(10, Double.NaN, 30).data();
        filled.model().getSeries().get(0).setFill(FillRule.LINEAR);
        Solved.of(filled, KIND, RunOptions.defaults(), "price=8")
                .hasOutput("W", 10, 20, 30)
                .warns("lacks 1 value");

        plant(-0.4, 104)
                .run(KIND, "price=8")
                .hasOutput("W", 0, 100)
                .warns("negative in 1 interval", "0.1 MWh")
                .warns("above max_mw");
        assertFails(InputException.class, () -> plant(5, -999).run(KIND, "price=8"), "-999 MW", "00:15");
        assertFails(
                InputException.class,
                () -> plant(5, 6).run(KIND, "price=8", "rule=ramp-up", "reg_down=-1", "response=battery-foresight"),
                "negative");
        assertFails(
                InputException.class,
                () -> plant(5, 6).run(KIND, "price=8", "rule=fee", "sweep=rule", "sweep_fees=1,5"),
                "sweep_fees");
        assertFails(
                InputException.class,
                () -> plant(5, 6).run(KIND, "price=8", "response=under-forecast"),
                "only the rule forecast");
        assertFails(
                InputException.class,
                () -> Sketch.of("generators id=G bus=A max_mw=5").run(KIND),
                "no wind plant");
    }

    @Test
    void whatIsLeftOutIsNamed() {
        new Sketch()
                .hourly("wind", 10, 20)
                .series("price", 30, 5, 5, 5, 5)
                .add("generators id=W bus=A available_mw=wind cost_per_mwh=9")
                .run(KIND, "ramp_limit=0.1")
                .hasMetric("net_revenue", 150)
                .warns("cost_per_mwh", "'W'")
                .warns("does not use 'ramp_limit'")
                .warns("taken as 20 MW")
                .warns("longer steps");
        // 10 and 20 MW for a quarter of an hour each, at 8 less a fee of 3: no budget or battery has acted.
        new Sketch()
                .series("wind", 15, 10, 20)
                .add(PLANT + " energy_budget_mwh=1")
                .run(
                        KIND,
                        "price=8",
                        "rule=fee",
                        "fee_per_mwh=3",
                        "sweep=rule",
                        "sweep_tariffs=1",
                        "module_power_mw=5",
                        "ramp_reference=last-compliant")
                .hasMetric("net_revenue", 37.5)
                .warns("energy_budget_mwh", "'W'")
                .warns("does not use", "module_power_mw", "ramp_reference", "sweep_tariffs");
    }

    /** The expected values are from a separate script in numpy, which searched each interval's corners. */
    @Test
    void theErcotPlantRuns() throws IOException {
        List<String[]> rows = Files.readAllLines(TestFiles.sharedData("ercot-wind/windmod4.csv")).stream()
                .skip(1)
                .limit(153 * 96)
                .map(line -> line.split(","))
                .toList();
        IntFunction<double[]> column = index ->
                rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
        IntFunction<double[]> hourly = index -> IntStream.range(0, rows.size() / 4)
                .mapToDouble(hour -> Double.parseDouble(rows.get(4 * hour)[index]))
                .toArray();
        ModelData data = new Sketch()
                .series("wind", 15, column.apply(5))
                .series("forecast", 15, column.apply(4))
                .series("price", 15, column.apply(10))
                .hourly("reg_down", hourly.apply(11))
                .hourly("reg_up", hourly.apply(12))
                .add("generators id=W bus=A max_mw=25.5 available_mw=wind")
                .data();
        data.model().getSeries().subList(0, 2).forEach(it -> it.setQuantity(Quantity.ENERGY));

        Solved solved = Solved.of(
                data,
                KIND,
                RunOptions.defaults(),
                "rule=ramp-both",
                "ramp_limit=0.1",
                "penalty_multiplier=5",
                "subsidy_per_mwh=24",
                "sweep=all");

        solved.hasMetric("negative_price_intervals", 125)
                .warns("negative in 4,614 intervals")
                .assumes("'reg_up'", "held");
        assertEquals(819048.19, solved.metric("net_revenue"), 0.01);
        assertEquals(5.3348, solved.metric("variability_decrease_pct"), 1e-4);
    }
}
