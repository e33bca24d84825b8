package org.tieline.clearing.features.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.grid.snapshot.NetworkSnapshots;
import org.tieline.study.NoSolutionException;
import org.tieline.study.result.GridOverlay;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Small networks, solved by hand. */
public class NetworkPricesTest {
    /**
     * Equal reactances, so 2/3 of a transfer goes directly. With a from A and b from B, A-C carries 2a/3 + b/3 = 80, so
     * a = 90 and b = 60. One more MW at C takes 2 more from B and 1 less from A, at 2 × 30 - 10 = 50.
     */
    public static final String TRIANGLE = """
        lines id=AB from=A to=B reactance_pu=0.1
        lines id=BC from=B to=C reactance_pu=0.1
        lines id=AC from=A to=C reactance_pu=0.1 rating_mw=80
        generators id=Ga bus=A max_mw=300 cost_per_mwh=10
        generators id=Gb bus=B max_mw=300 cost_per_mwh=30
        loads id=L bus=C mw=150
        """;

    private static final String SUPPLY_A_TO_B = """
        generators id=Ga bus=A max_mw=300 cost_per_mwh=10
        generators id=Gb bus=B max_mw=300 cost_per_mwh=30
        loads id=L bus=B mw=150
        """;

    /** A price above every offer looks like a fault unless its parts are shown. */
    @Test
    void aPriceAboveEveryOfferIsExplained() {
        Solved cleared = Sketch.of(TRIANGLE).dispatch();

        cleared.hasPrices("A", 10)
                .hasPrices("B", 30)
                .hasPrices("C", 50)
                .hasFlows("AB", 10)
                .hasFlows("BC", 70)
                .hasFlows("AC", 80);
        cleared.has("energy_prices", "A", 50).has("congestion_prices", "A", -40).has("congestion_prices", "C", 0);
        cleared.has("binding_limits", "shadow_price_per_mwh", 60).hasMetric("congestion_rent", 60 * 80);
        assertEquals(List.of("AC"), cleared.texts("binding_limits", "line"));
        assertEquals(List.of("Ga", "Gb"), cleared.texts("marginal_units", "id"));
        assertEquals(List.of("C", "C", "A", "A"), cleared.texts("price_explanations", "bus"));
        cleared.has("price_explanations", "amount_per_mwh", 50, 0, 50, -40);
    }

    /** With B-C limited, load at B relieves it: 2 × 10 - 30 = -10. */
    @Test
    void aNegativePriceIsExplained() {
        Solved cleared = Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1
            lines id=BC from=B to=C reactance_pu=0.1 rating_mw=30
            lines id=AC from=A to=C reactance_pu=0.1
            generators id=Ga bus=A max_mw=300 cost_per_mwh=10
            generators id=Gc bus=C max_mw=300 cost_per_mwh=30
            loads id=L bus=C mw=150
            """).dispatch();

        GridOverlay.PriceExplanation why =
                cleared.result().overlay().orElseThrow().explain(0, "B").orElseThrow();
        assertEquals(-10, why.pricePerMwh(), Solved.EXACT);
        assertEquals(30, why.energyPerMwh(), Solved.EXACT);
        assertEquals("BC", why.limits().get(0).branchId());
        assertEquals(-40, why.limits().get(0).sharePerMwh(), Solved.EXACT);
        assertEquals(
                List.of("Ga", "Gc"),
                why.marginal().stream().map(GridOverlay.MarginalOffer::id).toList());
    }

    /** The solver says only that there is no solution. */
    @Test
    void aLineThatMakesTheMarketInfeasibleIsNamed() {
        Sketch sketch = Sketch.of("""
            lines id=Thin from=A to=B reactance_pu=0.1 rating_mw=60
            generators id=G bus=A min_mw=100 max_mw=200
            loads id=L bus=B mw=150
            """);

        Solved.assertFails(NoSolutionException.class, sketch::dispatch, "line 'Thin'", "40 MW past its limit of 60 MW");
    }

    /** Islands make the matrix singular unless each has its own reference bus. */
    @Test
    void eachIslandHasItsOwnPrices() {
        Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1
            lines id=CD from=C to=D reactance_pu=0.1
            lines id=Open from=B to=C reactance_pu=0.1 in_service=false
            buses id=Empty
            generators id=Ga bus=A max_mw=100 cost_per_mwh=10
            generators id=Gc bus=C max_mw=100 cost_per_mwh=40
            loads id=Lb bus=B mw=30
            loads id=Ld bus=D mw=20
            loads id=Lonely bus=E mw=5
            """)
                .dispatch()
                .hasPrices("B", 10)
                .hasPrices("D", 40)
                .hasPrices("E", 10_000)
                .hasPrices("Empty", Double.NaN)
                .hasFlows("Open", 0)
                .hasMetric("unserved_mwh", 5)
                .warns("no supply", "'E'")
                .warns("left empty", "'Empty'")
                .assumes("4 islands");
    }

    @Test
    void aLinkJoinsIslands() {
        Sketch.of("links id=DC from=B to=A rating_mw=100\n" + SUPPLY_A_TO_B)
                .dispatch()
                .hasFlows("DC", -100)
                .hasPrices("A", 10)
                .hasPrices("B", 30)
                .hasMetric("congestion_rent", 2000)
                .has("binding_limits", "shadow_price_per_mwh", 20);
    }

    @Test
    void aLinkBesideALineCarriesOnlyWhatTheLineCannot() {
        Sketch.of("links id=DC from=A to=B\nlines id=AC from=A to=B reactance_pu=0.1 rating_mw=100\n" + SUPPLY_A_TO_B)
                .dispatch()
                .hasFlows("AC", 100)
                .hasFlows("DC", 50)
                .hasPrices("B", 10);
    }

    /** One zero reactance would turn every shift factor into NaN. */
    @Test
    void aZeroReactanceIsRefusedByName() {
        Sketch sketch = Sketch.of("lines id=Jumper from=A to=B reactance_pu=0\n" + SUPPLY_A_TO_B);

        Solved.assertFails(InputException.class, sketch::dispatch, "line 'Jumper'", "merge its two buses");
    }

    /** A series capacitor of -0.1 makes the path through M 0.2, against 0.1 directly. */
    @Test
    void aNegativeReactanceIsAccepted() {
        Sketch.of("""
            lines id=Direct from=A to=B reactance_pu=0.1
            lines id=Long from=A to=M reactance_pu=0.3
            lines id=Capacitor from=M to=B reactance_pu=-0.1
            """ + SUPPLY_A_TO_B).dispatch().hasFlows("Direct", 100).hasFlows("Capacitor", 50);
    }

    /** They would make the matrix singular. */
    @Test
    void reactancesThatCancelAreRefusedByName() {
        Sketch sketch =
                Sketch.of("lines id=L from=A to=B reactance_pu=0.1\nlines id=Capacitor from=A to=B reactance_pu=-0.1\n"
                        + SUPPLY_A_TO_B);

        Solved.assertFails(InputException.class, sketch::dispatch, "'Capacitor'");
    }

    /** Parallel circuits keep their own ratings. The stiffer takes 2/3, so 90 MW pass and not 160. */
    @Test
    void parallelCircuitsKeepTheirOwnFlowsAndLimits() {
        Sketch.of("""
            lines id=One from=A to=B reactance_pu=0.1 rating_mw=60
            lines id=Two from=B to=A reactance_pu=0.2 rating_mw=100
            lines id=Three from=A to=B reactance_pu=0.1 rating_mw=1 in_service=false
            """ + SUPPLY_A_TO_B)
                .dispatch()
                .hasFlows("One", 60)
                .hasFlows("Two", -30)
                .hasFlows("Three", 0)
                .has("binding_limits", "shadow_price_per_mwh", 30);
    }

    /** Both bind at once, so the solver may give either the whole dual. */
    @Test
    void twinCircuitsShareTheShadowPrice() {
        Sketch.of("""
            lines id=One from=A to=B reactance_pu=0.1 rating_mw=50
            lines id=Two from=A to=B reactance_pu=0.1 rating_mw=50
            """ + SUPPLY_A_TO_B).dispatch().has("binding_limits", "shadow_price_per_mwh", 20, 20);
    }

    /**
     * The optimiser must see a phase shift as the power flow does. Both paths have 1,000 MW per radian, so a shift of
     * 0.02 makes the line carry 20 MW more than the transformer, and the line's limit binds at 100 MW in all and not at
     * 120.
     */
    @Test
    void clearingAndPowerFlowShareOneBranchModel() {
        Sketch sketch = Sketch.of("lines id=Line from=A to=B reactance_pu=0.1 rating_mw=60\n"
                + "transformers id=Shifter from=A to=B reactance_pu=0.08 tap_ratio=1.25 phase_shift_deg="
                + Math.toDegrees(0.02) + "\n" + SUPPLY_A_TO_B);

        sketch.dispatch().hasOutput("Ga", 100).hasFlows("Line", 60).hasFlows("Shifter", 40);
        assertArrayEquals(
                new double[] {60, 40},
                new PowerFlow(NetworkSnapshots.of(sketch.data())).flowsMw(new double[] {100, -100}),
                Solved.EXACT);
    }

    @Test
    void anAngleLimitBinds() {
        Sketch.of("lines id=Line from=A to=B reactance_pu=0.1 max_angle_deg=" + Math.toDegrees(0.07) + "\n"
                        + SUPPLY_A_TO_B)
                .dispatch()
                .hasFlows("Line", 70);
    }

    /** Left to the solver, two computers could place the same shortfall differently. */
    @Test
    void tiesAreSharedAsFarAsLinesAllow() {
        Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1 rating_mw=30
            generators id=Ga bus=A max_mw=100 cost_per_mwh=20
            generators id=Gb bus=B max_mw=100 cost_per_mwh=20
            loads id=L bus=B mw=100
            """)
                .dispatch()
                .hasOutput("Ga", 30)
                .hasOutput("Gb", 70)
                .hasPrices("A", 20)
                .hasPrices("B", 20);
    }
}
