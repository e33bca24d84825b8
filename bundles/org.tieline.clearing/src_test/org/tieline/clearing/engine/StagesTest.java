package org.tieline.clearing.engine;

import org.junit.jupiter.api.Test;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Markets in several stages, solved by hand. Day-ahead sees 100 MW for two hours; real time sees the actual series. */
class StagesTest {
    private static final String DAY_AHEAD = "stages id=day-ahead interval_minutes=60 horizon_minutes=120\n";
    private static final String REAL_TIME = """
        stages id=real-time interval_minutes=30 horizon_minutes=30 recommit=none
        forecasts series=load replacement=actual
        """;
    private static final String FLEET = """
        generators id=Base bus=A max_mw=110 cost_per_mwh=20 owner=Utility
        generators id=Peaker bus=A max_mw=100 cost_per_mwh=90
        loads id=L bus=A mw=load owner=Utility
        """;

    private static Sketch withActual(double... mw) {
        return new Sketch().hourly("load", 100, 100).series("actual", 30, mw);
    }

    @Test
    void realTimePaysOnlyForTheChange() {
        Solved solved =
                withActual(100, 130, 80, 100).add(FLEET + DAY_AHEAD + REAL_TIME).run("market");

        solved.has("day_ahead_prices", "A", 20, 20)
                .hasPrices("A", 20, 90, 20, 20)
                .hasOutput("Base", 100, 110, 80, 100);
        solved.hasTotal("load_totals", "L", "day_ahead_payment", 4000)
                .hasTotal("load_totals", "L", "real_time_payment", 15 * 90 - 10 * 20);
        solved.hasTotal("generator_totals", "Base", "real_time_revenue", 5 * 90 - 10 * 20)
                .hasTotal("generator_totals", "Base", "profit", 5 * 70);
        solved.hasMetric("day_ahead_total_cost", 4000)
                .hasMetric("total_cost", 195 * 20 + 10 * 90)
                .hasTotal("owner_totals", "Utility", "net", 350 - 5150);
    }

    @Test
    void congestionRentIsSettledInEachStage() {
        // Day-ahead sells the line's 90 MW at a spread of 70. In real time the flow falls, at no spread.
        withActual(100, 100, 60, 60)
                .add("""
                    lines id=AB from=A to=B reactance_pu=0.1 rating_mw=90
                    generators id=Base bus=A max_mw=200 cost_per_mwh=20
                    generators id=Peaker bus=B max_mw=100 cost_per_mwh=90
                    loads id=L bus=B mw=load
                    """ + DAY_AHEAD + REAL_TIME)
                .run("market")
                .hasMetric("congestion_rent", 2 * 90 * 70);
    }

    @Test
    void anIntradayStageRecommitsOnlyFastUnits() {
        Solved solved = withActual(100, 100, 150, 150)
                .add(FLEET + """
                    generators id=Slow bus=A min_mw=10 max_mw=50 cost_per_mwh=30 start_cost=10 start_time_h=6 \
                    initial_status_h=-9
                    generators id=Fast bus=A min_mw=10 max_mw=50 cost_per_mwh=50 start_cost=200 start_time_h=0.5 \
                    initial_status_h=-9
                    """ + DAY_AHEAD + """
                    stages id=intraday interval_minutes=60 horizon_minutes=60 recommit=fast settles=false
                    forecasts series=load replacement=actual
                    """ + REAL_TIME)
                .run("market");

        solved.hasOutput("Slow", 0, 0, 0, 0)
                .hasOutput("Fast", 0, 0, 40, 40)
                .has("intraday_commitment", "Fast", 0, 1)
                .hasPrices("A", 20, 20, 50, 50);
        solved.hasTotal("generator_totals", "Fast", "make_whole", 200)
                .hasTotal("load_totals", "L", "real_time_payment", 2500)
                .assumes("'intraday'", "does not settle");
    }

    @Test
    void realTimeRampsDownInTimeForAPlannedStop() {
        // Day-ahead runs it for the first hour alone. Real time sees half an hour at a time, and must still land at 20.
        new Sketch()
                .hourly("load", 100, 5)
                .series("actual", 15, 100, 100, 100, 100, 5, 5, 5, 5)
                .add("""
                    generators id=G bus=A min_mw=20 max_mw=100 cost_per_mwh=10 ramp_down_mw_per_h=80 \
                    shut_down_limit_mw=20 initial_status_h=5
                    generators id=Peaker bus=A max_mw=100 cost_per_mwh=90
                    loads id=L bus=A mw=load
                    """ + DAY_AHEAD + REAL_TIME.replace("30", "15"))
                .run("market")
                .hasOutput("G", 80, 60, 40, 20, 0, 0, 0, 0);
    }

    @Test
    void reserveAwardsAreSettledAgainAndStandWhereNotBoughtAgain() {
        String market = FLEET + """
            products id=spin
            offers provider=Base price_per_mwh=2
            offers provider=Peaker price_per_mwh=5
            requirements id=R product=spin mw=30
            """ + DAY_AHEAD;

        // Day-ahead: 10 from Base and 20 from Peaker, at 5. In the last half hour Base has 10 more to spare, at 5.
        withActual(100, 100, 100, 90)
                .add(market + REAL_TIME)
                .run("market")
                .hasTotal("generator_totals", "Base", "reserve_revenue", 100 + 25)
                .hasTotal("generator_totals", "Peaker", "reserve_revenue", 200 - 25);
        withActual(100, 100, 100, 90)
                .add(market + REAL_TIME.replace("recommit", "reserves=false recommit"))
                .run("market")
                .hasTotal("generator_totals", "Base", "reserve_revenue", 100)
                .hasMetric("reserve_cost", 40 + 200);
    }

    @Test
    void realTimeFollowsThePlanForStorageAndHydro() {
        // Blind to the second hour, real time would neither charge nor save water.
        Solved solved = new Sketch()
                .hourly("load", 60, 160)
                .series("actual", 30, 60, 60, 160, 160)
                .add(FLEET + """
                    storage id=S bus=A power_mw=20 energy_mwh=20
                    generators id=Hydro bus=A max_mw=50 energy_budget_mwh=10 budget_period_h=2
                    """ + DAY_AHEAD + REAL_TIME)
                .run("market");

        solved.has("storage_dispatch", "S", -20, -20, 20, 20)
                .hasOutput("Hydro", 0, 0, 10, 10)
                .hasTotal("storage_totals", "S", "real_time_revenue", 0);
    }

    @Test
    void aDesignWithoutStagesGetsTwoAndSaysSo() {
        withActual(1)
                .add(FLEET)
                .run("market")
                .has("day_ahead_prices", "A", 20, 20)
                .hasPrices("A", 20, 20)
                .assumes("has no stages");
    }

    @Test
    void aStoreThatCannotReturnToItsLevelGetsAsNearAsItCan() {
        // Real time empties the store in the first hour. The next day-ahead market has only 5 MW to refill it with.
        new Sketch()
                .hourly("load", 50, 0)
                .hourly("actual", 70, 0)
                .hourly("wind", 50, 5)
                .add("""
                    generators id=G bus=A max_mw=50 available_mw=wind cost_per_mwh=10
                    loads id=L bus=A mw=load
                    storage id=S bus=A power_mw=20 energy_mwh=20 initial_mwh=20
                    stages id=day-ahead horizon_minutes=60
                    stages id=real-time horizon_minutes=60
                    forecasts series=load replacement=actual
                    """)
                .run("market")
                .has("day_ahead_storage_dispatch", "S", 0, -5)
                .has("storage_levels", "S", 0, 5)
                .warns("1 window", "'day-ahead'", "initial level");
    }

    @Test
    void realTimeLeavesEnoughOfABudgetToRampDown() {
        // Day-ahead plans all 30 MWh for the first hour, where real time needs them only in the second half. There x MW
        // force x - 20 in the half hour after, and x - 40 in the last: x / 2 + (x - 20) / 2 = 30 gives 40.
        new Sketch()
                .hourly("load", 100, 0)
                .series("actual", 30, 0, 100, 100, 100)
                .add("""
                    generators id=Hydro bus=A max_mw=100 ramp_down_mw_per_h=40 energy_budget_mwh=30 budget_period_h=2
                    generators id=Gas bus=A max_mw=100 cost_per_mwh=40
                    loads id=L bus=A mw=load
                    """ + DAY_AHEAD + REAL_TIME)
                .run("market")
                .hasOutput("Hydro", 0, 40, 20, 0);
    }
}
