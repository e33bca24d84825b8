package org.tieline.retail.battery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.retail.Shops.KIND;
import static org.tieline.retail.Shops.ONE_WAY;
import static org.tieline.retail.Shops.PLAIN;
import static org.tieline.retail.Shops.hours;
import static org.tieline.retail.Shops.shop;
import static org.tieline.retail.Shops.spike;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The dispatch of batteries, worked by hand. */
class RetailBatteryTest {
    private static final double LOSS = 1 / 0.85 - 1;
    private static final String TIME_OF_USE = """
        tariffs id=T
        tariff_charges id=E rate=0.1
        tariff_charges id=Peak kind=adjustment when=12-18 rate=
        """.strip();

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void shavesThePeakAndChargesEarly(String solver) {
        double savings = 400 - 0.1 * 40 * LOSS;
        shop(spike(), PLAIN)
                .runWith(solver, KIND)
                .hasMetric("bill_before", 2300)
                .hasMetric("bill_after", 2300 - savings)
                .hasMetric("wear_cost", 0.005 * (40 + 40 / 0.85))
                .hasMetric("break_even_per_kwh", 12 * savings * (1 - Math.pow(1.1, -10)) / 0.1 / 160)
                .hasTotal("customers", "Shop", "savings_percent", 100 * savings / 2250)
                .has(
                        "battery_dispatch",
                        "Shop",
                        hours(24, hour -> hour == 0 ? -40 : hour == 1 ? -40 * LOSS : hour == 18 ? 40 : 0));
    }

    @Test
    void quarterHoursGiveTheSameBill() {
        shop(spike(), PLAIN)
                .run(KIND, "interval_minutes=15")
                .hasMetric("bill_after", 1900 + 4 * LOSS)
                .hasMetric("wear_cost", 0.2 * (2 + LOSS));
    }

    /** A cycle pays once the spread is above 0.1 × LOSS + 0.005 × (2 + LOSS), or 2.85 cents. */
    @Test
    void arbitrageMustPayForLossesAndWear() {
        double[] flat = hours(24, hour -> 100);
        shop(flat, TIME_OF_USE + "0.028").run(KIND).hasMetric("bill_savings", 0);
        shop(flat, TIME_OF_USE + "0.029")
                .run(KIND)
                .hasMetric("bill_savings", 64 * ONE_WAY * 0.129 - 64 / ONE_WAY * 0.1);
    }

    @Test
    void exportsOnlyIfAllowed() {
        Sketch sketch = shop(hours(24, hour -> hour < 12 ? 100 : 5), TIME_OF_USE + "0.2");
        sketch.run(KIND).hasMetric("bill_savings", 30 * (0.3 - 0.1 / 0.85));
        sketch.run(KIND, "export=true").hasMetric("bill_savings", 64 * ONE_WAY * (0.3 - 0.1 / 0.85));
    }

    /** The first 20 kW of shaving save nothing, so a search from the present peak would not start. */
    @Test
    void reachesThroughADecliningBlock() {
        shop(spike(), "tariffs id=T\ntariff_charges id=D kind=demand rate=20\ntariff_tiers above=180 rate=0")
                .run(KIND)
                .hasMetric("bill_before", 3600)
                .hasMetric("bill_after", 3200);
    }

    @Test
    void stopsAtTheFootOfARisingBlock() {
        shop(spike(), "tariffs id=T\ntariff_charges id=D kind=demand\ntariff_tiers above=180 rate=20")
                .run(KIND)
                .hasMetric("bill_after", 0)
                .hasMetric("wear_cost", 0.005 * 20 * (2 + LOSS));
    }

    @Test
    void aLowerPeakShortensBlocksPerKw() {
        shop(spike(), "tariffs id=T\ntariff_charges id=E rate=0.2 tier_unit=per-kw\ntariff_tiers above=14 rate=0.05")
                .run(KIND)
                .hasMetric("bill_before", 500)
                .hasMetric("bill_after", 0.2 * 14 * 160 + 0.05 * (2500 + 40 * LOSS - 14 * 160));
    }

    @Test
    void wastesNoWearBelowTheMinimumCharge() {
        shop(spike(), PLAIN.replace("id=T", "id=T minimum_per_month=2000"))
                .run(KIND)
                .hasMetric("bill_after", 2000)
                .hasMetric("wear_cost", 0.005 * (2 + LOSS) * 300 / (10 - 0.1 * LOSS));
    }

    /** Doing both at once in both hours would burn twice as much. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void neverChargesAndDischargesAtOnce(String solver) {
        shop(new double[] {100, 100}, "tariffs id=T real_time_price_per_mwh=-500")
                .runWith(solver, KIND)
                .has("battery_dispatch", "Shop", -20, 17)
                .hasMetric("bill_savings", 1.5);
    }

    /** With no search, it charges 20 kW twice and discharges 14 and 20 kW. Only what that stores, net, is drawn. */
    @Test
    void aSearchThatRunsOutOfTimeSaysSo() {
        shop(new double[] {100, 100}, "tariffs id=T real_time_price_per_mwh=-500")
                .run(KIND, "time_limit_s=0")
                .has("battery_dispatch", "Shop", -3 / 0.85, 3)
                .hasMetric("bill_savings", 0.5 * 3 * LOSS)
                .warns("'T'", "time_limit_s");
    }

    /** The peak comes at 18:00 on Tuesday and Wednesday, and at 19:00 on Thursday. */
    @Test
    void aPersistenceForecastMissesAPeakThatMoves() {
        Sketch sketch = shop(hours(72, hour -> hour == 18 || hour == 42 || hour == 67 ? 200 : 100), PLAIN);
        sketch.run(KIND).hasMetric("bill_savings", 400 - 12 * LOSS);
        sketch.run(KIND, "foresight=persistence").hasMetric("bill_savings", -12 * LOSS);
    }

    /** Weekdays peak at 18:00 and weekends at 10:00. Saturday has no day of its type before it, but Monday has. */
    @Test
    void aPersistenceForecastKeepsWeekendsApart() {
        double[] kw = hours(24 * 7, hour -> hour % 24 == (hour / 24 == 4 || hour / 24 == 5 ? 10 : 18) ? 200 : 100);
        double[] dispatch = shop(kw, PLAIN).run(KIND, "foresight=persistence").column("battery_dispatch", "Shop");
        assertEquals(
                List.of(18, 42, 66, 90, 4 * 24 + 18, 5 * 24 + 10, 6 * 24 + 18),
                IntStream.range(0, kw.length)
                        .filter(it -> dispatch[it] > 1)
                        .boxed()
                        .toList());
    }

    /** Each run checks that no bill rises, and that the program's cost is the meter's. */
    @Test
    void noBillRisesUnderRandomTariffs() {
        Random random = new Random(15);
        for (int trial = 0; trial < 40; trial++) {
            Sketch sketch = shop(
                    new Sketch()
                            .hourly("kw", hours(24 * 33, hour -> 200 * random.nextDouble() - 10))
                            .hourly("spot", hours(24 * 33, hour -> 80 * random.nextGaussian())),
                    randomTariff(random));
            String[] settings = {
                "start=2030-01-31T00:00",
                "intervals=48",
                "prorate=" + random.nextBoolean(),
                "export=" + random.nextBoolean(),
                "wear_per_mwh=" + 5 * random.nextInt(2)
            };
            Solved solved = sketch.runWith("highs", KIND, settings);
            assertTrue(solved.metric("bill_savings") >= solved.metric("wear_cost") - Solved.EXACT);
            if (trial < 4) {
                assertArrayEquals(
                        solved.column("battery_dispatch", "Shop"),
                        sketch.runWith("ojalgo", KIND, settings).column("battery_dispatch", "Shop"),
                        1e-4);
            }
        }
    }

    private static String randomTariff(Random random) {
        return String.format(
                Locale.ROOT,
                """
                tariffs id=T tier_basis=%s minimum_per_month=%d demand_window_minutes=%d \
                real_time_price_per_mwh_series=spot
                tariff_charges id=Day when=8-20 rate=%f
                tariff_tiers above=%d rate=%f
                tariff_charges id=Night when=20-8 rate=0.1 tier_unit=per-kw-day
                tariff_tiers above=%d rate=0.02
                tariff_charges id=D kind=demand rate=%f
                tariff_tiers above=170 rate=%f
                tariff_charges id=P kind=period-demand when=12-18 rate=%f
                %s
                """,
                random.nextInt(4) == 0 ? "month" : "charge",
                random.nextInt(2000),
                60 + 60 * random.nextInt(2),
                0.3 * random.nextDouble(),
                800 + random.nextInt(800),
                0.3 * random.nextDouble(),
                4 + random.nextInt(6),
                5 * random.nextDouble(),
                5 * random.nextDouble(),
                5 * random.nextDouble(),
                random.nextBoolean() ? "tariff_ratchets share=" + random.nextDouble() : "");
    }
}
