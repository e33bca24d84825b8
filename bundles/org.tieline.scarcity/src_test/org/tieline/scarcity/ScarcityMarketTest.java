package org.tieline.scarcity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.scarcity.ScarcityLists.withOwnRequirement;
import static org.tieline.scarcity.ScarcityLists.withSubZone;
import static org.tieline.tests.kit.Solved.assertFails;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Markets with reserve demand curves, solved by hand. */
class ScarcityMarketTest {
    /** The chance that Base fails within ten minutes. Its curve has a minimum of 10 MW, and steps of 10 MW. */
    private static final double FAILS = 1 - Math.exp(-1.0 / 600);

    /** Base is the only unit expected online. It alone offers reserve. Dear is there if it has a price. */
    private static Sketch twoUnits(double dearPerMwh, String load) {
        return new Sketch()
                .hourly("load", 70, 70)
                .hourly("actual", 95, 95)
                .hourly("seen", 25, 25)
                .add("""
                    generators id=Base bus=A max_mw=100 cost_per_mwh=20 forced_outage_rate=0.2 mttr_h=25
                    generators id=Dear bus=A max_mw=%s cost_per_mwh=%s
                    loads id=L bus=A mw=%s
                    products id=spin response_minutes=10
                    offers provider=Base
                    requirements id=spin product=spin mw=10 shortage_price_per_mwh=850
                    """.formatted(dearPerMwh > 0 ? "200" : "0", dearPerMwh, load));
    }

    @Test
    void reservePriceIsTheMarginalStepAndEnergyCarriesIt() {
        // Dear is too dear to free reserve, so 35 MW are held, and a further MW of load takes one from a step.
        double stepPerMwh = 2000 * FAILS;

        Solved solved = withOwnRequirement(twoUnits(50, "65"))
                .run("scarcity", "intervals=1")
                .has("reserve_prices", "spin", stepPerMwh)
                .hasPrices("A", 20 + stepPerMwh)
                .hasOutput("Base", 65)
                .has("held_on_steps", "minimum", 10)
                .has("held_on_steps", "step 2", 10)
                .has("held_on_steps", "step 3", 5)
                .has("held_on_steps", "step 4", 0)
                .hasTotal("payments", "dynamic", "reserve_payment", 35 * stepPerMwh)
                .hasTotal("payments", "dynamic", "energy_payment", 65 * (20 + stepPerMwh))
                .hasMetric("no_reserves_price_mean_per_mwh", 20)
                .hasMetric("historical_price_mean_per_mwh", 20);

        assertEquals(List.of("no-reserves", "historical", "static", "dynamic"), solved.texts("designs", "design"));
    }

    @Test
    void stepsThatFallSetThePriceOneByOne() {
        // 35, 15 and 5 MW are spare. Steps are 20 MW: either loss exceeds 10 MW, and only Big's exceeds 30 MW.
        double big = 1 - Math.exp(-0.5 / 100);
        double small = 1 - Math.exp(-0.5 / 50);
        Sketch sketch = new Sketch().hourly("load", 85, 105, 115).add("""
            generators id=Small bus=A max_mw=20 cost_per_mwh=10 forced_outage_rate=0.5 mttr_h=50
            generators id=Big bus=A max_mw=100 cost_per_mwh=20 forced_outage_rate=0.5 mttr_h=100
            loads id=L bus=A mw=load
            products id=slow response_minutes=30
            requirements id=slow product=slow mw=10
            """);
        double either = 2000 * (1 - (1 - big) * (1 - small));

        withOwnRequirement(sketch)
                .run("scarcity", "steps=6")
                .has("reserve_prices", "slow", 2000 * big, either, 2000)
                .hasPrices("A", 20 + 2000 * big, 20 + either, 2020)
                .has("shortage_probability", "dynamic", big, either / 2000, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 30})
    void welfareIsCostPlusExpectedPenalty(int minutes) {
        // Reserve is worth 3.33 and costs 2, so the curve moves all load to Dear. The fixed design holds its 10 MW.
        double hours = minutes / 60.0;
        double dynamicCost = 70 * 22 + 2000 * FAILS * 10;

        withOwnRequirement(twoUnits(22, "70"))
                .run("scarcity", "interval_minutes=" + minutes, "intervals=1")
                .hasOutput("Dear", 70)
                .hasMetric("dynamic_held_mw", 100)
                .hasMetric("historical_held_mw", 10)
                .hasMetric("historical_shortage_probability", FAILS)
                .hasMetric("static_welfare_change", 0)
                .hasMetric("historical_welfare_change", hours * (dynamicCost - (70 * 20 + 2000 * FAILS * 100)))
                .hasTotal(
                        "welfare",
                        "historical",
                        "welfare_change_with_headroom",
                        hours * (dynamicCost - (70 * 20 + 2000 * FAILS * 80)));
    }

    @Test
    void anUnderforecastShowsInTheLastStageAndIsComparedWithObservedPrices() {
        // 5 MW are left in real time. 30 MW were sold a day ahead, and 25 of them are bought back at the penalty.
        Sketch sketch = twoUnits(0, "load").add("""
            stages id=ahead horizon_minutes=60
            stages id=live interval_minutes=30 horizon_minutes=30 recommit=none
            forecasts series=load replacement=actual
            """).study("scarcity").add("observed_buses bus=A prices=actual");

        withOwnRequirement(sketch)
                .run("scarcity", "observed_prices=seen", "intervals=1")
                .has("prices_by_design", "dynamic", 2020, 2020)
                .has("prices_by_design", "historical", 870, 870)
                .hasTotal("payments", "dynamic", "reserve_payment", 30 * 2000 * FAILS - 25 * 2000)
                .hasTotal("welfare", "historical", "operating_cost", 95 * 20)
                .hasTotal("welfare", "historical", "expected_short_mwh", 5 + 100 * FAILS)
                .has("price_errors", "rmse_per_mwh", 5, 845, 1995, 1995, 75, 775, 1925, 1925)
                .hasTotal("price_errors", "no-reserves", "bias_per_mwh", -5)
                .warns("Design dynamic", "falls short");
    }

    @Test
    void laterStagesKeepTheFirstCurvesUnlessTheyUpdateThem() {
        Sketch sketch = new Sketch().hourly("load", 70).hourly("actual", 150).add("""
            generators id=Base bus=A max_mw=100 cost_per_mwh=20 forced_outage_rate=0.2 mttr_h=25
            generators id=Next bus=A max_mw=300 cost_per_mwh=30 forced_outage_rate=0.2 mttr_h=25
            loads id=L bus=A mw=load
            stages id=ahead horizon_minutes=60
            stages id=live horizon_minutes=60
            forecasts series=load replacement=actual
            """);

        sketch.run("scarcity", "synchronised_mw=10").has("curve_lengths", "dynamic", 100);
        sketch.run("scarcity", "synchronised_mw=10", "update_curves=true").has("curve_lengths", "dynamic", 300);
    }

    @Test
    void historicalPresetsStackAndCountBetterProducts() {
        // 1,500 MW to spare: on the step of synchronised reserve, and short of 2,100 MW of primary reserve.
        Solved solved = Sketch.of("""
            generators id=G bus=A max_mw=11500 cost_per_mwh=20
            loads id=L bus=A mw=10000
            """)
                .run("scarcity", "design=historical", "synchronised_mw=1400")
                .has("reserve_prices", "thirty-minute", 0)
                .has("reserve_prices", "primary", 850)
                .has("reserve_prices", "synchronised", 1150)
                .hasPrices("A", 1170)
                .hasTotal("reserve_totals", "thirty-minute", "mean_minimum_mw", 600)
                .hasTotal("welfare", "historical", "expected_short_mwh", 600)
                .warns("No generator can fail");

        assertEquals(
                5,
                solved.result().tables().stream()
                        .filter(it -> it.name().matches("(day_ahead|day_of)_(prices|dispatch)|prices"))
                        .count());
    }

    @Test
    void reserveBoughtForABetterProductLowersTheRiskOfALesserOne() {
        // The 30-minute minimum is 0, yet the 190 MW bought for ten minutes cover the loss of G within 30 too.
        Sketch.of("""
            generators id=G bus=A max_mw=100 cost_per_mwh=20 forced_outage_rate=0.2 mttr_h=25
            generators id=H bus=A max_mw=500 cost_per_mwh=90
            loads id=L bus=A mw=50
            """)
                .run("scarcity", "synchronised_mw=0", "thirty_minute_share=0")
                .hasTotal("welfare", "historical", "expected_short_mwh", 0);
    }

    @Test
    void theSubZoneCountsItsRoomToImport() {
        // Near has 20 MW of its own and 10 MW of room, against a minimum of 50 MW. Running Local frees no more.
        Sketch sketch = Sketch.of("""
            buses id=A zone=Far
            buses id=B zone=Near
            lines id=AB from=A to=B reactance_pu=0.1 rating_mw=100
            generators id=Cheap bus=A max_mw=1000 cost_per_mwh=10
            generators id=Local bus=B max_mw=20 cost_per_mwh=40
            loads id=L bus=B mw=90
            """);

        withSubZone(sketch, "Near")
                .run("scarcity", "synchronised_mw=50")
                .has("reserve_shortfall", "sub-zone-synchronised", 20)
                .has("reserve_prices", "sub-zone-synchronised", 4000)
                .hasPrices("A", 10)
                .hasPrices("B", 4010);
        sketch.run("scarcity", "synchronised_mw=50", "network=copper-plate").assumes("copper plate", "no requirement");
    }

    @Test
    void sheddingLoadToKeepReserveIsWarnedOf() {
        Sketch.of("generators id=G bus=A max_mw=100\nloads id=L bus=A mw=90")
                .run("scarcity", "value_of_lost_load_per_mwh=2000")
                .warns("Design dynamic", "sheds load to keep reserve");
    }

    @Test
    void requirementsOfTheDesignAreKeptOrRefusedOpenly() {
        twoUnits(50, "65").run("scarcity").warns("'spin'", "hold in every design");
        assertFails(
                InputException.class,
                () -> withOwnRequirement(twoUnits(50, "65")
                                .add("products id=down direction=down\nrequirements id=down product=down"))
                        .run("scarcity"),
                "must be upward");
        assertFails(
                InputException.class,
                () -> withOwnRequirement(twoUnits(50, "65").add("stages id=only reserves=false"))
                        .run("scarcity"),
                "No stage buys");
    }

    @Test
    void resultsDoNotDependOnThreads() {
        ModelData data = ModelFiles.read(TestFiles.project("examples/scarcity-pricing/scarcity-pricing.tieline"));
        List<Solved> runs = IntStream.of(1, 3)
                .mapToObj(threads -> Solved.of(
                        data, "forecast-errors", new RunOptions(threads, 1, "highs", Progress.NONE), "intervals=2"))
                .toList();

        assertArrayEquals(
                runs.get(0).column("welfare", "expected_cost"), runs.get(1).column("welfare", "expected_cost"));
        assertArrayEquals(
                runs.get(0).column("curves", "price_per_mwh"), runs.get(1).column("curves", "price_per_mwh"));
        assertTrue(runs.get(0).texts("designs", "design").contains("blocks"));
    }
}
