package org.tieline.clearing.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Forced outages in production runs, and what a stage knows when it clears. */
class ForcedOutagesTest {
    private static final int HOURS = 96;

    private static Sketch failing(String fields) {
        double[] loadMw = new double[HOURS];
        Arrays.fill(loadMw, 100);
        return new Sketch().hourly("load", loadMw).add("""
            generators id=Dear bus=A max_mw=100 cost_per_mwh=50
            loads id=L bus=A mw=load
            generators id=Cheap bus=A max_mw=100 cost_per_mwh=10 \
            """ + fields);
    }

    /** An hour costs 1,000, and 40 more for each MW that is lost: 20% of 100 and 10% of 30. */
    @Test
    void theMeanCostIsThatOfTheOutageRates() {
        Solved solved = failing("forced_outage_rate=0.2 derated_rate=0.1 derate_mw=30 mttr_h=4")
                .dispatch("outage_draws=100")
                .warns("first of 100");
        double error = solved.metric("expected_total_cost_se");
        assertTrue(error > 0 && error < 0.03 * solved.metric("expected_total_cost"));
        assertEquals(HOURS * (1000 + 40 * 23), solved.metric("expected_total_cost"), 3 * error);
        assertEquals(solved.metric("total_cost"), solved.column("outage_draws", "total_cost")[0]);
    }

    @Test
    void aLargeShortageIsStillTheFirstWarning() {
        Solved solved = failing("forced_outage_rate=0.5 min_up_h=2")
                .add("loads id=More bus=A mw=100")
                .dispatch("outage_draws=2")
                .assumes("Only generators fail");
        assertTrue(solved.result().warningsWith(solved.ignored()).get(0).startsWith("The shortage is large"));
    }

    @Test
    void theDrawsAreThoseOfAnAdequacyStudy() {
        Sketch sketch = failing("forced_outage_rate=0.2 mttr_h=4").add("loads id=More bus=A mw=50");
        assertEquals(
                sketch.run("adequacy", "method=monte-carlo", "samples=20").metric("eue_mwh"),
                sketch.dispatch("outage_draws=20").metric("expected_unserved_mwh"),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 12})
    void dayAheadKnowsOnlyTheFailuresThatHaveBegun(int leadH) {
        Solved solved = failing("forced_outage_rate=0.5 mttr_h=12 min_mw=20 ramp_down_mw_per_h=10 min_up_h=3")
                .add("""
                    stages id=day-ahead horizon_minutes=1440 look_ahead_minutes=1440 lead_minutes=%d
                    stages id=real-time horizon_minutes=60 look_ahead_minutes=120
                    """.formatted(60 * leadH))
                .run("market", "outage_draws=1");
        double[] realMw = solved.column("dispatch", "Cheap");
        double[] plannedMw = solved.column("day_ahead_dispatch", "Cheap");
        int surprises = 0;
        for (int hour = 0; hour < HOURS; hour++) {
            boolean outSinceClearing = IntStream.rangeClosed(Math.max(0, hour - hour % 24 - leadH - 1), hour)
                    .allMatch(at -> realMw[at] == 0);
            assertTrue(plannedMw[hour] > 0 || outSinceClearing, "hour " + hour);
            surprises += plannedMw[hour] > 0 && realMw[hour] == 0 ? 1 : 0;
            // It does not ramp down ahead of a failure.
            assertTrue(realMw[hour] == 0 || realMw[hour] == 100, "hour " + hour + ": " + realMw[hour]);
        }
        assertTrue(surprises > 0);
    }

    /** Real time falls to 20 MW. Only a stage that knows this sees that the unit can then reach no more than 50. */
    @ParameterizedTest
    @CsvSource({"0,50", "60,100"})
    void aStageWithALeadStartsFromItsOwnPlan(int leadMinutes, double plannedMw) {
        new Sketch()
                .hourly("load", 100, 100)
                .hourly("actual", 20, 100)
                .add("""
                    generators id=Cheap bus=A max_mw=100 cost_per_mwh=10 ramp_up_mw_per_h=30
                    generators id=Dear bus=A max_mw=100 cost_per_mwh=50
                    loads id=L bus=A mw=load
                    stages id=day-ahead horizon_minutes=60 lead_minutes=%d
                    stages id=real-time horizon_minutes=60
                    forecasts series=load replacement=actual
                    """.formatted(leadMinutes))
                .run("market")
                .has("day_ahead_dispatch", "Cheap", 100, plannedMw)
                .hasOutput("Cheap", 20, 50);
    }
}
