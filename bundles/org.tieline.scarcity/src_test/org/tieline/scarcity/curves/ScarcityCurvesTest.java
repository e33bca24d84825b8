package org.tieline.scarcity.curves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.tests.kit.Solved.assertFails;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.scarcity.ScarcityLists;
import org.tieline.scarcity.settings.ScarcityStudy;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Reserve demand curves, against enumeration and hand calculation. */
class ScarcityCurvesTest {
    private static final String SAFE = """
        generators id=G bus=A max_mw=1000
        loads id=L bus=A mw=500
        """;

    private static Solved curves(Sketch sketch, String... settings) {
        return sketch.run(
                "scarcity",
                Stream.concat(Stream.of("clear=false", "synchronised_mw=0"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** A column of the steps beyond the minimum, interval after interval. */
    private static double[] steps(Solved solved, String design, String requirement, String column) {
        List<String> designs = solved.texts("curves", "design");
        List<String> requirements = solved.texts("curves", "requirement");
        double[] step = solved.column("curves", "step");
        double[] values = solved.column("curves", column);
        return IntStream.range(0, values.length)
                .filter(row -> step[row] > 0
                        && designs.get(row).equals(design)
                        && requirements.get(row).equals(requirement))
                .mapToDouble(row -> values[row])
                .toArray();
    }

    /** Repairs within minutes make failures so likely that the other way of adding them is used. */
    @ParameterizedTest
    @ValueSource(doubles = {40, 1, 0.05})
    void curvesEqualEnumeration(double repairH) {
        Random random = new Random(4);
        Sketch sketch = Sketch.of(
                "buses id=A zone=Far\nbuses id=B zone=Near\nlines id=AB from=A to=B reactance_pu=0.1 rating_mw=50");
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            double[] unit = {20 + random.nextInt(400), 0.02 + 0.01 * i, 7 + i, i % 3 == 0 ? 0.05 : 0};
            all.add(unit);
            sketch.add("generators id=G" + i + " bus=" + (i < 5 ? "A" : "B") + " max_mw=" + unit[0] + " cost_per_mwh="
                    + i + " forced_outage_rate=" + unit[1] + " derate_mw=" + unit[2] + " derated_rate=" + unit[3]
                    + " mttr_h=" + repairH);
        }
        // With the wind, the ninth unit is the last that is needed.
        double loadMw = all.subList(0, 8).stream().mapToDouble(unit -> unit[0]).sum() + 301;
        sketch.add("generators id=W bus=A max_mw=300 renewable=true\nloads id=L bus=B mw=" + loadMw);

        Solved solved = curves(ScarcityLists.withSubZone(sketch, "Near"));

        assertEnumerated(solved, "synchronised", enumerate(all.subList(0, 9), 10 / 60.0 / repairH));
        assertEnumerated(solved, "sub-zone-primary", enumerate(all.subList(5, 9), 10 / 60.0 / repairH));
        assertArrayEquals(
                prices(enumerate(all.subList(0, 9), 0.5 / repairH)),
                steps(solved, "dynamic", "thirty-minute", "price_per_mwh"),
                1e-8);
    }

    private static void assertEnumerated(Solved solved, String requirement, List<double[]> states) {
        assertArrayEquals(prices(states), steps(solved, "dynamic", requirement, "price_per_mwh"), 1e-8);
        assertEquals(endMw(states), steps(solved, "dynamic", requirement, "to_mw")[9], 1e-9);
    }

    /** Every combination of units that run on, fail or are derated, as its loss and its chance. */
    private static List<double[]> enumerate(List<double[]> units, double repairTimes) {
        List<double[]> states = List.of(new double[] {0, 1});
        for (double[] unit : units) {
            double down = unit[1] + unit[3];
            double fails = 1 - Math.exp(-repairTimes * down / (1 - down));
            states = states.stream()
                    .flatMap(it -> Stream.of(
                            new double[] {it[0], it[1] * (1 - fails)},
                            new double[] {it[0] + unit[0], it[1] * fails * unit[1] / down},
                            new double[] {it[0] + unit[2], it[1] * fails * unit[3] / down}))
                    .filter(it -> it[1] > 0)
                    .toList();
        }
        return states;
    }

    private static double above(List<double[]> states, double mw) {
        return states.stream().filter(it -> it[0] > mw).mapToDouble(it -> it[1]).sum();
    }

    private static double endMw(List<double[]> states) {
        return IntStream.iterate(0, mw -> mw + 1)
                .filter(mw -> above(states, mw) <= 1e-5)
                .findFirst()
                .orElseThrow();
    }

    private static double[] prices(List<double[]> states) {
        double endMw = endMw(states);
        return IntStream.range(0, 10)
                .mapToDouble(step -> 2000 * above(states, (step + 0.5) * endMw / 10))
                .toArray();
    }

    private static Sketch fleet(double... celsius) {
        Sketch sketch = new Sketch().hourly("t", celsius);
        for (int i = 0; i < 200; i++) {
            sketch.add("generators id=G" + i + " bus=A fuel=cc forced_outage_rate=0.033 mttr_h=20 max_mw=" + (50 + i));
        }
        return sketch.add("loads id=L bus=A mw=25000");
    }

    @Test
    void curvesMoveRightInColdAndHeatAndNeverRise() {
        Solved solved = curves(fleet(10, -15, 35), "temperature_c=t");

        double[] lengths = solved.column("curve_lengths", "dynamic");
        double steady = solved.column("curve_lengths", "static")[0];
        assertTrue(lengths[0] < steady && steady < lengths[2] && lengths[2] < lengths[1], Arrays.toString(lengths));
        double[] prices = steps(solved, "dynamic", "synchronised", "price_per_mwh");
        IntStream.range(0, 30).filter(i -> i % 10 > 0).forEach(i -> assertTrue(prices[i] <= prices[i - 1]));
        double[] cold = solved.column("curves_by_temperature", "at_minus_15_c");
        double[] mild = solved.column("curves_by_temperature", "at_15_c");
        assertEquals(prices[10], cold[0], 1e-9);
        assertTrue(cold[0] > 4 * mild[0]);
    }

    @Test
    void flatRatesGiveTheStaticCurve() {
        Sketch sketch = fleet(10, -15, 35).study("scarcity").add("""
            outage_curves fuel=cc
            points temperature_c=-20 rate=0.033
            points temperature_c=40 rate=0.033
            """);

        Solved solved = curves(sketch, "temperature_c=t");

        for (String column : List.of("to_mw", "price_per_mwh")) {
            assertArrayEquals(
                    steps(solved, "static", "thirty-minute", column),
                    steps(solved, "dynamic", "thirty-minute", column));
        }
    }

    @Test
    void zonesHaveTheirOwnTemperatureAndTheMeritOrderFollowsCosts() {
        Sketch sketch = new Sketch()
                .hourly("cost", 5, 50)
                .add("""
                    buses id=A zone=Cold
                    buses id=B zone=Mild
                    lines id=AB from=A to=B reactance_pu=0.1
                    generators id=G bus=A max_mw=100 cost_per_mwh=cost fuel=ct forced_outage_rate=0.028 mttr_h=10
                    generators id=H bus=B max_mw=200 cost_per_mwh=20 fuel=ct forced_outage_rate=0.028 mttr_h=10
                    loads id=L bus=A mw=80
                    """)
                .study("scarcity")
                .add("zone_weather zone=Cold temperature_c=-15");

        Solved solved = curves(sketch, "temperature_c=10", "steps=1").has("curve_lengths", "dynamic", 100, 200);

        // Table 3.5 has 19.9% and 2.2%.
        assertArrayEquals(
                new double[] {2000 * (1 - Math.exp(-0.199 / 0.801 / 60)), 2000 * (1 - Math.exp(-0.022 / 0.978 / 60))},
                steps(solved, "dynamic", "synchronised", "price_per_mwh"),
                1e-9);
    }

    @Test
    void temperaturesThatAreMissingOrOutOfRangeAreNamed() {
        curves(fleet(0)).warns("no temperature", "temperature_c");
        Solved beyond = curves(fleet(-30, -15), "temperature_c=t").warns("beyond the outage curve", "held");
        double[] lengths = beyond.column("curve_lengths", "dynamic");
        assertEquals(lengths[1], lengths[0]);
        assertFails(InputException.class, () -> curves(fleet(0, 280), "temperature_c=t"), "280", "temperature_c");
        assertFails(InputException.class, () -> curves(fleet(0, Double.NaN, 0), "temperature_c=t"), "2030-01-01T01:00");
        assertFails(
                InputException.class,
                () -> curves(fleet(0), "temperature_c=t", "intervals=2", "start=2030-01-01T00:00Z"),
                "2030-01-01T01:00");
    }

    @Test
    void normalErrorsAddInSquaresAndGrowWithTime() {
        // 30 MW of load and 40 MW of wind make 50 MW in ten minutes. The normal quantile of 1e-5 is 4.2649.
        Sketch sketch = Sketch.of(SAFE + "generators id=W bus=A max_mw=400 fuel=Wind renewable=true")
                .study("scarcity")
                .add("""
                    forecast_errors id=load sd_share=0.06 horizon_minutes=10
                    forecast_errors id=wind source=wind sd_share=0.1 horizon_minutes=10
                    forecast_errors id=imports source=interchange mean_mw=-20
                    """);

        Solved solved = curves(sketch, "resolution_mw=0.01");

        assertEquals(20 + 50 * 4.2649, solved.column("curve_lengths", "dynamic")[0], 0.02);
        // The first midpoint is 11.66 MW, or -0.1668 standard deviations.
        assertEquals(2000 * 0.5662, steps(solved, "dynamic", "synchronised", "price_per_mwh")[0], 0.3);
        assertEquals(30 + 20 + 50 * Math.sqrt(3) * 4.2649, steps(solved, "dynamic", "thirty-minute", "to_mw")[9], 0.02);
    }

    /** From 3:00 to 7:00 wind falls short by 40 MW on one day in four, and 100 MW fails on one in eight. */
    private static Sketch withHistory(String fleet, int days) {
        IntPredicate early = t -> t % 24 >= 3 && t % 24 < 7;
        return Sketch.of(fleet)
                .hourly(
                        "wind",
                        IntStream.range(0, 24 * days)
                                .mapToDouble(t -> early.test(t) && t / 24 % 4 == 0 ? -40 : 0)
                                .toArray())
                .hourly(
                        "out",
                        IntStream.range(0, 24 * days)
                                .mapToDouble(t -> early.test(t) && t / 24 % 8 == 0 ? 100 : 0)
                                .toArray())
                .study("scarcity")
                .add("forecast_errors id=wind source=wind history=wind\nforecast_errors id=out source=outages"
                        + " history=out");
    }

    @Test
    void aDayOfScenariosSeesTheWholeHistory() {
        Sketch sketch = withHistory(SAFE, 8);
        ScarcityStudy study = (ScarcityStudy) sketch.data().model().getStudies().get(0);
        study.setClear(false);
        study.setSynchronisedMw(0.0);
        // The second day has no error of its own.
        sketch.study("scenarios")
                .run("scenarios", "days=2", "draw=in-order", "compared=blocks_curve_length_mw")
                .has("daily", "blocks_curve_length_mw", 4 * 140 / 24.0, 4 * 140 / 24.0);
    }

    @Test
    void blocksTakeThePastErrorsOfTheirHours() {
        Solved solved = curves(withHistory(SAFE, 8), "intervals=8", "steps=2")
                .has("curve_lengths", "blocks", 0, 0, 0, 140, 140, 140, 140, 0);

        assertArrayEquals(
                new double[] {500, 250},
                Arrays.copyOfRange(steps(solved, "blocks", "primary", "price_per_mwh"), 6, 8),
                1e-9);
        // The 32 values have a mean of 22.5 and a variance of (4 × 140² + 4 × 40² − 32 × 22.5²) / 31.
        Solved normal = curves(withHistory(SAFE, 8), "intervals=8", "block_fit=normal");
        assertEquals(22.5 + 4.2649 * Math.sqrt(68_600.0 / 31), normal.column("curve_lengths", "blocks")[3], 1);
    }

    @Test
    void pastErrorsAreConvolvedWithOutagesThatAreWorkedOut() {
        Solved solved = curves(
                withHistory(SAFE.replace("1000", "1000 forced_outage_rate=0.5 mttr_h=10"), 8),
                "intervals=4",
                "steps=26");

        double fails = 1 - Math.exp(-1.0 / 60);
        double[] prices = steps(
                solved.has("curve_lengths", "dynamic", 1000, 1000, 1000, 1040), "dynamic", "primary", "price_per_mwh");
        assertEquals(2000 * (1 - 0.75 * (1 - fails)), prices[78], 1e-8);
        assertEquals(2000 * fails, prices[79], 1e-8);
        assertEquals(2000 * fails / 4, prices[103], 1e-8);
    }

    @Test
    void faultyErrorsAreRefused() {
        assertFails(
                InputException.class,
                () -> curves(withHistory(SAFE, 4), "intervals=1"),
                "16 values",
                "December to February, 23:00 to 3:00");
        assertFails(InputException.class, () -> curves(Sketch.of(SAFE), "design=blocks"), "has a history");
        assertFails(
                InputException.class,
                () -> curves(Sketch.of(SAFE).study("scarcity").add("forecast_errors id=e source=solar sd_share=0.1")),
                "fuel 'solar'");
        assertFails(
                InputException.class,
                () -> curves(Sketch.of(SAFE).study("scarcity").add("forecast_errors id=e sd_mw=1e12")),
                "resolution_mw");
    }
}
