package org.tieline.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Coal at 20 in the West can send 100 MW to the East, where gas costs 50. All values are calculated by hand. */
class BenefitsTest {
    private static final String WIDER = """
        scenarios id=wider cost_per_year=4380000
        changes branches=Tie field=rating_mw value=200
        """;

    private static Sketch with(double peakMw, String lines) {
        return new Sketch()
                .hourly("load", 60, peakMw)
                .add("""
                    fuels id=gas price=5
                    buses id=W zone=West
                    buses id=E zone=East
                    lines id=Tie from=W to=E reactance_pu=0.1 rating_mw=100
                    generators id=Coal bus=W max_mw=300 cost_per_mwh=20 fuel=coal
                    generators id=Gas bus=E max_mw=100 fuel=gas heat_rate=10
                    loads id=City bus=E mw=load
                    """)
                .study("scenarios")
                .add(lines);
    }

    /** In one hour of two, the East pays 20 for 150 MW in place of the cost of gas. */
    @Test
    void aProjectIsJudgedAtEachGasPrice() {
        Solved run = with(150, WIDER + """
            factors id=gas values=1;1.5
            changes action=scale fuel=gas field=price
            """)
                .run("scenarios")
                .has("benefits", "benefit_per_year", 4380 * 150 * 30, 4380 * 150 * 55)
                .has("benefits", "benefit_cost_ratio", 4.5, 8.25)
                .has("benefits", "total_saving_per_year", 4380 * 50 * 30, 4380 * 50 * 55)
                .has("benefits_by_zone", "East", 4380 * 150 * 30, 4380 * 150 * 55)
                .has("benefits_by_zone", "West", 0, 0);
        assertEquals(List.of("base, gas=1", "base, gas=1.5"), run.texts("benefits", "against"));
    }

    @Test
    void aChangeInShortageIsWarnedOf() {
        Solved run = with(210, WIDER)
                .run("scenarios")
                .has("benefits", "shortage_saving_per_year", 4380 * 10 * 10_000)
                .warns("Unserved energy changes in 'wider'");
        assertTrue(run.result().warnings().get(0).startsWith("In 'base': The shortage is large"));
    }

    @Test
    void scalingACostThatLiesInFuelIsRefused() {
        Solved.assertFails(
                InputException.class, () -> with(150, """
                    scenarios id=dear
                    changes action=scale fuel=gas field=cost_per_mwh value=1.5
                    """).run("scenarios"), "come from fuel", "Scale the price");
    }
}
