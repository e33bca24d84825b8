package org.tieline.retail.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tieline.retail.Shops.KIND;
import static org.tieline.retail.Shops.PLAIN;
import static org.tieline.retail.Shops.hours;
import static org.tieline.retail.Shops.shop;
import static org.tieline.retail.Shops.spike;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Avoided costs and critical peak pricing, worked by hand. */
class RetailDesignTest {
    private static final double LOSS = 1 / 0.85 - 1;

    /** Energy costs the system $1,000 per MWh from 20:00 to 21:00, and otherwise $20. */
    private static Solved evening(String tariff, String... settings) {
        return shop(
                        new Sketch().hourly("kw", spike()).hourly("price", hours(24, hour -> hour == 20 ? 1000 : 20)),
                        tariff)
                .run(
                        KIND,
                        Stream.concat(
                                        Stream.of("energy_price_per_mwh=price", "peak_calls=1", "peak_call_hours=1"),
                                        Stream.of(settings))
                                .toArray(String[]::new));
    }

    @Test
    void aPeakPriceTurnsACostShiftIntoAGain() {
        double savings = 400 - 4 * LOSS;
        double avoided = -1.05 * 0.02 * 40 * LOSS;
        Solved solved = evening(PLAIN)
                .hasMetric("bill_before", 2300)
                .hasMetric("cost_shift", savings - avoided)
                .has("tariffs", "bill_before", 2300, 2350)
                .has("tariffs", "bill_savings", savings, savings + 20 - 4 * LOSS)
                .has("tariffs", "avoided_cost", avoided, avoided + 1.05 * 40 * (1 - 0.02 / 0.85))
                .hasMetric("pareto_improvements", 1);
        assertEquals(List.of("", "yes"), solved.texts("customers", "pareto"));
        assertEquals(List.of("yes", "yes"), solved.texts("customers", "shifts_cost"));
        assertEquals(
                List.of("no", "no"),
                evening("tariffs id=T\ntariff_charges id=E rate=0.1").texts("customers", "shifts_cost"));
        assertEquals(
                List.of("", "no"), evening(PLAIN, "peak_price_per_kwh=0.01").texts("customers", "pareto"));
    }

    @Test
    void aRebateSavesTheSameAndLeavesTheBillBefore() {
        evening(PLAIN, "peak_pricing=rebate")
                .has("tariffs", "bill_before", 2300, 2300)
                .hasMetric("peak_pricing_bill_savings", 420 - 8 * LOSS);
    }

    @Test
    void aDiscountHandsTheRevenueBack() {
        evening(PLAIN, "revenue_neutral=true")
                .has("tariffs", "bill_before", 2300, 2300)
                .has("tariffs", "discount_per_kwh", Double.NaN, 50.0 / 2400);
        // The second customer stays at the minimum charge, so the first alone pays and is repaid.
        evening(
                        PLAIN.replace("id=T", "id=T minimum_per_month=1000") + "loads id=Kiosk bus=A mw=0.01",
                        "revenue_neutral=true")
                .has("tariffs", "discount_per_kwh", Double.NaN, 50.0 / 2400);
    }

    @Test
    void co2CountsAtItsMarginalRate() {
        evening(PLAIN, "marginal_co2_t_per_mwh=0.5", "co2_price_per_t=63")
                .hasTotal("customers", "Shop", "avoided_co2", -0.040 * LOSS * 0.5 * 63);
    }

    /** The best single call is the middle two hours, which would leave no good second one. */
    @Test
    void callsAreBestTogether() {
        shop(new Sketch().hourly("kw", hours(8, hour -> 100)).hourly("price", 0, 0, 80, 100, 100, 80, 0, 0), PLAIN)
                .run(KIND, "energy_price_per_mwh=price", "loss_share=0", "peak_calls=2", "peak_call_hours=2")
                .has("peak_calls", "avoided_per_mwh", 90, 90);
        evening(PLAIN, "peak_calls=15", "peak_call_hours=5").warns("only 4 critical peak calls");
    }

    /** The calls take the first two hours, whose 200 kWh then cost $100 more. One dear hour has room for one call. */
    @Test
    void costsWithoutAPeakAreNamed() {
        shop(spike(), PLAIN)
                .run(KIND, "energy_price_per_mwh=40", "peak_calls=2", "peak_call_hours=1")
                .has("tariffs", "bill_before", 2300, 2400)
                .warns("no peak for 2 critical peak calls");
        evening(PLAIN, "peak_calls=2").warns("no peak for 1 critical peak call,");
        evening(PLAIN, "system_load_mw=900", "capacity_cost_per_kw_year=50").warns("constant system_load_mw");
    }

    @Test
    void aGeneratorLowersNoBill() {
        shop(spike(), PLAIN + "generators id=Solar bus=A max_mw=0.05")
                .run(KIND)
                .hasMetric("bill_before", 2300)
                .warns("generators belong to no customer");
    }

    /** The mean is 5 and the standard deviation 3, so the threshold is 7. Six hours bear 6/8760 of a year. */
    @ParameterizedTest
    @ValueSource(ints = {60, 15})
    void peakFactors(int minutes) {
        double[] loads = {10, 8, 4, 4, 2, 2};
        double threshold = 10 - 3;
        double[] perMwh = shop(new Sketch().hourly("kw", loads), PLAIN)
                .run(KIND, "transmission_cost_per_kw_year=87.6", "interval_minutes=" + minutes, "peak_pricing=none")
                .warns("stands for the system load")
                .column("avoided_costs", "transmission");
        assertArrayEquals(
                hours(perMwh.length, at -> 60 * Math.max(0, loads[at * minutes / 60] - threshold) / 4), perMwh, 1e-9);
    }

    /** The highest day has the two highest hours, but counts once. A second year bears the cost again. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void allocatedCostsSumToTheYearlyValue(int years) {
        double[] system = hours(8760 * years, hour -> switch (hour % 8760) {
            case 4000 -> 900;
            case 4001 -> 890;
            case 5000 -> 800;
            default -> 500 + hour % 24;
        });
        Solved solved = shop(new Sketch().hourly("kw", system), PLAIN)
                .run(
                        KIND,
                        "battery_share=0",
                        "peak_pricing=none",
                        "system_load_mw=kw",
                        "capacity_cost_per_kw_year=56",
                        "coincident_peaks=2",
                        "distribution_cost_per_kw_year=80");
        solved.has(
                "avoided_costs",
                "capacity",
                hours(system.length, hour -> hour % 8760 == 4000 || hour % 8760 == 5000 ? 28_000 : 0));
        assertEquals(
                80_000.0 * years,
                DoubleStream.of(solved.column("avoided_costs", "distribution")).sum(),
                1e-6);
    }

    /** The line carries 150 kW, so the spike at A needs the dear generator, while B keeps its price. */
    @Test
    void aClearingStudyGivesEachCustomerThePriceAtItsBus() {
        shop(new Sketch().hourly("kw", spike()).add("""
            generators id=Cheap bus=B max_mw=10 cost_per_mwh=20
            generators id=Dear bus=A max_mw=10 cost_per_mwh=300
            lines id=L from=B to=A reactance_pu=0.1 rating_mw=0.15
            loads id=Near bus=B mw_series=kw scale=0.001
            """), PLAIN)
                .run(KIND, "price_study=dispatch", "peak_pricing=none")
                .has("customers", "avoided_energy", -0.8 * LOSS, 12 - 0.8 / 0.85);
        Solved.assertFails(
                InputException.class, () -> shop(spike(), PLAIN).run(KIND, "price_study=" + KIND), "clears no market");
    }

    @Test
    void quartilesAndThreads() {
        Sketch sketch = shop(spike(), PLAIN + "loads id=Flat bus=A mw=0.1");
        double percent = 100 * (400 - 4 * LOSS) / 2250;
        for (int threads : new int[] {1, 3}) {
            Solved.of(sketch.data(), KIND, new RunOptions(threads, 1, "highs", Progress.NONE))
                    .has("customers", "savings_percent", percent, 0)
                    .has("distributions", "savings_least", 0)
                    .has("distributions", "savings_lower_quartile", percent / 4)
                    .has("distributions", "savings_most", percent);
        }
    }
}
