package org.tieline.adequacy.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tieline.model.ModelData;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sampling;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Capacity requirements and credits, worked by hand. */
class AdequacyPlanningTest {
    /** With F MW of firm capacity, 0.1 × (80 − F) MWh goes unserved in an hour. */
    private static Sketch oneUnit() {
        return Sketch.of(
                "generators id=G bus=A max_mw=100 fuel=coal forced_outage_rate=0.1 mttr_h=5\nloads id=L bus=A mw=80");
    }

    @Test
    void findsTheCapacityForEachTargetAndWhatItImplies() {
        Solved solved = oneUnit().run("adequacy", "target=2", "target_index=eue-mwh", "capacity_cost_per_mw_day=240");
        assertArrayEquals(
                new double[] {76, 72, 68, 64, 60, 56, 52, 48, 44}, solved.column("targets", "firm_mw_needed"), 1e-3);
        assertEquals(100, solved.metric("reserve_margin_needed_percent"), 1e-3);
        // A MW costs 10 for the hour and saves 0.1 MWh.
        assertEquals(100, solved.metric("implied_voll_per_mwh"), 1e-6);
        Solved sampled = oneUnit().run("adequacy", "target=2", "target_index=eue-mwh", "method=monte-carlo");
        Sampling.agrees(sampled, "firm_mw_needed", 60);
        oneUnit().run("adequacy", "target=5").warns("No amount of capacity");
    }

    @Test
    void aMildMonthNeedsLess() {
        double[] mw =
                IntStream.range(0, 48).mapToDouble(day -> day < 31 ? 80 : 30).toArray();
        Solved solved = new Sketch()
                .series("load", 1440, mw)
                .add("generators id=G bus=A max_mw=100 forced_outage_rate=0.1\nloads id=L bus=A mw=load")
                .run("adequacy", "target=0.1");
        assertArrayEquals(new double[] {80, 30}, solved.column("monthly_needs", "firm_mw_needed"), 1e-3);
    }

    /**
     * Alone, G leaves 8 MWh. With N and a load x above 100, 0.02 x + 0.08 (x − 50) + 0.18 (x − 100) is 8 at x = 107.14.
     * With N and 80 MW, 0.02 × 80 + 0.08 × 30 = 4 is left, as with 40 MW of firm capacity.
     */
    @Test
    void theCreditsOfAUnit() {
        Sketch sketch =
                oneUnit().add("generators id=N bus=A max_mw=50 forced_outage_rate=0.2 mttr_h=5 in_service=false");
        Solved exact = sketch.run("adequacy", "credit_of=N").hasMetric("eue_mwh", 8);
        assertEquals(30 / 0.28 - 80, exact.metric("elcc_mw"), 1e-3);
        assertEquals(40, exact.metric("efc_mw"), 1e-3);
    }

    /**
     * Both systems meet the same draws, so the interval is narrow, holds the true value about 95 times in 100, and says
     * what would narrow it.
     */
    @Test
    void aSampledCreditHasAnHonestInterval() {
        ModelData data = oneUnit()
                .add("generators id=N bus=A max_mw=50 forced_outage_rate=0.2 mttr_h=5 in_service=false")
                .data();
        int held = 0;
        for (int seed = 0; seed < 40; seed++) {
            Solved solved = Solved.of(
                    data,
                    "adequacy",
                    new RunOptions(1, seed, "highs", Progress.NONE),
                    "credit_of=N",
                    "method=monte-carlo",
                    "samples=3000");
            held += solved.metric("efc_low_mw") <= 40 && solved.metric("efc_high_mw") >= 40 ? 1 : 0;
            assertTrue(solved.metric("efc_high_mw") - solved.metric("efc_low_mw") < 6);
        }
        assertTrue(held >= 35, "held " + held);
        Solved.of(data, "adequacy", RunOptions.defaults(), "credit_of=N", "method=monte-carlo", "samples=60")
                .warns("between 0 and 50 MW", "samples or more");
    }

    @Test
    void aMarginalCopyFailsOnItsOwn() {
        // It is there nine times in ten that G is out.
        Solved solved = oneUnit()
                .study("adequacy")
                .add("credits id=more resources=G marginal_mw=10")
                .run("adequacy");
        assertEquals(9, solved.metric("efc_mw"), 1e-3);
        Solved sampled = oneUnit()
                .study("adequacy")
                .add("credits id=more resources=G marginal_mw=10")
                .run("adequacy", "method=monte-carlo");
        assertEquals(9, sampled.metric("efc_mw"), 0.4);
    }

    /** B lacks 20 MW for one hour and then for three. The store covers 10 MW for an hour of each. */
    @Test
    void creditsByZoneWithTheirScreens() {
        Solved solved = new Sketch()
                .hourly("load", 0, 70, 0, 70, 70, 70)
                .add("""
                    buses id=A zone=A
                    buses id=B zone=B
                    generators id=G bus=B max_mw=50
                    loads id=L bus=B mw=load
                    storage id=S bus=A power_mw=10 energy_mwh=10 in_service=false\
                    """)
                .study("adequacy")
                .add("credits id=S resources=S each_zone=true")
                .run("adequacy", "samples=50")
                .warns("'S' in 'A' is not defined")
                .has("credits", "zone_risk_share", 0, 1)
                .has("credits", "events_covered_share", Double.NaN, 0.5);
        assertEquals(5, solved.column("credits", "elcc_mw")[1], 0.02);
        assertEquals(List.of("no", "yes"), solved.texts("zones", "at_risk"));
    }

    @Test
    void oneFuelReplacesAnother() {
        new Sketch()
                .hourly("wind", 5)
                .add("""
                    generators id=G bus=A max_mw=100 fuel=coal forced_outage_rate=0.1
                    generators id=N bus=A max_mw=10 fuel=gas forced_outage_rate=0.5
                    generators id=W bus=A max_mw=20 fuel=wind renewable=true available_mw=wind
                    loads id=L bus=A mw=85\
                    """)
                .study("adequacy")
                .add("variants id=gas replaced_fuel=Coal new_fuel=gas\nvariants id=wind replaced_fuel=coal"
                        + " new_fuel=wind replacement_ratio=2")
                .run("adequacy")
                .has("variants", "eue_mwh", 0.1 * 75, 0.5 * 75, 25);
    }
}
