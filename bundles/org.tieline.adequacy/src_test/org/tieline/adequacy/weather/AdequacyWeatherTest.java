package org.tieline.adequacy.weather;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.study.PreparedStudy;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Weather and the models of load. */
class AdequacyWeatherTest {
    private static final String UNIT =
            "generators id=G bus=A max_mw=100 fuel=Gas_CT forced_outage_rate=0.028 mttr_h=30\n";
    private static final String LOAD = "loads id=L bus=A mw=50\n";

    @Test
    void aKindThatRunsWithItsDefaultsSaysWhichListsItLeavesOut() {
        ModelData data = ModelFiles.read(TestFiles.project("examples/storage-elcc/storage-elcc.tieline"));
        data.model().getStudies().get(0).setId("own");

        assertTrue(
                PreparedStudy.of(data, "adequacy", Map.of()).warnings().get(0).contains("none of the lists"));
        assertEquals(List.of(), PreparedStudy.of(data, null, Map.of()).problems());
    }

    @Test
    void ratesFollowThePresetInBothMethods() {
        Sketch sketch = new Sketch().hourly("air", -15, 10, 33, 34.6).add(UNIT + LOAD);
        sketch.run("adequacy", "outage_preset=pjm", "temperature_c=air")
                .has("intervals", "lolp", 0.199, 0.022, 0.039 + 0.6 * 0.027, 0.066);
        sketch.run("adequacy", "outage_preset=pjm", "temperature_c=air", "warming_c=5")
                .has("intervals", "lolp", 0.099, 0.024, 0.066, 0.066)
                .warns("beyond");
        Solved sampled = sketch.run(
                "adequacy", "outage_preset=pjm", "temperature_c=air", "method=monte-carlo", "samples=100000");
        assertArrayEquals(
                new double[] {0.199, 0.022, 0.0552, 0.066},
                sampled.column("intervals", "lolp"),
                3 * Math.sqrt(0.2 * 0.8 / 100_000));
        Solved.assertFails(
                InputException.class, () -> sketch.run("adequacy", "outage_preset=pjm"), "'G'", "temperature_c");
    }

    @Test
    void aCurveOfOnesOwnAndAZonesTemperatureComeFirst() {
        Sketch.of("buses id=A zone=Z\n" + UNIT + LOAD)
                .study("adequacy")
                .add("""
                    zone_temperatures zone=Z temperature_c=5
                    outage_curves fuel=gas-ct
                    points temperature_c=0 rate=0.2
                    points temperature_c=10 rate=0.4\
                    """)
                .run("adequacy", "outage_preset=pjm", "temperature_c=10")
                .hasMetric("lolh_hours", 0.3);
    }

    /** The record is drawn from a known model, whose long-run rate the fit must find again. */
    @Test
    void aCurveIsFittedToAHistory() {
        Random random = new Random(1);
        double[] celsius = random.doubles(400_000, -15, 35).toArray();
        double[] out = new double[celsius.length];
        DoubleUnaryOperator failure = air ->
                1 / (1 + Math.exp(5.5 - 0.002 * Math.pow(Math.max(0, 18.3 - air), 2) - 0.06 * Math.max(0, air - 18.3)));
        for (int hour = 1; hour < out.length; hour++) {
            out[hour] = random.nextDouble() < (out[hour - 1] == 0 ? failure.applyAsDouble(celsius[hour]) : 0.9) ? 1 : 0;
        }
        Solved solved = new Sketch()
                .hourly("out", out)
                .hourly("air", celsius)
                .add(UNIT + LOAD)
                .study("adequacy")
                .add("outage_curves fuel=gas_ct\nhistories outages=out temperatures=air")
                .run("adequacy", "temperature_c=0", "intervals=1");
        double[] points = solved.column("outage_curves", "temperature_c");
        assertEquals(11, points.length);
        for (int at = 0; at < points.length; at++) {
            double expected = failure.applyAsDouble(points[at]) / (failure.applyAsDouble(points[at]) + 0.1);
            // Some 400 failures lie near each point, so three standard errors are 15%.
            assertEquals(expected, solved.column("outage_curves", "rate_gas ct")[at], 0.15 * expected);
        }
    }

    /** From 10 m to 80 m the speed grows by ln(80 / 0.03) / ln(10 / 0.03) = 1.357960. */
    @Test
    void windFollowsHeightAndThePowerCurve() {
        Solved solved = new Sketch()
                .hourly("speed", 2, 5, 12, 20)
                .add("generators id=W bus=A max_mw=100\nloads id=L bus=A mw=100")
                .study("adequacy")
                .add("""
                    wind_plants generator=W speed_m_per_s=speed measured_height_m=10 hub_height_m=80 yield_share=0.9
                    power_curve speed_m_per_s=3 output=0
                    power_curve speed_m_per_s=13 output=1
                    power_curve speed_m_per_s=25 output=1\
                    """)
                .run("adequacy");
        assertArrayEquals(
                new double[] {100, 100 - 9 * (5 * 1.357960 - 3), 10, 100},
                solved.column("intervals", "unserved_mw"),
                1e-3);
    }

    /** Load grows by 0.1 MW a day, and by more with the cold, which itself drifts. 2 July 2032 is day 913. */
    @Test
    void theTrendOfLoadIsToldFromTheWeather() {
        double[] celsius = IntStream.range(0, 730)
                .mapToDouble(day -> 18 - 0.01 * day - 14 * Math.cos(day / 58.1))
                .toArray();
        IntToDoubleFunction level = day -> 1000
                + 20 * Math.max(0, 18.3 - celsius[day])
                + 30 * Math.max(0, celsius[day] - 18.3)
                + ((day + 1) % 7 < 5 ? 80 : 0);
        new Sketch()
                .series("air", 1440, celsius)
                .series(
                        "load",
                        1440,
                        IntStream.range(0, 730)
                                .mapToDouble(day -> level.applyAsDouble(day) + 0.1 * day)
                                .toArray())
                .add(UNIT + "loads id=L bus=A mw=load")
                .run("adequacy", "temperature_c=air", "detrend_to=2032")
                .has(
                        "intervals",
                        "load_mw",
                        IntStream.range(0, 730)
                                .mapToDouble(day -> level.applyAsDouble(day) + 91.3)
                                .toArray());
    }

    /**
     * The weekdays from Tuesday have a mean of 100 and a standard deviation of 10. The steps above 110 MW start at
     * 1.26 deviations and reach down to 1.05, beyond which 0.146859 lies.
     */
    @Test
    void weeklyPeaksAreNormalInTwentyOneSteps() {
        Solved solved = new Sketch()
                .series("load", 1440, 90, 90, 100, 110, 500, 500, 110)
                .add("generators id=G bus=A max_mw=110\nloads id=L bus=A mw=load")
                .run("adequacy", "load_model=weekly-peak")
                .hasMetric("lole_days", 5 * 0.14685906);
        assertTrue(Double.isNaN(solved.metric("lolh_hours")));
    }

    /** Two years have their high weeks at different times, and are pooled by rank, so there is no spread. */
    @Test
    void weeksArePooledByTheirRank() {
        new Sketch()
                .series(
                        "load",
                        1440,
                        IntStream.range(0, 28)
                                .mapToDouble(day -> day < 7 || day >= 21 ? 120 : 80)
                                .toArray())
                .add("generators id=G bus=A max_mw=119\nloads id=L bus=A mw=load")
                .run("adequacy", "load_model=weekly-peak", "years=2")
                .hasMetric("lole_days", 5);
    }

    /**
     * Four weeks have 20 weekdays: 16 at 50 MW, two at 60, and two with a mean of 100 and a deviation of √200. The
     * latter leave √200 / √(2π) MW above 100 MW, and the steps of the distribution miss 0.04% of that.
     */
    @Test
    void binnedLoadIsNormalInEachBin() {
        double[] mw = new double[28];
        Arrays.fill(mw, 50);
        System.arraycopy(new double[] {60, 60, 90, 110}, 0, mw, 0, 4);
        Solved solved = new Sketch()
                .series("load", 1440, mw)
                .add("generators id=G bus=A max_mw=100\nloads id=L bus=A mw=load")
                .run("adequacy", "load_model=binned");
        double expectedMwh = 2 * 24 * Math.sqrt(100 / Math.PI);
        assertEquals(expectedMwh, solved.metric("eue_mwh"), 0.0005 * expectedMwh);
        assertEquals(expectedMwh / 24 / 20, solved.column("intervals", "unserved_mw")[8], 0.001);
    }
}
