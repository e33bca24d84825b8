package org.tieline.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.tests.kit.Solved;

/** A week in which all the features of a real system meet costs what {@link WeekByAngles} finds. */
class WeekOfEverythingTest {
    /** Far above the solver's rounding, whether of money, energy or a shadow price. */
    private static final double LEAST_EFFECT = 0.1;

    @ParameterizedTest
    @CsvSource({"dispatch,1,true", "dispatch,2,false", "commitment,3,false"})
    void itCostsWhatAnIndependentFormulationFinds(String kind, long seed, boolean quadratic) {
        Week week = new Week(seed, quadratic);
        Solved solved =
                week.sketch().run(kind, "window_hours=168", "gap=0", "carbon_price_per_t=carbon", "outage_draws=1");
        try (WeekProgram program = WeekByAngles.formulate(week, kind.equals("commitment"))) {
            double expected = program.leastCost();
            assertEquals(expected, solved.metric("total_cost") - solved.metric("bid_value"), 1e-6 * expected);

            Map<String, Double> effects = program.effects();
            assertEquals(0, effects.remove("shortage"), 1e-6, "A shortage would dwarf the other costs");
            assertEquals(quadratic, effects.containsKey("fuel_per_mw2h"));
            assertEquals(kind.equals("commitment"), effects.containsKey("start_fuel"));
            List<String> idle = effects.keySet().stream()
                    .filter(feature -> effects.get(feature) < LEAST_EFFECT)
                    .toList();
            assertTrue(idle.isEmpty(), () -> "The week does not test " + idle);
        }
    }
}
