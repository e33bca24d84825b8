package org.tieline.forecasting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.forecasting.backtest.KernelDensity;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The forecast study on cases that are worked by hand or published. */
class ForecastTest {
    private static final String WIND_BEHIND_A_LINE = """
        lines id=AB from=A to=B reactance_pu=0.1 rating_mw=110
        generators id=W bus=A available_mw=wind
        generators id=G bus=B max_mw=500 cost_per_mwh=20 cost_per_mw2h=0.05
        loads id=L bus=B mw=300
        """;

    private static final Path EXAMPLE = TestFiles.project("examples/pattern-forecast/pattern-forecast.tieline");

    /** The cheap unit is marginal below 100 MW, and the dear one above. */
    private static final String TWO_UNITS = """
        generators id=Cheap bus=A max_mw=100 cost_per_mwh=10 co2_t_per_mwh=1
        generators id=Dear bus=A max_mw=100 cost_per_mwh=50 co2_t_per_mwh=0.5
        loads id=L bus=A mw=load
        """;

    private static final String TWO_BUSES = """
        generators id=Cheap bus=A max_mw=200 cost_per_mwh=10
        generators id=Dear bus=B max_mw=200 cost_per_mwh=50
        loads id=L bus=B mw=load
        """;

    private static Sketch twoUnits(double... loadMw) {
        return new Sketch().hourly("load", loadMw).add(TWO_UNITS);
    }

    @Test
    void itTrainsOnTheFirstFourFifthsAndFlagsWhatItHasNotSeen() {
        Solved solved = twoUnits(20, 40, 60, 80, 120, 140, 160, 50, 190, 250).run("forecast", "persistence_hours=1");

        solved.hasMetric("patterns", 2).hasMetric("coverage", 0.5).hasMetric("price_mae_covered", 0);
        solved.has("patterns", "intervals", 5, 3, 0)
                .has("forecast", "extrapolated", 0, 1)
                .has("forecast", "distance", 0, 50);
        // The regions are 50 and 150 MW away, so their weights are 9 to 1.
        solved.has("forecast", "weight_1", 1, 0.9)
                .hasPrices("A", 50, 0.9 * 50 + 0.1 * 10)
                .hasOutput("Dear", 90, 90);
        assertEquals(List.of("P2", "P2"), solved.texts("forecast", "pattern_1"));
        solved.hasMetric("price_mae", (10_000 - 46) / 2.0).hasMetric("price_mae_persistence", (40 + 9950) / 2.0);
        solved.warns("Of 2 forecasts, 1 lie outside");
    }

    @Test
    void nothingAfterTrainingChangesWhatIsLearnt() {
        Solved one = twoUnits(20, 40, 60, 80, 120, 140, 160, 50, 170, 30).run("forecast", "regions=hull");
        Solved other = twoUnits(20, 40, 60, 80, 120, 140, 160, 50, 170, 199).run("forecast", "regions=hull");

        one.has("forecast", "distance", 10, 0);
        other.has("forecast", "distance", 10, 39);
        assertEquals(one.column("prices", "A")[0], other.column("prices", "A")[0]);
        assertArrayEquals(one.column("transitions", "count"), other.column("transitions", "count"));
    }

    @Test
    void scenariosAreTheMeansOfThePatterns() {
        Solved solved = twoUnits(20, 40, 60, 80, 120, 140, 160, 50, 190, 90).run("forecast");

        solved.has("scenarios", "weight", 5 / 8.0, 3 / 8.0)
                .has("scenarios", "net_load_mw", 50, 140)
                .has("scenarios", "co2", 50, 120);
        solved.has("scenarios", "co2_mae", 80 / 5.0, 20 / 3.0)
                .hasMetric("scenario_co2_mae", 100 / 8.0)
                .hasMetric("scenario_price_mae", 0);
    }

    @Test
    void windMovesTheFrequencies() {
        twoUnits(110, 120, 130, 90, 100.5)
                .hourly("wind", 30, 30, 0, 30, 0)
                .add("generators id=W bus=A available_mw=wind")
                .run("forecast")
                .has("patterns", "intervals", 3, 1)
                .has("patterns", "intervals_without_wind", 1, 3);
    }

    /** Heo (2015): from the second pattern, 0.15 and 0.85 from hour 18, and 0.27 and 0.73 from hour 19. */
    @Test
    void theTwoStepChancesOfTable38FollowFromTheOneStepOnes() {
        int days = 115;
        double[] loadMw = new double[days * 24 + 21];
        Arrays.fill(loadMw, 50);
        for (int day = 0; day < days; day++) {
            loadMw[day * 24 + 18] = day < 100 ? 150 : 50;
            loadMw[day * 24 + 19] = day >= 15 ? 150 : 50;
            loadMw[day * 24 + 20] = day >= 15 + 27 ? 150 : 50;
        }
        Arrays.fill(loadMw, days * 24 + 18, loadMw.length, 150);

        Solved solved = twoUnits(loadMw)
                .run(
                        "forecast",
                        "segments=none",
                        "outlook_hours=2",
                        "train_share=" + (loadMw.length - 2.0) / loadMw.length);

        assertArrayEquals(new double[] {0.15, 0.38}, solved.column("outlook", "P1"), 0.005);
        assertArrayEquals(new double[] {0.85, 0.62}, solved.column("outlook", "P2"), 0.005);
        solved.has("outlook", "stand_in", 0, 0)
                .has("statuses", "upper", 0.85, 0, 0.85 * 0.73, 0)
                .has("statuses", "lower", 0, 0.15, 0, 1 - 0.85 * 0.73);
        assertEquals(List.of("P2", "P2"), solved.texts("outlook", "likeliest"));
    }

    @Test
    void rowsNeverSeenHaveStandInsAndSaySo() {
        twoUnits(50, 150, 50, 50, 150)
                .run("forecast", "outlook_hours=1")
                .has("outlook", "stand_in", 1)
                .has("outlook", "P2", 0.5);
        twoUnits(50, 50, 50, 150, 150)
                .run("forecast", "outlook_hours=1")
                .has("outlook", "stand_in", 1)
                .has("outlook", "P2", 1);
    }

    @Test
    void theExampleHasThePublishedMapOfItsSeventhPattern() {
        Solved solved = Solved.of(ModelFiles.read(EXAMPLE), "from-model", RunOptions.defaults(), "uncertainty=none");
        String pattern = solved.texts("patterns", "pattern")
                .get(solved.texts("patterns", "marginal").indexOf("G2, G4"));

        // Equations 3.40 and 3.41, which were fitted to a rounded history and have two decimals.
        Map.of(
                        "G2",
                        new double[] {-2.45, -1.80, 0},
                        "G4",
                        new double[] {3.45, 2.80, 1},
                        "TL2",
                        new double[] {-1.33, -0.98, 0},
                        "TL6",
                        new double[] {1.12, 0.82, 0})
                .forEach((id, slopes) -> {
                    int row = IntStream.range(0, solved.texts("maps", "id").size())
                            .filter(it -> solved.texts("maps", "pattern")
                                            .get(it)
                                            .equals(pattern)
                                    && solved.texts("maps", "id").get(it).equals(id))
                            .findFirst()
                            .orElseThrow();
                    assertArrayEquals(
                            slopes,
                            Stream.of("bus 2", "bus 3", "bus 4")
                                    .mapToDouble(it -> solved.column("maps", it)[row])
                                    .toArray(),
                            0.005,
                            id);
                });
    }

    @Test
    void anObservedHistoryNeedsNoCostsAndMayBeRounded() {
        Solved solved = new Sketch()
                .hourly("load", 20.2, 80.4, 120.1, 160.3, 50, 150)
                .hourly("price_A", 12, 18, 52, 56)
                .hourly("cheap", 20, 80, 99.7, 100)
                .hourly("output_Dear", 0.2, 0, 20, 60)
                .add("generators id=Cheap bus=A max_mw=100\ngenerators id=Dear bus=A max_mw=100\nloads id=L bus=A"
                        + " mw=load")
                .study("forecast")
                .add("observed_outputs generator=Cheap series=cheap")
                .run("forecast", "train_share=1");

        solved.hasMetric("patterns", 2)
                .has("forecast", "extrapolated", 0, 0)
                .hasPrices("A", 12 + 6 * 29.8 / 60.2, 52 + 4 * 29.9 / 40.2);
        solved.has("outcome_prices", "A", Double.NaN, Double.NaN);
    }

    @Test
    void drawsGiveTheChanceOfCongestionAndCalibratedQuantiles() {
        int hours = 2400;
        Random random = new Random(1);
        Solved solved = new Sketch()
                .hourly(
                        "wind",
                        DoubleStream.generate(() -> 100 + 10 * random.nextGaussian())
                                .limit(hours)
                                .toArray())
                .hourly(
                        "wind_forecast",
                        DoubleStream.generate(() -> 100).limit(hours).toArray())
                .add(WIND_BEHIND_A_LINE)
                .run("forecast", "samples=100");

        // The line is full one standard deviation above the forecast. The bounds are three standard errors of the data.
        assertEquals(
                0.1587, StatUtils.mean(solved.column("congestion_chances", "AB")), 3 * Math.sqrt(0.16 * 0.84 / 1920));
        assertEquals(
                20 + 0.1 * (200 + 6.745), StatUtils.mean(solved.column("prices_p75", "B")), 3 * 1.36 / Math.sqrt(1920));
        assertEquals(0.75, solved.column("calibration", "patterns_at_or_below")[3], 3 * Math.sqrt(0.75 * 0.25 / 480));
    }

    /** Errors of 50 MW on a forecast of 80 would reach 130 MW, but the plant never gave more than 100. */
    @Test
    void aPlantWithoutACapacityIsDrawnNoHigherThanItHasBeen() {
        Solved solved = new Sketch()
                .hourly(
                        "wind",
                        IntStream.range(0, 50)
                                .mapToDouble(hour -> hour % 2 * 100)
                                .toArray())
                .hourly(
                        "wind_forecast",
                        IntStream.range(0, 50)
                                .mapToDouble(hour -> hour < 40 ? 50 : 80)
                                .toArray())
                .add(WIND_BEHIND_A_LINE)
                .run("forecast", "samples=100");

        assertEquals(20 + 0.1 * (300 - 100), StatUtils.mean(solved.column("prices_p05", "B")), 1e-6);
    }

    @Test
    void aKernelDensityKeepsVarianceAndCorrelation() {
        Random random = new Random(2);
        double[][] data = Stream.generate(random::nextGaussian)
                .limit(40)
                .map(it -> new double[] {it, 3 * it + 2 * random.nextGaussian(), 5})
                .toArray(double[][]::new);
        KernelDensity density = new KernelDensity(data);
        double[][] draws =
                Stream.generate(() -> density.draw(random)).limit(100_000).toArray(double[][]::new);

        RealMatrix expected = new Covariance(data, false).getCovarianceMatrix();
        RealMatrix found = new Covariance(draws, false).getCovarianceMatrix();
        assertEquals(
                0,
                found.subtract(expected).getFrobeniusNorm() / expected.getFrobeniusNorm(),
                3 * Math.sqrt(2.0 / draws.length));
    }

    @Test
    void threadsChangeNoDigit() {
        ModelData data = ModelFiles.read(EXAMPLE);
        Function<Integer, double[]> run = threads -> Solved.of(
                        data,
                        "from-model",
                        new RunOptions(threads, 5, "highs", Progress.NONE),
                        "samples=20",
                        "intervals=300")
                .column("price_fan", "p75");

        assertArrayEquals(run.apply(1), run.apply(3));
    }

    @Test
    void whatIsLeftOutIsNamedAndTooLittleIsRefused() {
        twoUnits(20, 40, 60, 80, 50)
                .add("storage id=S bus=A power_mw=5 energy_mwh=5")
                .run("forecast")
                .warns("storage (1)", "lossless market for energy");

        Solved.assertFails(InputException.class, () -> twoUnits(20, 40).run("forecast"), "at least two");
        Solved.assertFails(
                InputException.class, () -> twoUnits(1, 2, 3, 4, 5).run("forecast", "history=observed"), "price_BUS");
        Solved.assertFails(
                InputException.class,
                () -> twoUnits(1, 2, 3, 4, 5).run("forecast", "uncertainty=wind"),
                "no generator has the fuel wind");
    }

    /** The line is full in the last hour, so B has 50 while A, the only bus with a history, has 10. */
    @Test
    void aPartialHistoryIsComparedWithTheSamePartOfTheModel() {
        Solved solved = new Sketch()
                .hourly("load", 20, 40, 60, 120, 130)
                .hourly("price_A", 10, 10, 10, 10, 10)
                .hourly("flow_AB", 20, 40, 60, 100, 100)
                .add(TWO_BUSES + "lines id=AB from=A to=B reactance_pu=0.1 rating_mw=100")
                .run("forecast");

        solved.hasPrices("B", 50).has("price_fan", "forecast", 10).has("price_fan", "outcome", 10);
        solved.has("pattern_chances", "P2", 1).has("pattern_chances", "other", 0);
        assertEquals(List.of("P2"), solved.texts("forecast", "pattern_1"));
    }

    @Test
    void aTransferAtItsLimitIsCongested() {
        Sketch zones = new Sketch()
                .hourly("load", 20, 40, 60, 120, 130)
                .add("buses id=A zone=North\nbuses id=B zone=South\n" + TWO_BUSES + """
                    lines id=one from=A to=B reactance_pu=0.1
                    lines id=two from=A to=B reactance_pu=0.1
                    transfers id=border from=North to=South forward_limit_mw=100
                    """);

        zones.run("forecast", "network=zonal").hasPrices("South", 50).has("congestion_chances", "border", 1);
        zones.run("forecast").hasPrices("B", 50).warns("several branches, have no flag");
    }

    @Test
    void whatDrawsDoNotSeeIsNamed() {
        twoUnits(20, 40, 60, 80, 50)
                .hourly("wind", 5, 6, 7, 8, 9)
                .hourly("gas", 60, 61, 62, 63, 64)
                .hourly("gas_forecast", 60, 60, 60, 60, 60)
                .add("""
                    generators id=Gas bus=A max_mw=10 cost_per_mwh=gas
                    generators id=W bus=A available_mw=wind
                    outages start=2030-01-01T04:00 end=2030-01-01T05:00
                    """)
                .run("forecast", "samples=5")
                .warns("planned outages")
                .warns("forecasts of costs");
    }
}
