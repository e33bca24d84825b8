package org.tieline.clearing.features.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.study.NoSolutionException;
import org.tieline.study.result.GridOverlay;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Limits on weighted sums, solved by hand. */
class LimitsTest {
    private static final String TWO_BUSES = """
        lines id=AB1 from=A to=B reactance_pu=0.1
        lines id=AB2 from=B to=A reactance_pu=0.3
        generators id=Cheap bus=A max_mw=200 cost_per_mwh=10
        generators id=Dear bus=B max_mw=200 cost_per_mwh=50
        loads id=L bus=B mw=load
        """;
    private static final String INTERFACE = "\nlimit_terms element=AB1\nlimit_terms element=AB2 factor=-1";

    private static Sketch with(String limit, double... loadMw) {
        return new Sketch().hourly("load", loadMw).hourly("most", 60, 120).add(TWO_BUSES + limit);
    }

    @ParameterizedTest
    @CsvSource({"day,120", "study,60"})
    void aWeightSharesOutOnlyALimitOverTheStudy(String per, double mw) {
        with("limits id=K max=120 per=" + per + "\nlimit_terms element=Cheap", 150)
                .dispatch("weight=2")
                .hasOutput("Cheap", mw);
    }

    /** After an hour without load, the 250 MWh can no longer be used: 200 at most. */
    @Test
    void realTimeDoesNotPriceALimitThatItCannotReach() {
        new Sketch()
                .hourly("load", 150, 150, 150)
                .hourly("actual", 0, 40, 150)
                .add(TWO_BUSES + """
                    limits id=K max=250 per=study
                    limit_terms element=Cheap
                    stages id=day-ahead horizon_minutes=180
                    stages id=real-time horizon_minutes=60
                    forecasts series=load replacement=actual
                    """)
                .run("market")
                .hasOutput("Cheap", 0, 40, 150)
                .warns("room to spare")
                .has("limit_prices", "K", 40, 0, 0);
    }

    @Test
    void aCapThatCannotBeMetIsNotBlamedOnAnInterface() {
        Solved.assertFails(
                NoSolutionException.class,
                () -> new Sketch()
                        .hourly("load", 100, 100)
                        .add(TWO_BUSES.replace("=50", "=50 co2_t_per_mwh=1").replace("=10\n", "=10 co2_t_per_mwh=0.5\n")
                                + "emission_caps id=Cap max_t=1\nlimits id=I max=60" + INTERFACE)
                        .dispatch("allow_shortage=false"),
                "'Cap'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatch", "commitment", "market"})
    void anInterfaceSeparatesPricesAndExplainsThem(String kind) {
        Solved solved = with("limits id=I max=most" + INTERFACE, 100, 100)
                .run(kind)
                .hasOutput("Cheap", 60, 100)
                .hasPrices("B", 50, 10)
                .has("limit_prices", "I", 40, 0)
                .has("binding_limits", "flow_mw", 60)
                .hasMetric("congestion_rent", 2400);
        GridOverlay overlay = solved.result().overlay().orElseThrow();
        assertEquals(40, overlay.bindingLimits(0).getOrDefault("I", 0.0), 1e-6);
        assertEquals(Map.of(), overlay.bindingLimits(1));
        GridOverlay.LimitShare share = solved.result()
                .overlay()
                .orElseThrow()
                .explain(0, "A")
                .orElseThrow()
                .limits()
                .get(0);
        assertEquals("limit 'I'", share.branchId());
        assertEquals(-40, share.sharePerMwh(), 1e-6);
    }

    @Test
    void aPenaltyCapsTheShadowPrice() {
        with("limits id=I max=60 penalty=15" + INTERFACE, 100)
                .dispatch("intervals=1")
                .hasOutput("Cheap", 100)
                .hasPrices("B", 25)
                .hasMetric("penalty_cost", 40 * 15)
                .hasMetric("total_cost", 1600)
                .warns("'I'", "40 MWh");
    }

    @Test
    void aNomogramTradesFlowForOutput() {
        // Flow - 0.5 Dear is at most 40, and the two make 100: one more MWh is a third of Cheap and two thirds of Dear.
        with("limits id=N max=40" + INTERFACE + "\nlimit_terms element=Dear factor=-0.5", 100, 100)
                .dispatch()
                .hasOutput("Dear", 40, 40)
                .hasPrices("B", 110.0 / 3, 110.0 / 3);
    }

    @Test
    void aZoneMustCoverAShareOfItsLoad() {
        with("limits id=Local min=0\nlimit_terms element=Dear\nlimit_terms element=L factor=-0.25", 100, 40)
                .dispatch()
                .hasOutput("Dear", 25, 10)
                .has("limit_prices", "Local", 40, 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"window_hours=1", "window_hours=2"})
    void aContractHoldsOverTheStudy(String window) {
        with("limits id=Take min=150 per=study\nlimit_terms element=Dear", 100, 100)
                .dispatch(window)
                .hasMetric("total_cost", 150 * 50 + 50 * 10)
                .hasTotal("limit_totals", "Take", "sum_mwh", 150);
    }

    @Test
    void eachDayHasItsOwnLimit() {
        new Sketch()
                .series("load", 720, 100, 50, 100, 100)
                .add(TWO_BUSES + "limits id=Daily max=2000 per=day" + INTERFACE)
                .dispatch()
                .hasMetric("total_cost", 1800 * 10 + 2000 * 10 + 400 * 50)
                .hasPrices("B", 10, 10, 50, 50);
    }

    @Test
    void whatCannotHoldIsNamed() {
        Solved.assertFails(
                NoSolutionException.class,
                () -> with("limits id=Big min=300\nlimit_terms element=Dear", 100, 100)
                        .dispatch(),
                "limit 'Big'",
                "200 MW below its min of 300",
                "penalty");
        Solved.assertFails(
                InputException.class, () -> with("limits id=Bare max=1", 1, 1).dispatch(), "'Bare'", "no terms");
        Solved.assertFails(
                InputException.class,
                () -> with("limits id=I max=1" + INTERFACE, 1, 1).dispatch("network=copper-plate"),
                "'I'",
                "nodal");
    }
}
