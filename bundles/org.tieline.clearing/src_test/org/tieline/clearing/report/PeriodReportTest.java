package org.tieline.clearing.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Coal at 20 in the West can send 100 MW to the East, where gas costs 50. All values are calculated by hand. */
class PeriodReportTest {
    private static final String APC = "adjusted_production_cost";
    private static final String GRID = """
        fuels id=coal unit=GJ price=2 co2_t=0.1
        fuels id=gas unit=MMBtu price=5 co2_t=0.05
        buses id=W zone=West
        buses id=E zone=East
        lines id=Tie from=W to=E reactance_pu=0.1 rating_mw=100
        hubs id=Middle buses=W,E
        generators id=Coal bus=W max_mw=200 fuel=coal heat_rate=10
        generators id=Gas bus=E max_mw=100 fuel=gas heat_rate=10
        loads id=Town bus=W mw=50
        """;
    private static final String[] SECOND_HOUR_PEAKS = {"peak_from_hour=1", "peak_to_hour=2"};

    /** It begins on a Tuesday at midnight. The tie binds in the second hour. */
    private static Sketch twoHours() {
        return new Sketch().hourly("load", 60, 150).add(GRID + "loads id=City bus=E mw=load");
    }

    private static void assertRow(
            Solved run, String table, String month, String period, int element, String column, double expected) {
        int row = 0;
        while (!run.texts(table, "month").get(row).equals(month)
                || !run.texts(table, "period").get(row).equals(period)) {
            row++;
        }
        assertEquals(expected, run.column(table, column)[row + element], Solved.EXACT);
    }

    @Test
    void zonesAndHubsHavePrices() {
        Solved run = twoHours()
                .dispatch(SECOND_HOUR_PEAKS)
                .has("zone_prices", "East", 20, 50)
                .has("hub_prices", "Middle", 20, 35)
                .hasTotal("price_summary", "East", "price_per_mwh", 35)
                .hasTotal("price_summary", "East", "load_weighted_per_mwh", (60 * 20 + 150 * 50) / 210.0)
                .hasTotal("peak_prices", "system", "on_peak_per_mwh", (50 * 20 + 150 * 50) / 200.0)
                .hasTotal("peak_prices", "Middle", "off_peak_per_mwh", 20);
        assertEquals(List.of(), run.ignored());
    }

    @Test
    void tradeIsPricedOnEachSide() {
        Solved run = twoHours()
                .dispatch(SECOND_HOUR_PEAKS)
                .has("interchange", "East to West", -60, -100)
                .has("interchange_totals", "net_mwh", -160)
                .hasTotal(APC, "East", APC, 50 * 50 + 60 * 20 + 100 * 50)
                .hasTotal(APC, "West", APC, 260 * 20 - 160 * 20)
                .hasTotal("congestion", "Tie", "binding_h", 1)
                .hasTotal("congestion", "Tie", "rent", 100 * 30);
        assertRow(run, APC + "_by_period", "all", "on-peak", 0, APC, 150 * 50);
        assertRow(run, "congestion_by_period", "all", "off-peak", 0, "rent", 0);
    }

    @Test
    void unitsReportHowTheyRan() {
        twoHours()
                .add("generators id=Peaker bus=E max_mw=40 min_mw=10 fuel=gas heat_rate=6 no_load_fuel_per_h=10"
                        + " start_fuel=8 initial_status_h=-5")
                .run("commitment")
                .hasOutput("Peaker", 0, 40)
                .hasTotal("unit_performance", "Coal", "capacity_factor_percent", 100 * 260 / 400.0)
                .hasTotal("unit_performance", "Peaker", "on_h", 1)
                .hasTotal("unit_performance", "Peaker", "starts", 1)
                .hasTotal("unit_performance", "Peaker", "capture_price_per_mwh", 50)
                .hasTotal("unit_performance", "Peaker", "fuel_burn", 240 + 10 + 8)
                .hasTotal("fuel_burn", "gas", "fuel_cost", 5 * (258 + 100))
                .hasTotal("fuel_burn", "coal", "heat_rate", 10);
    }

    @Test
    void mergedNetworksKeepTheirZones() {
        twoHours().dispatch("network=zonal").hasTotal(APC, "East", APC, 8700).has("hub_prices", "Middle", 20, 35);
        new Sketch()
                .hourly("load", 60, 140)
                .add(GRID + "loads id=City bus=E mw=load")
                .dispatch("network=copper-plate")
                .has("zone_prices", "East", 20, 20)
                .hasTotal(APC, "East", APC, 200 * 20)
                .hasTotal(APC, "West", "sales_mwh", 200);
    }

    @Test
    void aLimitOnASumHasItsHoursAndRent() {
        twoHours()
                .add("limits id=Stack max=130\nlimit_terms element=Coal")
                .dispatch()
                .hasTotal("congestion", "Stack", "binding_h", 1)
                .hasTotal("congestion", "Stack", "rent", 130 * 30);
    }

    /** The store takes 10 MWh at 20 and gives them back at 50, at a cost of 1 each. */
    @Test
    void storageIsPartOfItsZone() {
        twoHours()
                .add("storage id=S bus=E power_mw=10 energy_mwh=10 cost_per_mwh=1")
                .dispatch()
                .hasTotal(APC, "East", APC, 40 * 50 + 10 + 70 * 20 + 100 * 50);
    }

    @Test
    void intervalsCountByTheirWeight() {
        twoHours()
                .hourly("weight", 3, 2)
                .dispatch("weight=weight")
                .hasTotal(APC, "East", APC, 3 * 1200 + 2 * 7500)
                .hasTotal("congestion", "Tie", "binding_h", 2)
                .hasTotal("price_summary", "East", "price_per_mwh", (3 * 20 + 2 * 50) / 5.0);
    }

    /** 31 January 2030 is a Thursday, so February has one working day and a weekend here. */
    @Test
    void aLongIntervalIsSharedAmongMonthsAndPeaks() {
        Solved run = Sketch.of(GRID + "loads id=City bus=E mw=150")
                .dispatch("start=2030-01-31T00:00", "intervals=2", "interval_minutes=2880");
        assertRow(run, "congestion_by_period", "2030-01", "on-peak", 0, "binding_h", 16);
        assertRow(run, "congestion_by_period", "2030-02", "on-peak", 0, "binding_h", 16);
        assertRow(run, "congestion_by_period", "2030-02", "off-peak", 0, "binding_h", 8 + 48);
        assertRow(run, "fuel_burn_by_period", "2030-02", "all", 1, "fuel_burn", 72 * 500);
        run.has("monthly_prices", "on_peak_per_mwh", 42.5, 42.5);
    }

    @Test
    void eachStageHasItsPricesAndCongestion() {
        twoHours()
                .hourly("actual", 60, 90)
                .add("""
                    stages id=ahead interval_minutes=60 horizon_minutes=120
                    stages id=now interval_minutes=30 horizon_minutes=30
                    forecasts series=load replacement=actual
                    """)
                .run("market")
                .has("ahead_hub_prices", "Middle", 20, 35)
                .has("hub_prices", "Middle", 20, 20, 20, 20)
                .hasTotal("ahead_congestion", "Tie", "rent", 3000)
                .hasTotal(APC, "East", APC, 150 * 20);
    }

    @Test
    void aLargeShortageOrSpillIsTheFirstWarning() {
        String unit = "generators id=G bus=A max_mw=100 min_mw=50 min_up_h=3\n";
        assertTrue(firstWarning(unit + "loads id=L bus=A mw=125")
                .startsWith("The shortage is large: 25 MWh, or 20% of demand"));
        assertTrue(firstWarning(unit + "loads id=L bus=A mw=40")
                .startsWith("The spill is large: 10 MWh, or 25% of demand"));
        assertFalse(firstWarning(unit + "loads id=L bus=A mw=100.001").contains("is large"));
    }

    private static String firstWarning(String lines) {
        return PreparedStudy.of(Sketch.of(lines).data(), "dispatch", Map.of("price_floor_per_mwh", "-100"))
                .run(RunOptions.defaults())
                .warnings()
                .get(0);
    }
}
