package org.tieline.clearing.features.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.study.NoSolutionException;
import org.tieline.study.result.Check;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Markets at one bus, solved by hand. */
class OffersTest {
    private static final String TWO_UNITS = """
        generators id=Cheap bus=A max_mw=100 cost_per_mwh=10 co2_t_per_mwh=1
        generators id=Dear bus=A max_mw=100 cost_per_mwh=30 co2_t_per_mwh=0.4
        """;

    @Test
    void theLastOfferAcceptedSetsThePrice() {
        Solved cleared = Sketch.of(TWO_UNITS + "loads id=L bus=A mw=150").dispatch();

        cleared.hasPrices("A", 30).hasOutput("Cheap", 100).hasOutput("Dear", 50);
        cleared.hasMetric("total_cost", 2500).hasMetric("load_payment", 4500).hasMetric("generator_revenue", 4500);
        cleared.hasMetric("congestion_rent", 0)
                .hasMetric("co2_t", 120)
                .hasTotal("generator_totals", "Cheap", "profit", 2000);
        assertEquals(List.of("Dear"), cleared.texts("marginal_units", "id"));
    }

    @Test
    void aCarbonPriceChangesTheMeritOrder() {
        // At 50 per tonne the offers are 60 and 50.
        Sketch.of(TWO_UNITS + "loads id=L bus=A mw=150")
                .dispatch("carbon_price_per_t=50")
                .hasPrices("A", 60)
                .hasOutput("Cheap", 50)
                .hasMetric("co2_t", 90)
                .hasMetric("carbon_cost", 4500)
                .hasMetric("total_cost", 8000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void quadraticCostsGiveExactPrices(String solver) {
        // 10 + 0.2 a = 20 + 0.1 b with a + b = 150.
        Solved cleared = Sketch.of("""
            generators id=Ga bus=A max_mw=200 cost_per_mwh=10 cost_per_mw2h=0.1 no_load_cost_per_h=7
            generators id=Gb bus=A max_mw=200 cost_per_mwh=20 cost_per_mw2h=0.05
            generators id=Idle bus=A max_mw=200 cost_per_mwh=27 cost_per_mw2h=0.01
            loads id=L bus=A mw=150
            """).runWith(solver, "dispatch");

        assertEquals(80.0 / 3, cleared.column("prices", "A")[0], 1e-11);
        cleared.hasOutput("Ga", 250.0 / 3)
                .hasOutput("Gb", 200.0 / 3)
                .hasOutput("Idle", 0)
                .hasMetric("total_cost", 7 + 9250.0 / 3);
    }

    @Test
    void stepsAreTakenInTurn() {
        new Sketch()
                .hourly("load", 20, 50, 70)
                .add("""
                    generators id=G bus=A min_mw=10 max_mw=80
                    offer_steps up_to_mw=50 price_per_mwh=10
                    offer_steps up_to_mw=80 price_per_mwh=25
                    loads id=L bus=A mw=load
                    """)
                .dispatch()
                .hasPrices("A", 10, 10, 25)
                .hasMetric("total_cost", 200 + 500 + 1000);
    }

    @Test
    void aBidCanSetThePrice() {
        Solved cleared = Sketch.of(TWO_UNITS + """
            loads id=L bus=A mw=60
            bids mw=50 price_per_mwh=18
            bids mw=10 price_per_mwh=25
            """).dispatch();

        cleared.hasPrices("A", 18)
                .has("demand", "L", 100)
                .hasMetric("bid_value", 250 + 30 * 18)
                .hasMetric("total_cost", 1000);
        assertEquals(List.of("bid"), cleared.texts("marginal_units", "kind"));
    }

    @Test
    void renewablesAreCurtailedAndSeriesGiveCosts() {
        new Sketch()
                .hourly("wind", 80, 20)
                .hourly("gas", 30, 45)
                .add("""
                    generators id=Wind bus=A available_mw=wind cost_per_mwh=-5 renewable=true
                    generators id=Gas bus=A max_mw=100 cost_per_mwh=gas
                    loads id=L bus=A mw=50
                    """)
                .dispatch()
                .hasPrices("A", -5, 45)
                .hasOutput("Wind", 50, 20)
                .hasMetric("curtailed_mwh", 30);
    }

    @Test
    void conflictingLimitsAreSettledAloud() {
        new Sketch()
                .hourly("available", 10, 150)
                .add(TWO_UNITS + """
                    generators id=G bus=A min_mw=20 max_mw=100 available_mw=available
                    loads id=L bus=A mw=120
                    """)
                .dispatch()
                .hasOutput("G", 10, 100)
                .warns("less than min_mw", "'G'")
                .warns("more than max_mw", "'G'");
    }

    /** A shortage is a priced result, and no failure. */
    @Test
    void shortageIsAPricedResult() {
        Solved cleared = Sketch.of(TWO_UNITS + "loads id=Big bus=A mw=200\nloads id=Small bus=A mw=50")
                .dispatch("value_of_lost_load_per_mwh=3000");

        cleared.hasPrices("A", 3000)
                .has("unserved", "Big", 40)
                .has("unserved", "Small", 10)
                .hasMetric("unserved_mwh", 50);
        cleared.hasMetric("total_cost", 4000 + 150_000)
                .hasMetric("load_payment", 600_000)
                .warns("50 MWh", "'Big'");
    }

    @Test
    void loadIsShedBeforeAnOfferAboveItsValueIsTaken() {
        Sketch.of(TWO_UNITS + "loads id=L bus=A mw=150")
                .dispatch("value_of_lost_load_per_mwh=20")
                .hasPrices("A", 20)
                .hasMetric("unserved_mwh", 50);
    }

    /** The user needs the element and the interval, which a solver does not name. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void infeasibilityNamesTheElementTheIntervalAndTheMw(String solver) {
        Sketch sketch = new Sketch().hourly("load", 120, 60).add("""
            generators id=Nuclear bus=A min_mw=100 max_mw=150
            loads id=L bus=A mw=load
            """);

        Solved.assertFails(
                NoSolutionException.class,
                () -> sketch.runWith(solver, "dispatch"),
                "generator 'Nuclear'",
                "2030-01-01T01:00",
                "40 MW");
    }

    /** Duals scale with the interval's length, and prices per MWh must not. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 60, 1440})
    void pricesArePerMwhAtAnyIntervalLength(int minutes) {
        new Sketch()
                .series("load", minutes, 150, 50)
                .add(TWO_UNITS + "loads id=L bus=A mw=load")
                .dispatch()
                .hasPrices("A", 30, 10)
                .hasMetric("total_cost", (2500 + 500) * minutes / 60.0)
                .hasMetric("demand_mwh", 200 * minutes / 60.0);
    }

    /** The report must weigh intervals as the objective does. */
    @Test
    void durationAndWeightAreSeparateAndCostsReconcile() {
        Solved cleared = new Sketch()
                .series("load", 30, 150, 50)
                .series("days", 30, 100, 265)
                .add(TWO_UNITS + "loads id=L bus=A mw=load")
                .dispatch("weight=days");

        cleared.hasPrices("A", 30, 10).has("intervals", "hours", 0.5, 0.5).has("intervals", "weight", 100, 265);
        double cost = 2500 * 50 + 500 * 132.5;
        Check reconciliation = cleared.result().checks().stream()
                .filter(it -> it.name().equals("cost_reconciles"))
                .findFirst()
                .orElseThrow();
        assertEquals(cost, reconciliation.expected().value(), Solved.EXACT);
        cleared.hasMetric("total_cost", cost);
    }

    /** Rounding residue must not set the price. In binary, 0.1 + 0.2 is more than 0.3. */
    @ParameterizedTest
    @CsvSource({"highs,0.2", "ojalgo,0.2", "highs,0.2000005", "ojalgo,0.2000005"})
    void residueIsNeitherAcceptedNorMarginal(String solver, String mw) {
        Solved cleared = Sketch.of("""
            generators id=Peaker bus=A max_mw=10 cost_per_mwh=1000
            generators id=Base bus=A max_mw=0.3 cost_per_mwh=290
            loads id=L1 bus=A mw=0.1
            loads id=L2 bus=A mw=\
            """ + mw).runWith(solver, "dispatch");

        cleared.hasPrices("A", 290);
        assertEquals(0, cleared.column("dispatch", "Peaker")[0]);
        assertEquals(List.of("Base"), cleared.texts("marginal_units", "id"));
    }

    @Test
    void aVolumeAboveTheToleranceDoesSetThePrice() {
        Sketch.of(TWO_UNITS + "loads id=L bus=A mw=100.00001").dispatch().hasPrices("A", 30);
    }

    @Test
    void withNothingAcceptedThePriceIsTheNextOffer() {
        Sketch.of(TWO_UNITS).dispatch().hasPrices("A", 10);
    }

    @Test
    void demandEqualToAllCapacityIsNoShortage() {
        Sketch.of(TWO_UNITS + "loads id=L bus=A mw=200")
                .dispatch()
                .hasPrices("A", 30)
                .hasMetric("unserved_mwh", 0);
    }

    /** Left to the solver, ties would fall by the order of the input. */
    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void equalOffersShareProRata(String solver) {
        Sketch.of("""
            generators id=Small bus=A max_mw=100 cost_per_mwh=20
            generators id=Large bus=A max_mw=300 cost_per_mwh=20
            generators id=Floor bus=A min_mw=50 max_mw=150 cost_per_mwh=20
            loads id=L bus=A mw=250
            """)
                .runWith(solver, "dispatch")
                .hasOutput("Small", 40)
                .hasOutput("Large", 120)
                .hasOutput("Floor", 90);
    }
}
