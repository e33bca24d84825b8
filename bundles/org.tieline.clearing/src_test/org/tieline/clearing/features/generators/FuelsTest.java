package org.tieline.clearing.features.generators;

import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Fuels, heat rates and carbon prices, solved by hand. */
class FuelsTest {
    private static Sketch with(String generators, double... loadMw) {
        return new Sketch()
                .hourly("load", loadMw)
                .hourly("gas", 2, 6)
                .hourly("carbon", 0, 40)
                .add("""
                    fuels id=gas unit=MMBtu price=gas co2_t=0.05
                    generators id=Coal bus=A max_mw=100 cost_per_mwh=30 co2_t_per_mwh=1
                    loads id=L bus=A mw=load
                    """ + generators);
    }

    @Test
    void aPriceSeriesChangesTheMeritOrder() {
        with("generators id=CC bus=A max_mw=100 fuel=gas heat_rate=7 cost_per_mwh=1", 80, 80)
                .dispatch()
                .hasOutput("CC", 80, 0)
                .hasPrices("A", 15, 30)
                .hasMetric("total_cost", 80 * 15 + 80 * 30)
                .hasMetric("co2_t", 80 * 7 * 0.05 + 80);
    }

    @Test
    void stepsAndSquaresOfFuelFollowItsPriceAndItsCarbon() {
        // At 50 MW it burns 20 + 40 × 5 + 10 × 6 + 0.01 × 2500 = 305, and 7 more per MWh. At 6 + 2 for carbon that is
        // 56.
        with("""
            generators id=CC bus=A max_mw=100 fuel=gas fuel_per_mw2h=0.01 no_load_fuel_per_h=20 must_run=true
            offer_steps up_to_mw=40 heat_rate=5
            offer_steps up_to_mw=100 heat_rate=6
            """, 50, 50)
                .dispatch("carbon_price_per_t=carbon")
                .hasOutput("CC", 50, 50)
                .hasPrices("A", 14, 56)
                .hasMetric("production_cost", 305 * (2 + 6))
                .hasMetric("carbon_cost", 305 * 0.05 * 40);
    }

    @Test
    void aStartBurnsFuelAtThePriceOfItsHour() {
        with("""
            generators id=CT bus=A min_mw=10 max_mw=50 fuel=gas heat_rate=20 start_cost=5 start_fuel=10 \
                initial_status_h=-3
            start_steps after_off_h=4 cost=5 fuel=12
            """, 50, 120)
                .run("commitment", "carbon_price_per_t=10")
                .hasOutput("CT", 0, 20)
                .hasMetric("start_cost", 5 + 12 * 6)
                .hasMetric("co2_t", 150 + 0.05 * (400 + 12))
                .hasMetric("carbon_cost", 10 * (150 + 0.05 * 412));
    }

    @Test
    void aZoneMayHaveItsOwnCarbonPrice() {
        Sketch.of("""
            buses id=A zone=Free
            buses id=B zone=Taxed
            lines id=AB from=A to=B reactance_pu=0.1 rating_mw=30
            generators id=GA bus=A max_mw=100 cost_per_mwh=30 co2_t_per_mwh=1
            generators id=GB bus=B max_mw=100 cost_per_mwh=20 co2_t_per_mwh=1
            loads id=L bus=B mw=50
            carbon_prices zone=Taxed price_per_t=25
            """)
                .dispatch("carbon_price_per_t=5")
                .hasPrices("A", 35)
                .hasPrices("B", 45)
                .hasMetric("carbon_cost", 30 * 5 + 20 * 25);
    }

    @Test
    void aShareOfCapacityIsAvailable() {
        with("", 80, 80)
                .hourly("share", 0.1, 0.5)
                .add("generators id=Wind bus=A max_mw=200 available_share=share")
                .dispatch()
                .hasOutput("Wind", 20, 80);
    }

    @Test
    void aHeatRateNeedsItsFuel() {
        Solved.assertFails(
                InputException.class,
                () -> with("generators id=CC bus=A max_mw=9 fuel=gass heat_rate=7", 1, 1)
                        .dispatch(),
                "'CC'",
                "no fuel 'gass'",
                "'gas'");
    }
}
