package org.tieline.swing.market;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.study.NoSolutionException;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Swing markets small enough to work out by hand. A price of 60 per MWh is 1 per MW and minute. */
class SwingMarketTest {
    private static final String BASE = """
        swing_sellers id=G resource=G
        swing_portfolios id=base market=day-ahead availability_price=100
        swing_contracts id=base max_mw=120 price_per_mwh=60
        """;
    private static final String OPTION = """
        swing_sellers id=H resource=H
        swing_portfolios id=option market=day-ahead availability_price=30
        swing_contracts id=option option=true min_mw=10 max_mw=50 price_per_mwh=120 exercise_fee=7\
        """;

    private static Sketch market(double... loadMw) {
        return new Sketch().series("load", 1, loadMw).add("""
            generators id=G bus=A max_mw=200 cost_per_mwh=60
            generators id=H bus=A max_mw=200 cost_per_mwh=120
            loads id=L bus=A mw_series=load
            """).study("swing");
    }

    private static Sketch offer(String terms, double... loadMw) {
        return market(loadMw)
                .add("swing_sellers id=G resource=G\nswing_portfolios id=P\nswing_contracts id=C " + terms);
    }

    private static Sketch forecast(Sketch sketch, String market, double... mw) {
        return sketch.series("forecast", 1, mw).add("swing_forecasts series=load " + market + "=forecast");
    }

    @Test
    void blockEnergyAndADownContractFollowTheLoad() {
        offer("min_mw=100 max_mw=100 price_per_mwh=60", 90, 80, 90)
                .add("swing_contracts id=D direction=down max_mw=30 performance=mileage mileage_per_mw=2")
                .run("swing")
                .hasOutput("C", 100, 100, 100)
                .hasOutput("D", -10, -20, -10)
                .has("reserve_range", "range_low_mw", 70, 70, 70)
                .hasMetric("total_cost", 300 + 2 * 20);
    }

    @Test
    void mileageCountsTheWayFromNothingAndBack() {
        offer("begin_minute=1 end_minute=3 min_mw=5 max_mw=50 performance=mileage mileage_per_mw=1", 0, 20, 30, 0)
                .run("swing")
                .hasMetric("total_cost", 20 + 10 + 30);
    }

    @Test
    void aContractTakesOverTheLevelOfTheOneBefore() {
        offer(
                        "end_minute=2 min_mw=5 max_mw=150 ramp_up_mw_per_min=10 ramp_down_mw_per_min=10"
                                + " performance=mileage mileage_per_mw=1",
                        100,
                        100,
                        110,
                        110)
                .add("swing_contracts id=D begin_minute=2 min_mw=5 max_mw=150 ramp_up_mw_per_min=20"
                        + " ramp_down_mw_per_min=30 performance=mileage mileage_per_mw=3")
                .run("swing")
                .has("reserve_range", "range_high_mw", 110, 110, 120, 130)
                .has("reserve_range", "range_low_mw", 90, 90, 70, 80)
                .hasMetric("total_cost", 30);
    }

    @Test
    void theOperatorChoosesWhenAContractBeginsAndEnds() {
        offer("max_mw=100 price_per_mwh=60", 50, 120, 120, 50, 50)
                .add("swing_contracts id=D latest_begin_minute=3 earliest_end_minute=2 min_mw=40 max_mw=40"
                        + " price_per_mwh=600")
                .run("swing")
                .hasOutput("D", 0, 40, 40, 0, 0);
    }

    @Test
    void anIndexedPriceClearsOnItsForecastAndIsPaidAsItTurnsOut() {
        market(60, 60)
                .series("gas", 1, 4, 6)
                .series("expected", 1, 3, 3)
                .add("""
                    swing_forecasts series=gas real_time=expected
                    swing_sellers id=G resource=G
                    swing_portfolios id=P
                    swing_contracts id=C max_mw=99 performance=indexed price_index_series=gas index_factor=10 \
                    price_per_mwh=2
                    """)
                .run("swing")
                .hasMetric("expected_cost", 32 + 32)
                .hasMetric("total_cost", 42 + 62);
    }

    @Test
    void aSellerThatFallsShortIsPaidLessAndPenalised() {
        market(100, 100, 100)
                .series("share", 1, 1, 1, 0.7)
                .add("""
                    swing_sellers id=G resource=G delivered_share_series=share
                    swing_portfolios id=P availability_price=9
                    swing_contracts id=C max_mw=150 price_per_mwh=60 penalty_per_mwh=120
                    """)
                .run("swing")
                .hasMetric("penalties", 60)
                .hasMetric("load_payment", 9 + 270 - 60)
                .hasMetric("unserved_mwh", 0.5)
                .warns("30 MW in minute 3");
    }

    @Test
    void aCorridorThatCannotBeMetIsNarrowedAndTheGapNamed() {
        Sketch sketch = offer("max_mw=102", 90, 100, 100, 90);
        Solved solved = sketch.run("swing")
                .hasMetric("corridor_up_met", 0.02)
                .hasMetric("corridor_down_met", 0.05)
                .has("reserve_range", "missing_up_mw", 0, 3, 3, 0)
                .warns("3 MW in minutes 2 to 3", "5% down and 2% up");
        assertEquals("reserve_short", solved.result().status().word());
        assertEquals(
                "optimal",
                sketch.run("swing", "corridor_up=0.02").result().status().word());
        Solved.assertFails(
                NoSolutionException.class,
                () -> sketch.run("swing", "allow_shortage=false"),
                "3 MW in minutes 2 to 3",
                "2% up");
    }

    @Test
    void aLoadThatCannotBeBalancedIsNamed() {
        Solved.assertFails(
                NoSolutionException.class,
                () -> offer("min_mw=50 max_mw=100", 80, 125, 45).run("swing"),
                "Missing: 25 MW in minute 2",
                "Too much: 5 MW in minute 3");
    }

    @Test
    void eachBusAloneCanStrainALineThatAllTogetherDoNot() {
        Sketch triangle = Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1
            lines id=AC from=A to=C reactance_pu=0.1
            lines id=BC from=B to=C reactance_pu=0.1 rating_mw=1
            generators id=G bus=A max_mw=300
            loads id=B bus=B mw=100
            loads id=C bus=C mw=100
            """);
        triangle.run("swing", "intervals=2").hasMetric("corridor_up_met", 0.05);
        // A third of one bus's change crosses BC.
        triangle.run("swing", "intervals=2", "local_reserve=each-bus").hasMetric("corridor_up_met", 0.03);
    }

    @Test
    void aControllableLinkAndNegativeNetLoadAreBalanced() {
        Sketch.of("""
            links id=AB from=A to=B rating_mw=30
            generators id=wind bus=A max_mw=100 renewable=true
            generators id=G bus=B max_mw=100
            loads id=L bus=B mw=60
            """)
                .study("swing")
                .add("""
                    swing_sellers id=wind resource=wind
                    swing_portfolios id=cut
                    swing_contracts id=cut direction=down max_mw=100 price_per_mwh=6
                    swing_sellers id=G resource=G
                    swing_portfolios id=G
                    swing_contracts id=G max_mw=100 price_per_mwh=60
                    """)
                .run("swing", "intervals=1")
                .hasFlows("AB", 30)
                .hasOutput("cut", -70)
                .hasMetric("total_cost", 7 + 30)
                .has("reserve_range", "corridor_high_mw", -38);
    }

    @Test
    void theRealTimeMarketBuysOnlyWhatTheInventoryLacks() {
        Function<Double, Sketch> linked =
                peakMw -> forecast(market(100, peakMw), "day_ahead", 100, 100).add(BASE + """
                    swing_sellers id=H resource=H
                    swing_portfolios id=more availability_price=5
                    swing_contracts id=more max_mw=30 price_per_mwh=30
                    """);
        linked.apply(104.0)
                .run("swing")
                .has("portfolio_awards", "cleared", 1, 0)
                .has("market_link", "uncovered_up_mw", 0, 0)
                .hasMetric("real_time_objective", 204);
        linked.apply(104.0).run("swing", "buy_to_save=true").hasMetric("real_time_objective", 5 + 30 + 144);
        // 120 MW and 5% is 16 MW past the 110 of the day before; 80 MW less 5% is 14 MW below its 90.
        linked.apply(120.0)
                .run("swing")
                .has("market_link", "uncovered_up_mw", 0, 16)
                .hasMetric("real_time_objective", 5 + 30 + 160)
                .hasMetric("total_cost", 295);
        linked.apply(80.0).run("swing").has("market_link", "uncovered_down_mw", 0, -14);
    }

    @Test
    void capacityThatIsSoldDayAheadIsNotSoldAgain() {
        market(100, 100)
                .add(BASE + "swing_portfolios id=again\nswing_contracts id=again max_mw=100")
                .run("swing", "buy_to_save=true")
                .has("portfolio_awards", "cleared", 1, 0)
                .warns("could not consider", "again");
    }

    @Test
    void aDemandBlockClearsIfItIsWorthItsCost() {
        market(100, 100)
                .add(BASE
                        + "swing_bids id=high load=L mw=6 price_per_mwh=90\nswing_bids id=low load=L mw=3"
                        + " price_per_mwh=50\nswing_bids id=own load=L mw=95")
                .run("swing")
                .has("bid_awards", "cleared", 1, 0, 1)
                .hasMetric("bid_payment", 18)
                .hasMetric("load_payment", 100 + 212)
                .has("market_link", "regulation_mw", 5, 5);
    }

    @Test
    void contingencyReserveIsAnOptionThatLapsesUnlessNeeded() {
        market(100, 100)
                .add(BASE + OPTION)
                .run("swing", "contingency_mw=50")
                .hasMetric("total_cost", 100 + 30 + 200)
                .has("day_ahead_range", "contingency_mw", 50, 50);
        market(100, 100)
                .add(BASE + OPTION)
                .run("swing", "contingency_mw=70")
                .warns("contingency reserve: 20 MW in minutes 1 to 2");
        forecast(market(100, 130), "day_ahead", 100, 100)
                .add(BASE + OPTION)
                .run("swing", "contingency_mw=50")
                .hasOutput("option", 10, 10)
                .hasTotal("contract_totals", "option", "exercise_minute", -5)
                .hasMetric("total_cost", 130 + 7 + 40 + 210);
    }

    @Test
    void anOptionThatExpiresBeforeTheRealTimeMarketIsNoReserve() {
        market(100, 100)
                .add(BASE + OPTION + " exercise_until_minute=-60")
                .run("swing", "contingency_mw=50")
                .warns("contingency reserve: 50 MW");
    }

    @Test
    void operationExercisesAnOptionWhenTheLoadSurprises() {
        forecast(market(100, 110, 150, 150), "real_time", 100, 100, 100, 100)
                .add(BASE + OPTION + " latest_begin_minute=3")
                .run("swing", "contingency_mw=50")
                .has("delivered", "option", 0, 0, 30, 30)
                .has("delivered", "base", 100, 110, 120, 120)
                .hasTotal("contract_totals", "option", "exercise_minute", 2)
                .hasMetric("unserved_mwh", 0);
    }

    @Test
    void operationKeepsToTheRampsAndReportsWhatItCannotFollow() {
        forecast(offer("max_mw=200 ramp_up_mw_per_min=10", 100, 125, 125, 125), "real_time", 100, 100, 100, 100)
                .run("swing")
                .has("delivered", "C", 100, 110, 120, 125)
                .has("operation", "unserved_mw", 0, 15, 5, 0);
    }

    @Test
    void nothingGoesUnservedWhereNothingIsTaken() {
        // A third of what A sends to C crosses AB, so with H's 1 MW against it 31 + 1 MW arrive.
        forecast(new Sketch().series("load", 1, 20, 60).add("""
            generators id=G bus=A max_mw=200
            loads id=idle bus=B mw=0
            loads id=L bus=C mw_series=load
            lines id=AB from=A to=B reactance_pu=0.1 rating_mw=10
            lines id=BC from=B to=C reactance_pu=0.1
            lines id=AC from=A to=C reactance_pu=0.1
            generators id=H bus=B max_mw=1
            """).study("swing"), "real_time", 20, 20)
                .run("swing")
                .has("operation", "unserved_mw", 0, 28);
    }

    @Test
    void costsGoToLoadsByShareOrByForecastError() {
        Sketch sketch = market(50, 70).add("loads id=M bus=A mw=20\n" + BASE + "swing_bids id=M load=M mw=10");
        // Availability is 100 and performance 160. L takes 3/4 of the energy; both miss their blocks by 10 MW.
        sketch.run("swing").has("load_charges", "bill", 195, 65).hasMetric("operator_balance", 0);
        sketch.run("swing", "allocation=forecast-error").has("load_charges", "bill", 50 + 120, 50 + 40);
    }

    @Test
    void aPlainGridClearsAtCostBesideAUniformPrice() {
        // G gives 200 MW and H 50. The conventional market pays all 250 MW the price of H.
        market(250, 250)
                .run("swing")
                .hasMetric("total_cost", 2 * (200 + 100))
                .hasMetric("conventional_seller_payment", 2 * 500)
                .has("comparison", "running_cost", 600, 600)
                .warns("no sellers");
    }

    @Test
    void aBlankStudyDoesNotDropTheSellersOfAnother() {
        ModelData data = offer("max_mw=50", 40, 40).data();
        data.model().getStudies().get(0).setId("mine");
        Solved.assertFails(
                InputException.class,
                () -> Solved.of(data, "swing", RunOptions.defaults()),
                "belong to the study 'mine'");
    }

    @Test
    void anEnergyBudgetStartsAgainInEachOfItsPeriods() {
        // 5 MWh in three minutes is 100 MW, so X serves all 80 MW at half the price of G.
        String hydro = "generators id=X bus=A max_mw=200 cost_per_mwh=30 energy_budget_mwh=5 budget_period_h=0.05\n";
        market(80, 80, 80, 80, 80, 80).add(hydro).run("swing", "compare=false").hasMetric("total_cost", 6 * 40);
        market(80, 80, 80, 80, 80, 80)
                .add(hydro + "swing_sellers id=X resource=X\nswing_portfolios id=P\nswing_contracts id=C max_mw=100")
                .run("swing", "compare=false")
                .hasOutput("C", 80, 80, 80, 80, 80, 80);
    }

    @Test
    void whatChangesNothingIsNamed() {
        market(100, 100)
                .series("forecast", 1, 90, 90)
                .add("swing_forecasts series=forecast real_time=load\ngenerators id=X bus=A max_mw=9 initial_mw=5")
                .run("swing", "day_ahead_corridor_up=0.2", "compare=false")
                .warns("Neither the grid nor a contract reads 'forecast'")
                .warns("No day-ahead market", "day_ahead_corridor_up")
                .warns("initial_mw");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        min_mw=60 max_mw=50 | min_mw is above max_mw
        max_mw=201 | capacity of 200 MW
        max_mw=50 begin_minute=2 end_minute=2 | end_minute after its latest begin
        max_mw=50 begin_minute=2 latest_begin_minute=1 | latest_begin_minute is before
        max_mw=50 earliest_end_minute=3 end_minute=2 | earliest_end_minute is outside
        max_mw=50 begin_minute=9 | past the 3 minutes
        max_mw=50 exercise_until_minute=0 | It is firm
        max_mw=50 option=true exercise_until_minute=1 | after its latest begin
        max_mw=50 option=true exercise_until_minute=-9 | expires before
        max_mw=50 option=true exercise_from_minute=1 | exercise_from_minute is after
        max_mw=50 initial_mw=60 | initial_mw needs
        max_mw=50 performance=indexed | price_index
        max_mw=50 mileage_per_mw=1 | would not be paid
        max_mw=50 direction=down | 50 MW down
        max_mw=50 resource=L | can give 40 MW
        """)
    void contradictoryTermsAreRejected(String terms, String message) {
        Solved.assertFails(InputException.class, () -> offer(terms, 40, 40, 40).run("swing"), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        generators id=X bus=A max_mw=90 renewable=true | in net load already
        generators id=X bus=A max_mw=70 | 80 MW up
        generators id=X bus=A max_mw=90 min_mw=10 | cannot run below 10 MW
        generators id=X bus=A max_mw=90 ramp_up_mw_per_h=900 | can ramp 15 MW/min
        generators id=X bus=A max_mw=90 energy_budget_mwh=1 | budget of 1 MWh
        storage id=X bus=A power_mw=90 energy_mwh=9 initial_mwh=2 | would be empty
        """)
    void aPortfolioMustFitItsSeller(String resource, String message) {
        Sketch sketch = market(40, 40, 40).add(resource + """

            swing_sellers id=X resource=X
            swing_portfolios id=P
            swing_contracts id=C max_mw=40 ramp_up_mw_per_min=10
            swing_contracts id=D max_mw=40 ramp_up_mw_per_min=10 begin_minute=1
            """);
        Solved.assertFails(InputException.class, () -> sketch.run("swing"), "In minute", message);
    }
}
