package org.tieline.regulation.settlement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tieline.model.ModelData;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Penalties and the plant's decision. The price is 50, and the plant's 100 MW are all taken for half an hour. */
class RegulationPenaltyTest {
    private static Sketch plant(String bid, double... actualMw) {
        return Sketch.of("""
            generators id=Gas bus=N max_mw=500 cost_per_mwh=50
            generators id=Wind bus=N max_mw=100
            loads id=L bus=N mw=300\
            """)
                .series("actual", 30 / actualMw.length, actualMw)
                .study("regulation")
                .add("uncertain_bids generator=Wind actual_mw=actual " + bid)
                .add("regulation_offers id=U max_mw=700 capacity_price_per_mwh=20 mileage_price_per_mw=0.5");
    }

    @Test
    void allFifteenPricesOfTableOneReproduce() {
        Solved solved = plant("", 100, 100)
                .run("regulation", "clearing_price_per_mwh=53.048", "interval_minutes=30", "signal_s=5");

        // To the digits that the paper prints. The first row has the default tolerances, which are its case 1.
        assertArrayEquals(
                new double[] {53.05, 53.05, 66.31, 88.41, 132.62, 265.24},
                solved.column("penalty_prices", "peak_price_per_mw"),
                0.005);
        assertArrayEquals(
                new double[] {0.123, 0.123, 0.147, 0.184, 0.246, 0.737},
                solved.column("penalty_prices", "mileage_price_per_mw"),
                0.0005);
        assertArrayEquals(
                new double[] {176.83, 176.83, 212.19, 265.24, 353.65, 1060.96},
                solved.column("penalty_prices", "energy_price_per_mwh"),
                0.005);
    }

    @Test
    void penaltiesFallOnWhatLeavesTheBand() {
        // The band is 80 to 100. The dip is 20 below it, the jumps pass its width by 20 and 10, and the mean is 50 / 3
        // short.
        plant("firm_mw=80", 100, 60, 90)
                .run("regulation", "signal_s=600")
                .hasTotal("plants", "Wind", "peak_penalty", 20 * 50 * 0.5 / 0.5)
                .hasTotal("plants", "Wind", "mileage_penalty", 30 * 50 * 0.5 / (2 * 3 * 0.3))
                .hasTotal("plants", "Wind", "energy_penalty", 50 / 3.0 * 0.5 * 50 / 0.3)
                .hasTotal("plants", "Wind", "mileage_charge", 40 * 0.5);
    }

    @Test
    void aBatteryCoversItsPlantWhileThatPaysMore() {
        // A MW sold earns 10. Widening saves at least 50 for the first 20 MW, which also make up the 8.3 MWh.
        Sketch sketch = plant("firm_mw=80 battery_mw=50", 100, 60, 90);

        sketch.run("regulation", "signal_s=600")
                .has("batteries", "widening_mw", 20)
                .has("batteries", "sale_mw", 30)
                .hasMetric("penalties", 0);
        sketch.run("regulation", "signal_s=600", "price_spread_per_mwh=30")
                .has("batteries", "arbitrage_mw", 30)
                .has("batteries", "income", 30 * 15);
    }

    @Test
    void aBatteryThatMakesUpEnergyAlsoReplacesRegulation() {
        // 10 MW short throughout, within the band: each of those MW saves 83 of penalty and 10 of charges.
        plant("firm_mw=80 battery_mw=15", 90, 90)
                .run("regulation", "price_spread_per_mwh=30")
                .has("batteries", "replacing_mw", 10)
                .has("batteries", "arbitrage_mw", 5)
                .has("batteries", "gain", 10 * (25 / 0.3 + 10) + 5 * 15);
    }

    @Test
    void honestyPaysUnlessThePenaltyIsBelowThePriceOfRegulation() {
        // The dip is 20 MW deep. Declaring a MW costs 10, and hiding one 50, or 5 if penalties follow a price of 5.
        Sketch sketch = plant("firm_mw=80", 100, 80, 100);

        sketch.run("regulation", "sweep_declared=0.5 1 2").hasMetric("best_declared_mw", 20);
        sketch.run("regulation", "sweep_declared=0.5 1 2", "clearing_price_per_mwh=5", "price_spread_per_mwh=30")
                .hasMetric("best_declared_mw", 10)
                .warns("Condition 31", "5 against 15")
                .warns("Condition 32", "5 against 10")
                .warns("Condition 33", "against 0.5");
    }

    @Test
    void theoremOneHoldsOnRandomPaths() {
        Random random = new Random(1);
        int[] reached = new int[3];
        int profitable = 0;
        for (int trial = 0; trial < 300; trial++) {
            double swingMw = 60 * random.nextDouble();
            double biasMw = 30 * random.nextGaussian();
            double[] mw = random.doubles(30)
                    .map(it -> 100 + biasMw + swingMw * (2 * it - 1))
                    .toArray();
            double bandMw = trial % 2 * 30 * random.nextDouble();
            double[] tolerances = random.doubles(3, 0.05, 1).toArray();
            double benefit = plant("firm_mw=" + (100 - bandMw), mw)
                    .run(
                            "regulation",
                            "signal_s=60",
                            "peak_tolerance=" + tolerances[0],
                            "mileage_tolerance=" + tolerances[1],
                            "energy_tolerance=" + tolerances[2])
                    .total("plants", "Wind", "benefit");

            double[] shares = {
                Arrays.stream(mw)
                                .map(it -> Math.max(it - 100, 100 - bandMw - it))
                                .max()
                                .orElseThrow()
                        / 100,
                IntStream.range(1, 30)
                                .mapToDouble(it -> Math.max(0, Math.abs(mw[it] - mw[it - 1]) - bandMw))
                                .sum()
                        / (2 * 30 * 100),
                Math.abs(Arrays.stream(mw).average().orElseThrow() - 100) / 100
            };
            for (int kind = 0; kind < 3; kind++) {
                assertTrue(benefit <= 0 || shares[kind] < tolerances[kind], "trial " + trial);
                reached[kind] += shares[kind] >= tolerances[kind] ? 1 : 0;
            }
            profitable += benefit > 0 ? 1 : 0;
        }
        assertTrue(
                profitable > 20 && Arrays.stream(reached).allMatch(it -> it > 5),
                profitable + " " + Arrays.toString(reached));
    }

    @Test
    void simulatedOutputFollowsTheSeedAndNotTheThreads() {
        ModelData data = Sketch.of("""
            generators id=Gas bus=N max_mw=500 cost_per_mwh=50
            generators id=Wind bus=N max_mw=100
            loads id=L bus=N mw=300\
            """)
                .study("regulation")
                .add("uncertain_bids generator=Wind firm_mw=50 forecast_mw=90\nregulation_offers id=U max_mw=700")
                .data();
        double[] penalties = Stream.of(new int[] {1, 1}, new int[] {2, 1}, new int[] {1, 2})
                .mapToDouble(it -> Solved.of(
                                data, "regulation", new RunOptions(it[0], it[1], "highs", Progress.NONE), "intervals=4")
                        .metric("penalties"))
                .toArray();

        assertEquals(penalties[0], penalties[1]);
        assertNotEquals(penalties[0], penalties[2]);
    }
}
