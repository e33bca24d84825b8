package org.tieline.regulation.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.tests.kit.Solved.assertFails;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.study.NoSolutionException;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The regulation market's clearing, against hand calculations. Intervals are half an hour, with three signals. */
class RegulationTest {
    /**
     * A moves by +6 and −6, and B by −2 and +2, so together their ratio is 8 / 16. Up regulation ranks at 21 and then
     * 32, and down regulation at 11.
     */
    private static Sketch market(double loadMw) {
        return Sketch.of("""
            generators id=Gas bus=N max_mw=200 cost_per_mwh=50
            generators id=A bus=N max_mw=40 cost_per_mwh=10
            generators id=B bus=N max_mw=40 cost_per_mwh=20
            loads id=L bus=N mw=\
            """ + loadMw)
                .series("a", 10, 34, 40, 34)
                .series("b", 10, 40, 38, 40)
                .study("regulation")
                .add("""
                    uncertain_bids generator=A forecast_mw=a
                    uncertain_bids generator=B forecast_mw=b
                    regulation_offers id=U1 max_mw=30 capacity_price_per_mwh=20 mileage_price_per_mw=1
                    regulation_offers id=U2 max_mw=40 capacity_price_per_mwh=30 mileage_price_per_mw=2
                    regulation_offers id=D1 direction=down max_mw=40 capacity_price_per_mwh=8 mileage_price_per_mw=3
                    """);
    }

    private static Solved run(Sketch sketch, String... settings) {
        Stream<String> usual = Stream.of("signal_s=600", "base_reserve_mw=10", "error_share=0");
        return sketch.run(
                "regulation", Stream.concat(usual, Stream.of(settings)).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aMarginalUncertainPlantSetsThePriceWithItsRegulation(String solver) {
        // Up is 10 + 70 / 2 and down 10 / 2. One more MW of B costs 20 + (32 − 11) / 2.
        market(70)
                .runWith(solver, "regulation", "signal_s=600", "base_reserve_mw=10", "error_share=0")
                .hasOutput("A", 40)
                .hasOutput("B", 30)
                .hasPrices("N", 30.5)
                .hasMetric("ratio", 0.5)
                .hasMetric("up_mw", 45)
                .hasMetric("down_mw", 5)
                .hasMetric("total_cost", (400 + 600 + 30 * 21 + 15 * 32 + 5 * 11) / 2.0)
                .has("intervals", "up_capacity_price_per_mwh", 30)
                .has("intervals", "down_mileage_price_per_mw", 3)
                .hasTotal("plants", "A", "up_charge", 40 * 0.5 * 30 / 2)
                .hasTotal("plants", "B", "down_charge", 10 * 0.5 * 8 / 2)
                // The joint output rises by 4 MW at 3 and falls by 4 MW at 2.
                .hasTotal("plants", "A", "mileage_charge", 20 * 40 / 70.0)
                .hasTotal("providers", "U1", "capacity_payment", 30 * 30 / 2.0)
                .hasMetric("base_reserve_payment", 10 * 30 / 2.0);
    }

    @Test
    void aSearchThatIsCutShortReportsItsGap() {
        Solved solved = run(market(70), "time_limit_s=1e-9").warns("time limit");

        assertEquals("time_limit", solved.result().status().word());
        // The optimum, from the test above, lies between the bound and the cost.
        assertTrue(solved.metric("total_cost") > 1082.5);
        assertTrue(solved.metric("total_cost") * (1 - solved.metric("gap")) <= 1082.5);
    }

    @Test
    void aRejectedPlantNeedsNoRegulation() {
        run(market(70), "regulation_price_factor=5")
                .hasOutput("Gas", 70)
                .hasMetric("down_mw", 0)
                .hasMetric("up_mw", 10)
                .hasTotal("plants", "A", "benefit", 0);
    }

    @Test
    void theFixedRequirementBuysWhatIsSetAndShowsWhatItLacks() {
        run(market(70), "fixed_up_mw=30", "fixed_down_mw=20")
                .hasTotal("designs", "fixed", "total_cost", (1000 + 30 * 21 + 20 * 11) / 2.0)
                .hasTotal("designs", "fixed", "lacking_mw", 15)
                .warns("15 MW less regulation");
    }

    @Test
    void sweepsClearAgainAndLeaveInfeasiblePointsEmpty() {
        Solved solved = run(market(70), "sweep_ratio=0 0.5", "sweep_load=2 10", "sweep_regulation_price=1 5")
                .has("ratio_sweep", "up_mw", 10, 45)
                .has("price_sweep", "uncertain_mw", 70, 0)
                .has("price_sweep_prices", "factor_5", 50)
                .has("load_sweep", "firm_mw", 60, Double.NaN)
                .warns("cannot be cleared at 1 point");

        assertEquals(List.of("cleared", "infeasible"), solved.texts("load_sweep", "outcome"));
    }

    private static Sketch withMirror(double mirrorMw) {
        return Sketch.of("""
            generators id=Gas bus=N max_mw=200 cost_per_mwh=50
            generators id=Wind bus=N max_mw=100 cost_per_mwh=10
            loads id=L bus=N mw=150
            generators id=Mirror bus=N cost_per_mwh=1000 max_mw=\
            """ + mirrorMw)
                .series("wind", 10, 60, 100, 60)
                .series("mirror", 10, 40, 0, 40)
                .study("regulation")
                .add("""
                    uncertain_bids generator=Wind forecast_mw=wind
                    uncertain_bids generator=Mirror forecast_mw=mirror
                    regulation_offers id=U max_mw=200 capacity_price_per_mwh=20
                    regulation_offers id=D direction=down max_mw=200 capacity_price_per_mwh=20\
                    """);
    }

    @Test
    void aTokenDispatchDoesNotEnterTheRatio() {
        // The mirror saves 2,000 an hour of regulation. A tenth of it costs 4 × 950 more than gas, a thousandth 38.
        run(withMirror(40)).hasOutput("Mirror", 0).hasMetric("ratio", 1);
        run(withMirror(40), "min_accepted_share=0.001")
                .hasOutput("Mirror", 0.04)
                .hasMetric("ratio", 0);
    }

    @Test
    void aTokenOfferCancelsOnlyItsOwnSize() {
        run(withMirror(0.01), "min_accepted_share=0.001")
                .hasMetric("ratio", 39.99 / 40.01)
                .warns("scaled down", "Mirror");
    }

    @Test
    void congestionSplitsThePrices() {
        // Two thirds of what A sends to C take the direct line, so A sends 60 MW. B lies halfway.
        run(Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1
            lines id=BC from=B to=C reactance_pu=0.1
            lines id=AC from=A to=C reactance_pu=0.1 rating_mw=40
            generators id=Wind bus=A max_mw=100 cost_per_mwh=10
            generators id=Gas bus=C max_mw=200 cost_per_mwh=50
            loads id=L bus=C mw=100\
            """).study("regulation").add("""
                uncertain_bids generator=Wind
                regulation_offers id=U max_mw=200 capacity_price_per_mwh=12
                regulation_offers id=D direction=down max_mw=200 capacity_price_per_mwh=2\
                """))
                .hasOutput("Wind", 60)
                .hasFlows("AC", 40)
                .hasPrices("A", 20)
                .hasPrices("B", 35)
                .hasPrices("C", 50)
                .warns("flat", "Wind");
    }

    @Test
    void aPlainGridClearsAsEnergyAloneOverLinksAndOfferSteps() {
        Sketch.of("""
            links id=Link from=A to=B rating_mw=50
            generators id=Cheap bus=A max_mw=100 min_mw=10
            offer_steps up_to_mw=30 price_per_mwh=10
            offer_steps up_to_mw=100 price_per_mwh=15
            generators id=Dear bus=B max_mw=100 cost_per_mwh=40\
            """)
                .hourly("load", 20, 80)
                .add("loads id=L bus=B mw=load")
                .run("regulation")
                .hasPrices("A", 10, 15)
                .hasPrices("B", 10, 40)
                .hasFlows("Link", 20, 50)
                .hasMetric("total_cost", 200 + 300 + 300 + 1200)
                .warns("no regulation_offers");
    }

    @Test
    void withoutOffersOfRegulationTheRejectionOfUncertainOutputIsExplained() {
        Sketch.of("""
            generators id=Gas bus=N max_mw=200 cost_per_mwh=50
            generators id=Wind bus=N max_mw=100
            loads id=L bus=N mw=80\
            """)
                .study("regulation")
                .add("uncertain_bids generator=Wind firm_mw=30")
                .run("regulation")
                .hasOutput("Wind", 30)
                .hasMetric("total_cost", 50 * 50)
                .warns("Uncertain output is then rejected");
    }

    @Test
    void tooLittleRegulationIsNamedAsTheCause() {
        assertFails(
                NoSolutionException.class,
                () -> run(market(280), "base_reserve_mw=35"),
                "too little up regulation",
                "75 MW up",
                "On offer are 70 MW up");
        assertFails(NoSolutionException.class, () -> market(70).run("regulation"), "200 MW are the base reserve");
        assertFails(NoSolutionException.class, () -> run(market(300)), "300 MW is more than the 280 MW on offer");
    }

    @Test
    void badInputNamesItsCause() {
        assertFails(
                InputException.class,
                () -> run(market(70)
                        .series("c", 10, 1, 2)
                        .add("generators id=C bus=N max_mw=5\nuncertain_bids generator=C forecast_mw=c")),
                "unequal length",
                "'C' has 2 values",
                "'A' has 3 values");
        assertFails(
                InputException.class, () -> run(market(70).add("uncertain_bids generator=A")), "two uncertain bids");
        assertFails(InputException.class, () -> run(market(70), "signal_s=7"), "whole number of signals");
        assertFails(InputException.class, () -> run(market(70), "sweep_ratio=2"), "sweep_ratio");
        assertFails(InputException.class, () -> run(market(70), "plant=Gas"), "no uncertain bid");
    }

    @Test
    void dearRegulationFavoursFirmOutputInTheExample() {
        ModelData data = ModelFiles.read(TestFiles.project("examples/regulation-market/regulation-market.tieline"));
        String[] plain = {"sweep_load=", "sweep_regulation_price=", "sweep_ratio=", "sweep_declared="};

        Solved cheap = Solved.of(data, "cheap", RunOptions.defaults(), plain);
        Solved dear = Solved.of(data, "dear", RunOptions.defaults(), plain);

        // Firm offers alone can meet the load, so uncertain output runs only where it is cheaper with its regulation.
        dear.hasMetric("uncertain_mwh", 0);
        assertTrue(cheap.metric("uncertain_mwh") > 0);
        assertFails(
                InputException.class,
                () -> Solved.of(data, "regulation", RunOptions.defaults()),
                "belong to the study 'cheap'");
    }
}
