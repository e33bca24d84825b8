package org.tieline.marketpower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Strategies, rules and settings on markets small enough to work out by hand. */
class MarketPowerTest {
    private static final String KIND = "market-power";

    /** The price is 10 up to 100 MW, 30 up to 150 MW and 50 beyond. */
    private static final String STACK = """
        generators id=cheap bus=A max_mw=100 cost_per_mwh=10
        generators id=middle bus=A max_mw=50 cost_per_mwh=30
        generators id=dear bus=A max_mw=500 cost_per_mwh=50
        loads id=load bus=A mw=load
        """;

    private static final String STORE = "storage id=store bus=A power_mw=40 energy_mwh=40 owner=us\n";

    /** A wind plant behind a line of 100 MW, to a market whose price is 30. */
    private static final String POCKET = """
        generators id=wind bus=A max_mw=200 available_mw=wind owner=us
        generators id=gas bus=B max_mw=1000 cost_per_mwh=30
        lines id=line from=A to=B reactance_pu=0.1 rating_mw=100
        loads id=load bus=B mw=500
        """;

    private static Solved pocket(String... settings) {
        return new Sketch().hourly("wind", 150, 120, 0).add(POCKET + STORE).run(KIND, settings);
    }

    /**
     * Lavin (2021), appendix C. Its 100 and 1,000 are the store's revenue in the period whose price the generator sets.
     * It takes the other price to be 0, where the dual of the store's energy makes it 20, so the whole is 1,000 without
     * offers. The best offers keep the dispatch of 5 and 45 and lift the second price to 25.
     */
    @Test
    void twoPeriodsOfAppendixC() {
        Solved solved = new Sketch()
                .hourly("load", 10, 45)
                .hourly("cost", 20, 25)
                .hourly("offer", 0, 25)
                .add("""
                    generators id=G bus=A max_mw=1000 cost_per_mwh=cost
                    loads id=load bus=A mw=load
                    storage id=S bus=A power_mw=50 energy_mwh=50 initial_mwh=50
                    """)
                .study(KIND)
                .add("submitted_offers id=paper storage=S discharge_per_mwh=offer")
                .run(KIND, "end_empty=true");

        solved.has("hours", "competitive_storage_mw", 5, 45)
                .has("hours", "competitive_revenue", 100, 900)
                .hasMetric("competitive_production_cost", 100);
        solved.has("hours", "submitted_storage_mw", 10, 40)
                .has("hours", "submitted_revenue", 0, 1000)
                .hasTotal("outcomes", "submitted", "production_cost", 125);
        solved.hasMetric("strategic_profit", 5 * 20 + 45 * 25);
    }

    /** In competition the store sells 40 at 30. Selling 35 leaves the dearest unit to set 50. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void holdsBackToRaiseTheDischargePrice(String solver) {
        Solved solved = new Sketch()
                .hourly("load", 20, 185)
                .add(STACK + STORE)
                .runWith(solver, KIND)
                .hasMetric("competitive_profit", 40 * 20)
                .hasMetric("strategic_profit", 35 * 40)
                .hasMetric("strategic_profit_per_mwh", 40)
                .hasMetric("strategic_load_payment", 20 * 10 + 185 * 50)
                .hasMetric("strategic_production_cost", 55 * 10 + 100 * 10 + 50 * 30)
                .hasMetric("gap", 0)
                .hasPrices("A", 10, 50);

        assertEquals(List.of("none", "raising the discharge price"), solved.texts("hours", "strategy"));
        assertEquals(1400, solved.metric("recleared_profit"), 0.2);
    }

    @Test
    void halfHoursGiveTheSameMoney() {
        new Sketch()
                .series("load", 30, 20, 20, 185, 185)
                .add(STACK + STORE)
                .run(KIND)
                .hasMetric("competitive_profit", 800)
                .hasMetric("strategic_profit", 1400);
    }

    @Test
    void chargesLessToLowerTheChargePrice() {
        Solved solved = new Sketch()
                .hourly("load", 70, 300)
                .add(STACK + STORE)
                .run(KIND)
                .hasMetric("competitive_profit", 40 * 20)
                .hasMetric("strategic_profit", 30 * 40);

        assertEquals(List.of("lowering the charge price", "none"), solved.texts("hours", "strategy"));
    }

    /** Charging 40 at 50 loses 2,000 less what it sells for, and lifts the price of 500 MW from 30 to 50. */
    @Test
    void chargesAtALossToRaiseThePriceOfItsGenerator() {
        Solved solved = new Sketch()
                .hourly("load", 620, 90)
                .hourly("wind", 500, 0)
                .add(STACK + STORE + "generators id=wind bus=A available_mw=wind max_mw=500 owner=us")
                .run(KIND)
                .hasMetric("competitive_profit", 500 * 30)
                .hasTotal("assets", "wind", "strategic_profit", 500 * 50)
                .hasTotal("assets", "store", "strategic_profit", 30 * (10 - 50));

        assertEquals(List.of("cross-product", "none"), solved.texts("hours", "strategy"));
    }

    /**
     * The store cannot relieve the first hour. It takes 20 MW in the second, which frees the line, and 20 for nothing.
     */
    @Test
    void decongestsItsPocket() {
        Solved solved = pocket().hasMetric("competitive_profit", 40 * 30)
                .hasPrices("A", 0, 30, 30)
                .hasMetric("strategic_profit", 100 * 30 + 40 * 30);

        assertEquals(List.of("none", "decongestion", "none"), solved.texts("hours", "strategy"));
        assertEquals(4200, solved.metric("recleared_profit"), 1);
        pocket("ownership=storage").hasMetric("strategic_profit", 40 * 30);
    }

    /** A hybrid offers its wind at the market's price, and so is paid that for all that the line carries. */
    @Test
    void aHybridNeedsNoRoomInItsStore() {
        pocket("ownership=hybrid").hasMetric("strategic_profit", 240 * 30);
        pocket("ownership=hybrid", "connection_limit_mw=90").hasMetric("competitive_profit", 220 * 30);
    }

    /** A uniform offer is indifferent between the windy hours only at one price, and one of them is at 0. */
    @Test
    void aCapLeavesTheGainThatAUniformOfferRemoves() {
        pocket("compare_rules=true").has("rules", "strategic_profit", 4200, 4200, 1200);
        pocket("mitigation=uniform").hasMetric("gain", 0);
    }

    /** The cap is escaped by shifting all offers down, which a floor of 0 forbids. */
    @Test
    void aCapBindsOnceOffersCannotBeNegative() {
        Sketch market = new Sketch().hourly("load", 20, 185).add(STACK + STORE);

        market.run(KIND, "mitigation=cap").hasMetric("strategic_profit", 1400);
        market.run(KIND, "mitigation=cap", "offer_floor_per_mwh=0").hasMetric("strategic_profit", 35 * 30);
    }

    @Test
    void marksUpAGeneratorWithinTheLimit() {
        Sketch market =
                new Sketch().hourly("load", 120).add(STACK.replace("cost_per_mwh=30", "cost_per_mwh=30 owner=us"));

        assertEquals(
                List.of("mark-up"),
                market.run(KIND, "owner=us", "markup_limit=0.5")
                        .hasMetric("strategic_profit", 20 * 15)
                        .texts("hours", "strategy"));
        market.run(KIND, "owner=us", "markup_limit=1").hasMetric("strategic_profit", 20 * 20);
        market.run(KIND, "owner=us", "markup_limit=1", "mitigation=cap").hasMetric("strategic_profit", 0);
        market.run(KIND, "owner=us").hasMetric("gain", 0).warns("no offer to choose");
    }

    /** The rivals reach 650 MW, so the last 10 must come from the store at whatever it may ask. */
    @Test
    void aPivotalStoreAsksTheOfferCap() {
        new Sketch()
                .hourly("load", 20, 660)
                .add(STACK + STORE)
                .run(KIND, "allow_shortage=false", "offer_floor_per_mwh=0", "offer_cap_per_mwh=1000")
                .hasPrices("A", 10, 1010)
                .hasMetric("strategic_profit", 10 * 1000);
    }

    @Test
    void theDailyCycleLimitsTwoPeaks() {
        Sketch market = new Sketch().hourly("load", 20, 300, 20, 300).add(STACK + STORE);

        market.run(KIND).hasMetric("strategic_profit", 40 * 40);
        market.run(KIND, "cycles_per_day=2").hasMetric("strategic_profit", 80 * 40);
    }

    /** The rival's 10 MW come off the peak, so the store may sell only 25 at 50. */
    @Test
    void aRivalStoreTakesPartOfTheGain() {
        Solved solved = new Sketch()
                .hourly("load", 20, 185)
                .add(STACK + STORE + "storage id=rival bus=A power_mw=10 energy_mwh=10 owner=them")
                .run(KIND, "owner=us")
                .hasMetric("strategic_profit", 25 * 40);

        assertEquals(List.of("whole conditions"), solved.texts("windows", "method"));
    }

    /**
     * The cheap unit can rise by 30 from the first hour's load and charge. Charging 35 lets it cover the second hour,
     * and with less the dear unit sets 50 there, while the ramp makes the first price 10 - 40.
     */
    @Test
    void rampsLinkThePricesOfTwoHours() {
        Sketch market = new Sketch().hourly("load", 20, 120).add(STORE + """
            generators id=cheap bus=A max_mw=500 cost_per_mwh=10 ramp_up_mw_per_h=30
            generators id=dear bus=A max_mw=500 cost_per_mwh=50
            loads id=load bus=A mw=load
            """);

        market.run(KIND, "ramps=true")
                .hasMetric("competitive_profit", 0)
                .hasPrices("A", -30, 50)
                .hasMetric("strategic_profit", 35 * 80);
        market.run(KIND).hasMetric("strategic_profit", 0).warns("ramp rates");
    }

    /** Partly on, the peaker spreads 1,000 an hour over 100 MW, which makes its price 50. */
    @Test
    void relaxedCommitmentPricesNoLoadCosts() {
        new Sketch()
                .hourly("load", 20, 135)
                .add(STORE + """
                    generators id=cheap bus=A max_mw=100 cost_per_mwh=10
                    generators id=peaker bus=A max_mw=100 min_mw=50 cost_per_mwh=40 no_load_cost_per_h=1000
                    loads id=load bus=A mw=load
                    """)
                .run(KIND, "relaxed_commitment=true")
                .hasMetric("competitive_profit", 0)
                .hasMetric("strategic_profit", 35 * 40);
    }

    /**
     * The second hour has 5 MW more wind than forecast. The day-ahead charge of 20 MW then leaves the line full, where
     * a bid of about 30 takes the 25 that free it.
     */
    @Test
    void realTimeKeepsTheGainOfOffersAndNotOfQuantities() {
        Solved solved = new Sketch()
                .hourly("wind", 150, 120, 0)
                .hourly("wind_rt", 150, 125, 0)
                .add(POCKET + STORE)
                .run(KIND, "real_time=true")
                .hasMetric("real_time_competitive_profit", 1200)
                .hasMetric("real_time_quantities_profit", 1200)
                .hasMetric("real_time_foresight_profit", 4200);

        assertEquals(4200, solved.metric("real_time_offers_profit"), 1);
    }

    @Test
    void sweepsAndTheScreenSolveEachVariant() {
        Solved solved = pocket("sweep_power_mw=10 80", "sweep_duration_h=0.25", "sweep_transmission=10", "screen=true")
                .has("sweep_power_mw", "strategic_profit", 10 * 30, 270 * 30)
                .has("sweep_duration_h", "strategic_profit", 10 * 30)
                .has("sweep_transmission", "competitive_profit", 270 * 30)
                .has("sweep_transmission", "gain", 0)
                .has("screen", "gain", 3000, 0)
                .has("screen", "congested_h", 2, 0);

        assertEquals(List.of("A", "B"), solved.texts("screen", "bus"));
    }

    @Test
    void noTimeLeavesTheCompetitiveOutcomeAtLeast() {
        Solved solved = pocket("time_limit_s=1e-9");

        solved.hasMetric("strategic_profit", 1200).warns("short of the gap");
        assertEquals("time_limit", solved.result().status().word());
        assertEquals(Double.NaN, solved.metric("gap"));
    }

    @Test
    void badQuestionsNameTheRemedy() {
        Solved.assertFails(InputException.class, () -> pocket("owner=uss"), "Did you mean 'us'");
        Solved.assertFails(InputException.class, () -> pocket("sweep_power_mw=1,5"), "sweep_power_mw", "'1,5'");
        Solved.assertFails(InputException.class, () -> pocket("real_time=true"), "no actual series");
        Sketch market = new Sketch().hourly("load", 20, 900).add(STACK + STORE);
        Solved.assertFails(InputException.class, () -> market.run(KIND, "ownership=hybrid"), "no hybrid");
        Solved.assertFails(NoSolutionException.class, () -> market.run(KIND, "allow_shortage=false"), "load 'load'");
    }

    /** Each window holds one charge and one discharge of the first test, and half a day's cycles. */
    @Test
    void windowsAreSolvedApartOnAnyNumberOfThreads() {
        ModelData data = new Sketch()
                .series("load", 360, 20, 185, 20, 185)
                .add(STACK + STORE.replace("energy_mwh=40", "energy_mwh=240"))
                .data();

        for (int threads : new int[] {1, 2}) {
            Solved.of(
                            data,
                            KIND,
                            new RunOptions(threads, 1, "highs", Progress.NONE),
                            "window_hours=12",
                            "cycles_per_day=2")
                    .has("windows", "strategic_profit", 6 * 1400, 6 * 1400);
        }
    }

    /** Gas gives 500 MWh less the wind's 100 at 30, and a tax of 20 on its 0.5 t makes the price 40. */
    @Test
    void aCarbonTaxIsInThePriceAndNotInTheProductionCost() {
        Sketch market = new Sketch().hourly("wind", 100).add(POCKET.replace("=30", "=30 co2_t_per_mwh=0.5") + STORE);

        market.run(KIND, "carbon_price_per_t=20").hasPrices("B", 40).hasMetric("competitive_production_cost", 400 * 30);
    }

    @Test
    void mergedBusesAreSaidToMergeHybrids() {
        pocket("ownership=hybrid", "network=copper-plate").warns("merges buses");
    }
}
