package org.tieline.clearing.features.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Planned outages, ratings as series, lossy links and listed contingencies, solved by hand. */
class NetworkOverTimeTest {
    private static final String SUPPLY = """
        buses id=A zone=West
        buses id=B zone=East
        generators id=Cheap bus=A max_mw=300 cost_per_mwh=10
        generators id=Dear bus=B max_mw=300 cost_per_mwh=50
        loads id=L bus=B mw=load
        """;
    private static final String TWO_LINES = """
        lines id=One from=A to=B reactance_pu=0.1 rating_mw=60
        lines id=Two from=A to=B reactance_pu=0.1 rating_mw=60
        """;
    private static final String SECOND_HOUR = " start=2030-01-01T01:00 end=2030-01-01T02:00\n";

    private static Sketch with(String lines) {
        return new Sketch()
                .hourly("load", 100, 100, 100)
                .hourly("rating", 120, 30, 0)
                .add(SUPPLY + lines);
    }

    @ParameterizedTest
    @CsvSource({"dispatch,nodal", "commitment,nodal", "market,nodal", "dispatch,zonal"})
    void aLineGoesOutForMaintenance(String kind, String network) {
        with(TWO_LINES + "planned_outages element=One" + SECOND_HOUR)
                .run(kind, "network=" + network)
                .hasOutput("Cheap", 100, 60, 100)
                .hasPrices("B", 10, 50, 10)
                .hasMetric("congestion_rent", 2400);
    }

    @Test
    void anOutageInTheWrongYearIsWarnedOf() {
        with(TWO_LINES + "planned_outages element=One" + SECOND_HOUR.replace("2030", "2003"))
                .dispatch()
                .hasOutput("Cheap", 100, 100, 100)
                .warns("None of the planned_outages");
    }

    @Test
    void anOutageMakesAnIslandWithItsOwnPrice() {
        Solved solved =
                with("lines id=One from=A to=B reactance_pu=0.1\nloads id=M bus=A mw=5\nplanned_outages element=One"
                                + SECOND_HOUR)
                        .dispatch()
                        .hasFlows("One", 100, 0, 100)
                        .hasPrices("A", 10, 10, 10)
                        .hasPrices("B", 10, 50, 10);
        assertEquals(
                50,
                solved.result()
                        .overlay()
                        .orElseThrow()
                        .explain(1, "B")
                        .orElseThrow()
                        .energyPerMwh(),
                1e-6);
    }

    /** Three lines secure 120 MW, and two only 60. */
    @Test
    void securityFollowsTheLinesThatAreLeft() {
        with(TWO_LINES + "lines id=Three from=A to=B reactance_pu=0.1 rating_mw=60\nplanned_outages element=One"
                        + SECOND_HOUR)
                .run("commitment", "security=true")
                .hasOutput("Cheap", 100, 60, 100);
    }

    @ParameterizedTest
    @CsvSource({
        "lines id=X from=A to=B reactance_pu=0.1 rating_mw=rating,nodal",
        "lines id=X from=A to=B reactance_pu=0.1 rating_mw=rating,zonal",
        "links id=X from=B to=A rating_mw=rating,nodal",
        "links id=X from=A to=B;transfers id=T from=West to=East forward_limit_mw=rating,nodal",
        "links id=X from=A to=B;transfers id=T from=East to=West reverse_limit_mw=rating,zonal"
    })
    void limitsAreSeries(String lines, String network) {
        for (String kind : List.of("dispatch", "market")) {
            with(lines.replace(';', '\n'))
                    .run(kind, "network=" + network)
                    .hasOutput("Cheap", 100, 30, 0)
                    .hasPrices("B", 10, 50, 50);
        }
    }

    @Test
    void aRatingBelowALinksLeastFlowIsNamed() {
        Solved.assertFails(
                InputException.class,
                () -> with("links id=X from=A to=B min_mw=20 rating_mw=rating").dispatch(),
                "02:00",
                "min_mw",
                "Widen");
    }

    /** 125 MW must be sent for 100 to arrive. At its limit of 30, one more MW sent earns 0.8 × 50 − 10. */
    @ParameterizedTest
    @ValueSource(strings = {"from=A to=B", "from=B to=A"})
    void aLinkLosesItsShare(String ends) {
        new Sketch()
                .hourly("load", 100, 100)
                .hourly("rating", 200, 30)
                .add(SUPPLY + "links id=X rating_mw=rating efficiency=0.8 " + ends)
                .dispatch()
                .hasOutput("Cheap", 125, 30)
                .hasPrices("B", 12.5, 50)
                .hasMetric("link_losses_mwh", 31)
                .hasMetric("congestion_rent", 900)
                .hasTotal("line_totals", "X", "limit_value_per_mw", 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatch", "commitment"})
    void aLinkDoesNotBurnEnergyAtANegativePrice(String kind) {
        with("links id=X from=A to=B rating_mw=200 efficiency=0.8\n"
                        + "generators id=Wind bus=A max_mw=500 cost_per_mwh=-20")
                .run(kind)
                .hasOutput("Wind", 125, 125, 125)
                .hasPrices("B", -25, -25, -25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatch", "commitment", "market"})
    void aLineAndALinkAreLostTogether(String kind) {
        with(TWO_LINES + "links id=X from=A to=B rating_mw=50\ncontingencies id=Tower elements=One,X")
                .run(kind)
                .hasOutput("Cheap", 60, 60, 60)
                .hasPrices("B", 50, 50, 50);
    }

    /** Cheap makes up half of what Mid loses, so Cheap + Mid / 2 is at most 60. Each MW of that saves 40, or 2 × 30. */
    @Test
    void theOthersMakeUpForALostGenerator() {
        with("""
            lines id=One from=A to=B reactance_pu=0.1 rating_mw=60
            generators id=Mid bus=B max_mw=40 cost_per_mwh=20
            contingencies id=Trip elements=Mid
            """)
                .dispatch()
                .hasOutput("Mid", 40, 40, 40)
                .hasOutput("Cheap", 40, 40, 40)
                .hasPrices("B", 50, 50, 50)
                .has("binding_limits", "flow_mw", 60, 60, 60);
    }

    @Test
    void bidsAndReserveOffersAreSeries() {
        new Sketch()
                .hourly("load", 100, 100)
                .hourly("size", 10, 20)
                .hourly("price", 5, 15)
                .add(SUPPLY + """
                    bids mw=size price_per_mwh=price
                    links id=X from=A to=B
                    products id=up
                    offers provider=Cheap price_per_mwh=price max_mw=size
                    offers provider=Dear price_per_mwh=18
                    requirements id=Up product=up mw=15
                    """)
                .dispatch()
                .hasOutput("Cheap", 100, 120)
                .hasMetric("bid_value", 300)
                .hasMetric("reserve_cost", 10 * 5 + 5 * 18 + 15 * 15);
    }
}
