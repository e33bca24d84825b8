package org.tieline.clearing.features.reserves;

import org.junit.jupiter.api.Test;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Reserves, each rule in a case solved by hand. */
class ReservesTest {
    private static final String FLEET = """
        generators id=Cheap bus=A max_mw=100 cost_per_mwh=10
        generators id=Dear bus=A max_mw=100 cost_per_mwh=30 ramp_up_mw_per_h=120
        loads id=L bus=A mw=120
        """;

    @Test
    void reserveIsPricedAtTheOpportunityCostOfEnergy() {
        // Dear can ramp 20 MW in ten minutes. Cheap holds the other 15, and forgoes 20 on each.
        Sketch.of(FLEET + "products id=spin response_minutes=10\nrequirements id=R product=spin mw=35")
                .dispatch()
                .hasOutput("Cheap", 85)
                .hasPrices("A", 30)
                .has("reserve_prices", "R", 20)
                .has("reserve_awards", "spin: Cheap", 15)
                .hasMetric("reserve_payment", 700)
                .hasTotal("load_totals", "L", "bill", 3600 + 700)
                .hasTotal("generator_totals", "Cheap", "profit", 2000);
    }

    @Test
    void downwardReserveHoldsAUnitAboveItsMinimum() {
        Sketch.of(FLEET + """
            products id=down direction=down
            offers provider=Dear price_per_mwh=3
            requirements id=R product=down mw=50
            """)
                .dispatch()
                .hasOutput("Dear", 50)
                .hasPrices("A", 10)
                .has("reserve_prices", "R", 23)
                .hasMetric("reserve_cost", 150);
    }

    @Test
    void aMinimumAddsSharesOfLoadAndOfTheLargestUnit() {
        Sketch.of(FLEET + "products id=P\nrequirements id=R product=P mw=5 load_share=0.1 largest_unit_share=0.5")
                .dispatch()
                .has("reserves", "R", 5 + 12 + 50);
    }

    @Test
    void aDemandCurveSetsThePriceAndEnergyCarriesIt() {
        // 80 MW are spare, which ends within the second step.
        Sketch.of(FLEET + """
            products id=P
            requirements id=R product=P mw=40
            steps mw=30 price_per_mwh=300
            steps mw=30 price_per_mwh=70
            """)
                .dispatch()
                .has("reserves", "R", 80)
                .has("reserve_prices", "R", 70)
                .hasPrices("A", 100)
                .hasMetric("reserve_value", 9000 + 700);
    }

    /** A better product must never earn less than one that it can replace. */
    @Test
    void aBetterProductEarnsThePricesOfThoseThatItReplaces() {
        // Spinning is at the margin for 12; thirty-minute reserve for 5.
        Sketch.of(FLEET + """
            products id=thirty
            offers provider=Dear price_per_mwh=5
            products id=spin replaces=thirty
            offers provider=Dear price_per_mwh=12
            products id=regulation replaces=spin
            offers provider=Dear price_per_mwh=1 max_mw=8
            requirements id=Reg product=regulation mw=5
            requirements id=Spin product=spin mw=20
            requirements id=Thirty product=thirty mw=50
            """)
                .dispatch()
                .has("reserve_awards", "regulation: Dear", 8)
                .has("reserve_awards", "spin: Dear", 12)
                .has("reserve_awards", "thirty: Dear", 30)
                .has("reserve_prices", "Reg", 12)
                .has("reserve_prices", "Spin", 12)
                .has("reserve_prices", "Thirty", 5)
                .hasMetric("reserve_payment", 240 + 150);
    }

    private static final String TWO_ZONES = """
        buses id=A zone=West
        buses id=B zone=East
        lines id=AB from=A to=B reactance_pu=0.1 rating_mw=100
        generators id=Far bus=A max_mw=500 cost_per_mwh=10
        generators id=Near bus=B max_mw=50 cost_per_mwh=30
        loads id=L bus=B mw=90
        products id=spin
        requirements id=System product=spin mw=100
        """;

    /** A zonal shortfall must not force one in the system. */
    @Test
    void aZoneFallsShortAlone() {
        Sketch.of(TWO_ZONES + "requirements id=Local product=spin zones=East mw=70 shortage_price_per_mwh=850")
                .dispatch()
                .has("reserve_shortfall", "Local", 20)
                .has("reserve_shortfall", "System", 0)
                .has("reserve_prices", "Local", 850)
                .has("reserve_prices", "System", 0)
                .warns("20 MWh", "'Local'");
    }

    @Test
    void unusedImportCapacityCountsForASubZone() {
        // 50 MW at Near and 10 on the line. More demand in the East now costs a MW of reserve too.
        Sketch.of(TWO_ZONES
                        + "requirements id=Local product=spin zones=East mw=70 shortage_price_per_mwh=850"
                        + " count_imports=true")
                .dispatch()
                .has("reserve_shortfall", "Local", 10)
                .hasPrices("A", 10)
                .hasPrices("B", 860);
    }

    @Test
    void onlyAUnitThatStartsInTimeGivesReserveWhileOff() {
        Solved solved = Sketch.of("""
            generators id=Base bus=A max_mw=100 cost_per_mwh=10
            generators id=Quick bus=A min_mw=10 max_mw=50 cost_per_mwh=80 no_load_cost_per_h=9000 \
            start_time_h=0.1 ramp_up_mw_per_h=150
            generators id=Slow bus=A min_mw=10 max_mw=50 cost_per_mwh=80 no_load_cost_per_h=9000 start_time_h=1
            loads id=L bus=A mw=95
            products id=nonspin response_minutes=10 offline=true
            requirements id=R product=nonspin mw=40 shortage_price_per_mwh=50
            """).run("commitment");

        // Its minimum after six minutes, and four minutes of ramp.
        solved.has("commitment", "Quick", 0)
                .has("reserve_awards", "nonspin: Quick", 20)
                .has("reserve_awards", "nonspin: Slow", 0)
                .has("reserve_shortfall", "R", 15);
    }

    @Test
    void storageHoldsNoMoreThanItsEnergyBacks() {
        Sketch.of(FLEET + """
            storage id=S bus=A power_mw=30 energy_mwh=40 initial_mwh=10 discharge_efficiency=0.8
            products id=P sustain_minutes=30
            offers provider=S
            requirements id=R product=P mw=25
            """)
                .dispatch()
                .has("reserve_awards", "P: storage S", 16)
                .hasTotal("storage_totals", "S", "reserve_revenue", 16_000);
    }

    /** Uplift that ignored reserve income would pay a unit twice. */
    @Test
    void makeWholeNetsReserveRevenue() {
        // It runs at its minimum for the reserve, costs 400 + 300, and earns 100 for energy and 40 × 6 for reserve.
        Sketch.of("""
            generators id=Base bus=A max_mw=200 cost_per_mwh=10
            generators id=G bus=A min_mw=10 max_mw=50 cost_per_mwh=40 no_load_cost_per_h=300
            loads id=L bus=A mw=100
            products id=spin
            offers provider=G
            offers provider=Base price_per_mwh=6 max_mw=20
            requirements id=R product=spin mw=50
            """)
                .run("commitment")
                .has("reserve_prices", "R", 6)
                .hasTotal("generator_totals", "G", "make_whole", 700 - 100 - 240)
                .assumes("reserves are held");
    }
}
