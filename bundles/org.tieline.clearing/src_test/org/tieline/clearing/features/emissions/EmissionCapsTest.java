package org.tieline.clearing.features.emissions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.study.NoSolutionException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Caps on CO2, solved by hand. Gas saves 0.6 t for 30 more, so a tonne is worth 50. */
class EmissionCapsTest {
    private static Sketch with(String more) {
        return new Sketch().hourly("load", 100, 100, 100, 100).add("""
            buses id=A zone=North
            generators id=Coal bus=A max_mw=200 cost_per_mwh=20 co2_t_per_mwh=1
            generators id=Gas bus=A max_mw=200 cost_per_mwh=50 co2_t_per_mwh=0.4
            loads id=L bus=A mw=load
            """ + more);
    }

    @ParameterizedTest
    @CsvSource({"dispatch,window_hours=4", "dispatch,window_hours=1", "commitment,window_hours=2", "market,gap=0"})
    void aCapHoldsOverTheStudyAtItsPrice(String kind, String setting) {
        Solved solved = with("emission_caps id=Cap max_t=280")
                .run(kind, setting)
                .hasMetric("co2_t", 280)
                .hasMetric("total_cost", 200 * 20 + 200 * 50);
        assertEquals(50, solved.total("emission_cap_totals", "Cap", "price_per_t"), 1e-4);
        assertEquals(70, solved.metric("mean_price_per_mwh"), 1e-4);
    }

    @Test
    void generatorsOfOtherZonesAreFree() {
        with("buses id=B zone=South\n"
                        + "links id=K from=B to=A rating_mw=50\n"
                        + "generators id=Lignite bus=B max_mw=99 cost_per_mwh=25 co2_t_per_mwh=2\n"
                        + "emission_caps id=Cap max_t=200 zones=North")
                .dispatch()
                .hasOutput("Lignite", 50, 50, 50, 50)
                .hasOutput("Gas", 0, 0, 0, 0)
                .hasMetric("co2_t", 600);
    }

    @Test
    void aSquareOfFuelCountsExactly() {
        // 0.01 × 50² = 25 t an hour. One more tonne is one more MWh, which saves 40.
        Solved solved =
                new Sketch().hourly("load", 100, 100).add("""
                    fuels id=oil co2_t=1
                    generators id=Oil bus=A max_mw=100 fuel=oil fuel_per_mw2h=0.01
                    generators id=Clean bus=A max_mw=100 cost_per_mwh=40 co2_t_per_mwh=0
                    loads id=L bus=A mw=load
                    emission_caps id=Cap max_t=50
                    """).dispatch().hasMetric("total_cost", 4000);
        assertEquals(40, solved.total("emission_cap_totals", "Cap", "price_per_t"), 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"window_hours=1", "window_hours=4"})
    void aCapThatCannotBeMetIsNamed(String window) {
        with("emission_caps id=Cap max_t=100")
                .dispatch(window)
                .hasMetric("unserved_mwh", 150)
                .warns("'Cap'", "only by shedding load", "Raise its max_t");
        Sketch forced =
                with("generators id=Base bus=A min_mw=50 max_mw=50 co2_t_per_mwh=1\nemission_caps id=Cap max_t=100");
        Solved.assertFails(
                NoSolutionException.class, () -> forced.dispatch(window), "emission cap 'Cap'", "100 t past its max_t");
    }
}
