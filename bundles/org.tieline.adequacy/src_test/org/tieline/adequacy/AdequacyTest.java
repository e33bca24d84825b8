package org.tieline.adequacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sampling;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Cases worked by hand. Without failures, every sample is the same. */
class AdequacyTest {
    private static final String TWO_UNITS = """
        generators id=G1 bus=A max_mw=100 forced_outage_rate=0.1 mttr_h=10
        generators id=G2 bus=A max_mw=100 forced_outage_rate=0.1 mttr_h=10
        loads id=L bus=A mw=load
        """;

    private static Sketch loaded(double... mw) {
        return new Sketch().hourly("load", mw);
    }

    private static Solved sampled(Sketch sketch, String... settings) {
        return sketch.run(
                "adequacy",
                Stream.concat(Stream.of("method=monte-carlo", "samples=2"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** 0 MW has probability 0.01 and 100 MW 0.18. */
    @Test
    void capacityThatEqualsLoadIsNoLoss() {
        loaded(100, 100.5, 200)
                .add(TWO_UNITS)
                .run("adequacy")
                .has("intervals", "lolp", 0.01, 0.19, 0.19)
                .has("intervals", "unserved_mw", 1, 1.095, 20)
                .hasMetric("lole_days", 0.19)
                .warns("per 3 h");
    }

    @Test
    void maintenanceDeratesAndShortIntervalsCount() {
        Sketch sketch = new Sketch().series("load", 30, 80.25, 80.25).add("""
            generators id=G bus=A max_mw=100.5 forced_outage_rate=0.1 derated_rate=0.2 derate_mw=30.25 mttr_h=2
            outages start=2030-01-01T00:30 end=2030-01-01T01:00 remaining_mw=60
            loads id=L bus=A mw=load\
            """);
        double mwh = (0.1 * 80.25 + 0.2 * 10 + 0.1 * 80.25 + 0.2 * 50.5 + 0.7 * 20.25) / 2;
        sketch.run("adequacy").hasMetric("lolh_hours", 0.65).hasMetric("eue_mwh", mwh);
        Sampling.agrees(Sampling.agrees(sampled(sketch, "samples=50000"), "lolh_hours", 0.65), "eue_mwh", mwh);
    }

    @Test
    void aSelfScheduleIsSetAsideWithAWarning() {
        loaded(60)
                .add("generators id=G bus=A max_mw=50 self_schedule_mw=10\nloads id=L bus=A mw=load")
                .run("adequacy")
                .hasMetric("eue_mwh", 10)
                .warns("self_schedule_mw", "'G'", "does not hold in a shortage");
    }

    @Test
    void aRenewableWithAnEnergyBudgetIsNoPartOfTheReserveMargin() {
        sampled(loaded(160, 160).add(TWO_UNITS + "generators id=H bus=A max_mw=50 renewable=true energy_budget_mwh=60"))
                .hasMetric("installed_mw", 200)
                .hasMetric("reserve_margin_percent", 25);
    }

    /** Hours, events and days are counted apart: five hours, in three events, on two days. */
    @Test
    void hoursDaysAndEventsAreCountedApart() {
        double[] mw = new double[72];
        IntStream.of(3, 10, 22, 23, 24).forEach(hour -> mw[hour] = 60);
        sampled(loaded(mw).add("generators id=G bus=A max_mw=50\nloads id=L bus=A mw=load"))
                .hasMetric("lolh_hours", 5)
                .hasMetric("lole_days", 2)
                .hasMetric("events", 3)
                .hasMetric("eue_mwh", 50)
                .has("durations", "duration_h", 1, 3)
                .has("durations", "events", 2, 1)
                .hasTotal("month_hour", "00:00", "jan", 1)
                .has("tails", "unserved_mwh", 50, 50, 50, 50, 50, 50, 50);
    }

    /** An outage starts with probability 0.1 in the first hour, and 0.9 × (0.1 / 0.9 / 10) in each of 99 more. */
    @Test
    void repairTimesSetHowOftenEventsCome() {
        Sketch sketch =
                Sketch.of("generators id=G bus=A max_mw=9 forced_outage_rate=0.1 mttr_h=10\nloads id=L bus=A mw=5");
        Sampling.agrees(sampled(sketch, "samples=50000", "intervals=100"), "events", 0.1 + 99 * 0.01);
    }

    @Test
    void bothMethodsSeeTheForecastErrorAndWeatherYears() {
        Sketch sketch = loaded(IntStream.range(0, 48)
                        .mapToDouble(hour -> hour < 24 ? 95 : 190)
                        .toArray())
                .add(TWO_UNITS);
        // Load is above 100 or 200 MW from one standard deviation up.
        double above = 0.242 + 0.061 + 0.006;
        double[] hours = {24 * (0.01 + 0.18 * above), 24 * (0.19 + 0.81 * above)};
        sketch.run("adequacy", "load_uncertainty=0.1", "years=2").has("weather_years", "lolh_hours", hours);
        Sampling.agrees(
                sampled(sketch, "load_uncertainty=0.1", "years=2", "samples=50000"),
                "lolh_hours",
                (hours[0] + hours[1]) / 2);
    }

    /** Using the short store first, or both at once, would leave the third hour short. */
    @Test
    void theStoreThatLastsLongestGoesFirst() {
        sampled(loaded(10, 10, 20).add("""
            storage id=short bus=A power_mw=10 energy_mwh=10 initial_mwh=10
            storage id=long bus=A power_mw=10 energy_mwh=30 initial_mwh=30
            loads id=L bus=A mw=load\
            """)).hasMetric("eue_mwh", 0);
    }

    @Test
    void equalStoresEmptyTogether() {
        sampled(loaded(10, 10, 20).add("""
            storage id=S bus=A power_mw=10 energy_mwh=15 initial_mwh=15
            storage id=T bus=A power_mw=10 energy_mwh=15 initial_mwh=15
            loads id=L bus=A mw=load\
            """)).has("intervals", "unserved_mw", 0, 0, 10);
    }

    /** The tie brings 30 MW, so two hours store 48 MWh, which gives 24. */
    @Test
    void storageChargesAcrossZonesWithItsLosses() {
        Sketch sketch = loaded(0, 0, 50, 50).add("""
            buses id=A zone=A
            buses id=B zone=B
            generators id=G bus=A max_mw=500
            lines id=T from=B to=A reactance_pu=0.1 rating_mw=30
            storage id=S bus=B power_mw=100 energy_mwh=100 charge_efficiency=0.8 discharge_efficiency=0.5
            loads id=L bus=B mw=load\
            """);
        sampled(sketch).has("intervals", "unserved_mw", 0, 0, 0, 16);
        sampled(sketch, "tie_scale=0").hasMetric("eue_mwh", 100);
        sampled(sketch, "copper_plate=true").hasMetric("eue_mwh", 0);
        sketch.run("adequacy", "method=exact").warns("leaves out 'S'");
    }

    @Test
    void budgetsAndDemandResponseStartAfreshEachDay() {
        Sketch sketch = Sketch.of("""
            generators id=G bus=A max_mw=90
            generators id=H bus=A max_mw=50 energy_budget_mwh=100
            loads id=L bus=A mw=100\
            """);
        sampled(sketch.study("adequacy").add("demand_response id=D load=L mw=10 hours_per_day=4"), "intervals=48")
                .hasMetric("eue_mwh", 2 * (240 - 100 - 40))
                .hasMetric("events", 2);
    }

    private static Sketch star(String more) {
        return Sketch.of("""
            buses id=A zone=A
            buses id=B zone=B
            buses id=C zone=C
            generators id=G bus=A max_mw=160
            loads id=A bus=A mw=100
            loads id=B bus=B mw=80
            loads id=C bus=C mw=40
            links id=AB from=A to=B rating_mw=100
            links id=BC from=B to=C rating_mw=100
            """ + more);
    }

    @Test
    void helpIsSharedInProportionWithinTheLimits() {
        sampled(star("")).has("zones", "eue_mwh", 0, 40, 20);
        sampled(star("transfers id=T from=C to=B reverse_limit_mw=5")).has("zones", "eue_mwh", 0, 25, 35);
        Sketch limited = star("");
        limited.data().model().getGrid().getZones().get(1).setImportLimitMw(10.0);
        sampled(limited).has("zones", "eue_mwh", 0, 70, 0);
    }

    /** B is short exactly while its only tie is out, in spells that are longer than the blocks of the screening. */
    @ParameterizedTest
    @ValueSource(strings = {"rating_mw=30", ""})
    void aTieFailsWhetherOrNotItHasARating(String rating) {
        Sketch sketch = Sketch.of("""
            buses id=A zone=A
            buses id=B zone=B
            generators id=G bus=A max_mw=100
            loads id=L bus=B mw=10
            lines id=T from=A to=B reactance_pu=0.1 forced_outage_rate=0.1 mttr_h=50\s\
            """ + rating);
        Sampling.agrees(sampled(sketch, "samples=5000", "intervals=400"), "lolh_hours", 0.1 * 400);
    }

    /** By the max-flow min-cut theorem, the shortfall is the largest lack of any set of zones beyond its imports. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theShortfallIsThatOfTheWorstCut(long seed) {
        Random random = new Random(seed);
        double[][] lackMw = new double[5][];
        double[][] tieMw = new double[5][5];
        List<String> lines = new ArrayList<>();
        Sketch[] sketches = {new Sketch(), new Sketch()};
        for (int zone = 0; zone < 5; zone++) {
            lackMw[zone] = random.doubles(100, -80, 100).toArray();
            for (Sketch sketch : sketches) {
                sketch.hourly("load" + zone, lackMw[zone]);
            }
            lines.add("buses id=B%d zone=Z%<d%nloads id=L%<d bus=B%<d mw=load%<d".formatted(zone));
            for (int other = 0; other < zone; other++) {
                tieMw[zone][other] = random.nextInt(3) * 15;
                tieMw[other][zone] = tieMw[zone][other];
            }
        }
        lines.forEach(sketches[0]::add);
        Collections.reverse(lines);
        lines.forEach(sketches[1]::add);
        for (int pair = 0; pair < 25; pair++) {
            for (Sketch sketch : pair / 5 < pair % 5 ? sketches : new Sketch[0]) {
                sketch.add("links id=T" + pair + " from=B" + pair / 5 + " to=B" + pair % 5 + " rating_mw="
                        + tieMw[pair / 5][pair % 5]);
            }
        }
        Solved solved = sampled(sketches[0])
                .has(
                        "intervals",
                        "unserved_mw",
                        IntStream.range(0, 100)
                                .mapToDouble(hour -> worstCutMw(lackMw, tieMw, hour))
                                .toArray());
        Solved reversed = sampled(sketches[1]);
        solved.texts("zones", "zone")
                .forEach(zone -> reversed.hasTotal("zones", zone, "eue_mwh", solved.total("zones", zone, "eue_mwh")));
    }

    private static double worstCutMw(double[][] lackMw, double[][] tieMw, int hour) {
        double worstMw = 0;
        for (int set = 0; set < 32; set++) {
            double mw = 0;
            for (int zone = 0; zone < 5; zone++) {
                for (int other = 0; other < 5 && (set >> zone & 1) == 1; other++) {
                    mw += other == zone ? lackMw[zone][hour] : ((set >> other & 1) - 1) * tieMw[zone][other];
                }
            }
            worstMw = Math.max(worstMw, mw);
        }
        return worstMw;
    }

    /** Draws depend only on the seed, the sample and the unit, and sums run in a fixed order. */
    @Test
    void resultsAreIdenticalOnAnyNumberOfThreads() {
        ModelData data = ModelFormats.read(TestFiles.project("examples/storage-elcc/storage-elcc.tieline"));
        List<List<Double>> results = new ArrayList<>();
        for (int threads : new int[] {1, 2}) {
            Solved solved = Solved.of(
                    data,
                    "adequacy",
                    new RunOptions(threads, 7, "highs", Progress.NONE),
                    "samples=600",
                    "intervals=168");
            results.add(solved.result().tables().stream()
                    .flatMap(table -> table.numberColumns().stream()
                            .flatMap(it -> IntStream.range(0, table.rowCount()).mapToObj(it::get)))
                    .toList());
        }
        assertEquals(results.get(0), results.get(1));
    }

    /** Draws depend on the unit alone: one in a zone of its own, listed first, changes nothing for the others. */
    @Test
    void drawsDependOnlyOnSeedSampleAndUnit() {
        Solved alone = sampled(loaded(150, 150).add("buses id=A zone=A\n" + TWO_UNITS), "samples=500");
        Solved beside = sampled(
                loaded(150, 150)
                        .add("buses id=B zone=B\nbuses id=A zone=A\ngenerators id=G0 bus=B max_mw=9"
                                + " forced_outage_rate=0.5\n"
                                + TWO_UNITS),
                "samples=500");
        assertTrue(alone.metric("eue_mwh") > 0);
        beside.hasMetric("eue_mwh", alone.metric("eue_mwh")).warns("24 h is assumed for 'G0'");
    }

    @Test
    void noShortfallGivesABoundAndNotZeroRisk() {
        Solved solved = sampled(loaded(5).add(TWO_UNITS.replace("0.1", "0.000001")), "samples=1000")
                .hasMetric("shortfall_probability_upper", 1 - Math.pow(0.05, 0.001))
                .warns("not zero risk");
        assertTrue(Double.isNaN(solved.metric("eue_mwh_se")));
        assertEquals("no_shortfall_seen", solved.result().status().word());
    }

    @Test
    void badInputIsNamed() {
        Sketch sketch = loaded(5).add(TWO_UNITS);
        Solved.assertFails(
                InputException.class, () -> sampled(sketch, "load_model=binned"), "load_model=chronological");
        Solved.assertFails(InputException.class, () -> sketch.run("adequacy", "interval_minutes=2880"), "1440");
        Solved.assertFails(InputException.class, () -> sketch.run("adequacy", "credit_of=L"), "is a load");
        Solved.assertFails(InputException.class, () -> sketch.run("adequacy", "detrend_to=2030"), "two years");
        Solved.assertFails(
                InputException.class,
                () -> sampled(loaded(5).add("buses id=B zone=B\n" + TWO_UNITS)),
                "'A'",
                "no zone");
    }
}
