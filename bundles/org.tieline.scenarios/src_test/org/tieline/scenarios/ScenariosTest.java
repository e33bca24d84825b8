package org.tieline.scenarios;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.scenarios.settings.Change;
import org.tieline.scenarios.settings.Scenario;
import org.tieline.scenarios.settings.ScenarioStudy;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.TimeLeft;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.StudyResult;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Scenarios on a market that is solved by hand: coal sets the price up to 100 MW, and gas above. */
class ScenariosTest {
    @TempDir
    private Path folder;

    private static Sketch market() {
        return new Sketch()
                .hourly("load", 80, 150)
                .hourly("wind", 10, 20)
                .hourly("gusts", 40, 70)
                .add("""
                    buses id=A zone=North
                    generators id=Coal bus=A max_mw=100 cost_per_mwh=20 co2_t_per_mwh=1 fuel=coal owner=Old
                    generators id=Gas bus=A max_mw=100 cost_per_mwh=50 co2_t_per_mwh=0.4 fuel=gas
                    generators id=W bus=A available_mw=wind fuel=wind
                    loads id=L bus=A mw=load
                    """);
    }

    private static Sketch with(String lines) {
        return market().study("scenarios").add(lines);
    }

    private static double cell(Solved solved, String scenario, String of, String measure, String column) {
        List<List<String>> keys = Stream.of("scenario", "of", "measure")
                .map(it -> solved.texts("comparison", it))
                .toList();
        return solved.column("comparison", column)[
                IntStream.range(0, keys.get(0).size())
                        .filter(row ->
                                keys.stream().map(it -> it.get(row)).toList().equals(List.of(scenario, of, measure)))
                        .findFirst()
                        .orElseThrow()];
    }

    @Test
    void eachKindOfChangeMovesTheCostAsWorkedByHand() {
        Solved solved = market().add("market_designs id=taxed carbon_price_per_t=10")
                .study("scenarios")
                .add("""
                    scenarios id=set
                    changes field=cost_per_mwh value=60 generators=Gas
                    scenarios id=scale
                    changes action=scale field=mw value=0.5 every=loads zones=North
                    scenarios id=series
                    changes action=scale value=2 series=wind
                    scenarios id=swap
                    changes action=swap series=wind new_series=gusts
                    scenarios id=point
                    changes field=available_mw new_series=gusts fuel=wind
                    scenarios id=remove
                    changes action=remove fuel=wind
                    scenarios id=switch
                    changes field=value_of_lost_load_per_mwh value=55
                    changes action=switch new_design=taxed
                    """)
                .run("scenarios");

        // Coal gives 70 and 100 MWh in the base, and gas 30.
        solved.has(
                "scenarios",
                "total_cost",
                4900,
                5200,
                85 * 20,
                160 * 20 + 500,
                120 * 20,
                120 * 20,
                180 * 20 + 2500,
                4900 + 10 * 182);
        solved.hasTotal("scenarios", "set", "total_cost_percent", 100 * 300 / 4900.0)
                .warns("Demand differs", "'scale'");
    }

    @Test
    void aTaxMovesMoneyAmongTheParties() {
        Solved solved = with("scenarios id=tax\nchanges field=carbon_price_per_t value=10")
                .run("scenarios");

        // Prices go from 20 and 50 to 30 and 54.
        solved.has("gains", "Consumers", 0, -800 - 600)
                .has("gains", "Government", 0, 1820)
                .has("gains", "Generators: wind", 0, 180);
        solved.has("gains", "Generators: coal", 0, -600)
                .has("gains_by_owner", "Old", 0, -600)
                .has("zone_prices", "North", 0, 20);
        solved.has("scenarios", "levelised_profit", 1200 - 80.6 * 30, 1380 - 80.6 * 30)
                .has("fuel_revenue", "gas", 1500, 1620);
        assertEquals(60 / Math.sqrt(2) / 100, cell(solved, "base", "", "net_load_volatility", "value"), 1e-12);
        assertEquals(24 / Math.sqrt(2) / 42, cell(solved, "tax", "", "price_volatility", "value"), 1e-12);
        // Wind has no CO2, but holds its place so that the colours of all charts by fuel agree.
        assertEquals(
                List.of(3, 3, 3),
                solved.result().charts().stream()
                        .filter(it -> it.title().endsWith("by fuel"))
                        .map(it -> it.series().size())
                        .toList());
        GridOverlay overlay = solved.result().overlay().orElseThrow();
        assertEquals(7, overlay.pricePerMwh(0, "A"), 1e-9);
        assertEquals(Optional.of("tax less the base"), overlay.difference(0));
    }

    @Test
    void aZoneThatIsAddedIsMissingFromAllOtherScenarios() {
        Solved solved = market().add("""
            buses id=B zone=South
            lines id=AB from=A to=B reactance_pu=0.1 rating_mw=25
            generators id=Hydro bus=B max_mw=100 cost_per_mwh=5 fuel=hydro
            """)
                .study("scenarios")
                .add("scenarios id=joined\nchanges action=add zones=South")
                .run("scenarios");

        solved.has("scenarios", "total_cost", 4900, 50 * 5 + 145 * 20 + 5 * 50).has("fuel_energy_mwh", "hydro", 0, 50);
        solved.has("gains", "Network", 0, 25 * (15 + 45)).has("zone_prices", "South", Double.NaN, Double.NaN);
    }

    @Test
    void factorsAndSweepsCombineIntoAGrid() {
        Sketch sketch = with("""
            factors id=gas values=40;50
            changes field=cost_per_mwh generators=Gas
            factors id=tax
            changes field=carbon_price_per_t
            """);
        ((ScenarioStudy) sketch.data().model().getStudies().get(0))
                .getFactors()
                .get(1)
                .setValues("0 to 0.3 by 0.1");

        Solved solved = sketch.run("scenarios", "base=gas=50, tax=0");

        solved.hasMetric("scenarios", 8).has("factors_total_cost", "value tax=0.3", 4600 + 54.6, 4900 + 54.6);
        solved.has("factors_total_cost", "percent tax=0", -100 * 300 / 4900.0, 0);
    }

    @Test
    void aFailedScenarioIsReportedAndTheOthersStand() {
        StudyResult result = PreparedStudy.of(with("""
            scenarios id=forced
            changes field=min_mw value=100 generators=Coal
            scenarios id=invalid
            changes field=min_mw value=500 generators=Coal
            scenarios id=fine
            changes field=cost_per_mwh value=60 generators=Gas
            """).data(), "scenarios", Map.of())
                .run(RunOptions.defaults())
                .result();

        Solved solved = new Solved(result)
                .has("scenarios", "total_cost", 4900, Double.NaN, Double.NaN, 5200)
                .warns("'forced' has failed", "Coal");
        assertEquals(List.of("optimal", "infeasible", "bad_input", "optimal"), solved.texts("scenarios", "status"));
        assertFalse(result.passedAllChecks());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        field=max_wm value=1 generators=Gas | Did you mean 'max_mw'
        field=max_mw value=ten generators=Gas | is not a number
        field=max_mw value=1 fuel=oil | No element fits
        action=remove | chooses nothing
        action=remove field=max_mw generators=Gas | but remove takes no field
        action=scale field=max_mw value=2 fuel=wind | nothing to scale
        action=scale field=fuel value=2 fuel=wind | holds no amount
        field=bus new_series=wind generators=Gas | cannot hold series 'wind'
        """)
    void aChangeThatCannotBeMadeIsRefusedBeforeAnyRun(String change, String message) {
        Solved.assertFails(
                InputException.class,
                () -> with("scenarios id=S\nchanges " + change).run("scenarios"),
                "change 1 of scenario 'S'",
                message);
    }

    @Test
    void anEditRerunsOnlyWhatItTouches() {
        List<String> notes = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void report(long done, long total) {
                // Only notes are of interest.
            }

            @Override
            public void note(String sentence) {
                notes.add(sentence);
            }
        };
        RunOptions options = RunOptions.defaults().withProgress(listener).keepingIn(folder);
        String lines =
                "scenarios id=%s\nchanges field=carbon_price_per_t value=%s\nscenarios id=gusty\nchanges action=swap"
                        + " series=wind new_series=gusts";

        Solved.of(with(lines.formatted("tax", 10)).data(), "scenarios", options);
        Solved.of(with(lines.formatted("renamed", 10)).data(), "scenarios", options, "levelised_cost_per_mwh=1");
        Solved edited = Solved.of(with(lines.formatted("tax", 20)).data(), "scenarios", options);

        assertEquals(List.of("Of 3 runs, 3 had been made before.", "Of 3 runs, 2 had been made before."), notes);
        edited.has("scenarios", "total_cost", 4900, 4900 + 20 * 182, 2400);
    }

    /** A week from a Tuesday, in which each day's load is flat and 10 MW above that of the day before. */
    private static Sketch week() {
        return new Sketch()
                .hourly(
                        "load",
                        IntStream.range(0, 7 * 24)
                                .mapToDouble(hour -> 10 + 10 * Math.floorDiv(hour, 24))
                                .toArray())
                .add("generators id=G bus=A max_mw=100 cost_per_mwh=1\nloads id=L bus=A mw=load")
                .study("scenarios")
                .add("scenarios id=more\nchanges field=no_load_cost_per_h value=10 generators=G");
    }

    @Test
    void daysGiveMeansAndStandardDeviations() {
        Solved solved = week().run("scenarios", "days=2", "draw=in-order", "day_type=weekends");

        solved.has("daily", "total_cost", 24 * 50, 24 * 60, 24 * 60, 24 * 70);
        assertEquals(100 * 10 / 55.0, cell(solved, "more", "", "total_cost", "percent"), 1e-9);
        assertEquals((20 + 100 / 6.0) / 2, cell(solved, "more", "", "total_cost", "daily_percent"), 1e-9);
        assertEquals((20 - 100 / 6.0) / Math.sqrt(2), cell(solved, "more", "", "total_cost", "daily_percent_sd"), 1e-9);
        assertEquals(240 / Math.sqrt(2), cell(solved, "more", "", "total_cost", "value_sd"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole-days", "each-hour"})
    void allScenariosMeetTheSameDaysWhichFollowTheSeed(String draw) {
        LongFunction<Solved> run = seed -> Solved.of(
                week().data(), "scenarios", new RunOptions(2, seed, "highs", Progress.NONE), "days=4", "draw=" + draw);
        Solved solved = run.apply(7);

        assertEquals(0, cell(solved, "more", "", "total_cost", "change_sd"), 1e-9);
        for (int day = 0; day < 4; day++) {
            double meanMw = Stream.of(solved.texts("days", "dates").get(day).split(" "))
                    .mapToInt(it -> 10 * LocalDate.parse(it).getDayOfMonth())
                    .average()
                    .orElseThrow();
            assertEquals(24 * meanMw, solved.column("daily", "total_cost")[day], 1e-6);
        }
        assertEquals(solved.texts("days", "dates"), run.apply(7).texts("days", "dates"));
        assertNotEquals(solved.texts("days", "dates"), run.apply(8).texts("days", "dates"));
    }

    @Test
    void daysDoNotOverruleAChangeOfPeriodInSilence() {
        Sketch sketch = week().add("scenarios id=brief\nchanges field=intervals value=3");

        new Solved(PreparedStudy.of(sketch.data(), "scenarios", Map.of("days", "1"))
                        .run(RunOptions.defaults())
                        .result())
                .warns("'brief' on day 1 has failed", "same days");
    }

    @Test
    void anyKindOfStudyCanBeCompared() {
        new Sketch()
                .add("generators id=G bus=A max_mw=100 forced_outage_rate=0.1\nloads id=L bus=A mw=50")
                .study("adequacy")
                .study("scenarios")
                .add("scenarios id=worse\nchanges action=scale field=forced_outage_rate value=3 every=generators")
                .run("scenarios", "compared=eue_mwh")
                .has("scenarios", "eue_mwh", 5, 15);
    }

    @Test
    void aScenarioSurvivesRenaming() {
        Path example = TestFiles.project("examples/miso-nine-zone/miso-nine-zone.tieline");
        ModelData data = ModelFiles.read(example);
        data.model().getGrid().getZones().get(8).setId("Gulf coast");
        data.model().getMarketDesigns().get(0).getRequirements().get(0).setId("Z1");
        ModelFormats.write(data, folder.resolve("renamed.tieline"));

        Change change = ((ScenarioStudy) ModelFiles.read(folder.resolve("renamed.tieline"))
                        .model()
                        .getStudies()
                        .get(0))
                .getFactors()
                .get(0)
                .getLevels()
                .get(0)
                .getChanges()
                .get(0);

        assertEquals(
                List.of("Z8", "Gulf coast"),
                change.getZones().stream().map(Zone::getId).toList());
        assertInstanceOf(
                ReserveRequirement.class,
                ((Scenario) change.eContainer()).getChanges().get(1).getOthers().get(0));
    }

    @Test
    void theCarbonAddersOfTable52Reproduce() {
        Solved solved = Solved.of(
                ModelFiles.read(TestFiles.project("examples/miso-carbon-wind/miso-carbon-wind.tieline")),
                "carbon-wind",
                RunOptions.defaults(),
                "days=1",
                "ramps=false");

        Map.of(
                        "nuclear",
                        new double[] {0, 0},
                        "coal",
                        new double[] {6.3154, 19.4320},
                        "gas",
                        new double[] {3.6004, 11.0780},
                        "oil",
                        new double[] {5.1493, 15.8440})
                .forEach((fuel, published) -> {
                    double[] adders = solved.column("fuel_carbon_adder_per_mwh", fuel);
                    // The table has four decimals, and 6.5 × 0.5539 ends in a 5 in the fifth.
                    assertArrayEquals(published, new double[] {adders[3], adders[6]}, 0.5e-4 + 1e-12, fuel);
                });
    }

    @Test
    void timeLeftGoesByTheRecentPace() {
        TimeLeft left = new TimeLeft();
        left.report(1, 1000, 0);
        left.report(500, 1000, 100_000_000);
        assertEquals("", left.phrase());

        IntStream.rangeClosed(1, 20).forEach(second -> left.report(500 + second, 1000, second * 1_000_000_000L));

        assertEquals(", about 8 min left", left.phrase());
    }
}
