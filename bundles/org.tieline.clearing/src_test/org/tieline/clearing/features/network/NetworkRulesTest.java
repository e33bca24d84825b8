package org.tieline.clearing.features.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.grid.Network;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.grid.snapshot.NetworkSnapshots;
import org.tieline.io.ModelFormats;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Grid;
import org.tieline.study.NoSolutionException;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Zones, hurdle rates, security and losses, each in a case solved by hand. */
class NetworkRulesTest {
    private static final String ZONES = """
        buses id=A zone=West
        buses id=B zone=East
        buses id=C zone=East
        lines id=AB from=A to=B reactance_pu=0.1 rating_mw=60
        lines id=CA from=C to=A reactance_pu=0.1 rating_mw=40
        lines id=BC from=B to=C reactance_pu=0.1 rating_mw=1000
        generators id=Ga bus=A max_mw=300 cost_per_mwh=10
        generators id=Gc bus=C max_mw=300 cost_per_mwh=30
        loads id=L bus=C mw=150
        """;

    @Test
    void aZonalMarketSeesOnlyTheSumOfRatingsBetweenZones() {
        Sketch.of(ZONES).dispatch().hasOutput("Ga", 60);
        Sketch.of(ZONES)
                .dispatch("network=zonal")
                .hasOutput("Ga", 100)
                .hasFlows("East to West", -100)
                .hasPrices("A", 10)
                .hasPrices("B", 30)
                .hasPrices("C", 30)
                .hasMetric("congestion_rent", 2000)
                .assumes("zonal");
        Sketch.of(ZONES).dispatch("network=copper-plate").hasOutput("Ga", 150).hasPrices("C", 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodal", "zonal"})
    void aTransferLimitsTheFlowBetweenZones(String network) {
        Sketch.of(ZONES + "transfers id=T from=East to=West reverse_limit_mw=45")
                .dispatch("network=" + network)
                .hasOutput("Ga", 45)
                .hasPrices("B", 30)
                .has("binding_limits", "shadow_price_per_mwh", 20);
    }

    @ParameterizedTest
    @CsvSource({
        "nodal,import_limit_mw,East",
        "zonal,import_limit_mw,East",
        "nodal,export_limit_mw,West",
        "zonal,export_limit_mw,West"
    })
    void aZoneLimitsItsImportsAndExports(String network, String limit, String zone) {
        Sketch.of("zones id=" + zone + " " + limit + "=25\n" + ZONES)
                .dispatch("network=" + network)
                .hasOutput("Ga", 25)
                .hasMetric("congestion_rent", 500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodal", "zonal"})
    void aHurdleRateSeparatesPricesAndCanStopTrade(String network) {
        String small = ZONES.replace("mw=150", "mw=30");

        Sketch.of(small + "transfers id=T from=West to=East hurdle_per_mwh=7")
                .dispatch("network=" + network)
                .hasOutput("Ga", 30)
                .hasPrices("C", 17)
                .hasMetric("hurdle_cost", 210)
                .hasMetric("total_cost", 510);
        Sketch.of(small + "transfers id=T from=West to=East hurdle_per_mwh=25")
                .dispatch("network=" + network)
                .hasOutput("Ga", 0)
                .hasPrices("C", 30);
    }

    @Test
    void aLinkHasItsOwnHurdleRate() {
        Sketch.of("""
            links id=DC from=B to=A rating_mw=100 hurdle_per_mwh=4
            generators id=G bus=A max_mw=300 cost_per_mwh=10
            loads id=L bus=B mw=50
            """).dispatch().hasFlows("DC", -50).hasPrices("B", 14);
    }

    /** The outage of a radial line splits the network, and has no outage factors. */
    @Test
    void securityHoldsForEachOutageAndRadialLinesAreReportedApart() {
        // Either twin must carry it all, and Two can take only 90.
        Solved solved = Sketch.of("""
            lines id=One from=A to=B reactance_pu=0.1 rating_mw=100
            lines id=Two from=A to=B reactance_pu=0.1 rating_mw=80 emergency_rating_mw=90
            lines id=Spur from=B to=C reactance_pu=1e-6 rating_mw=500
            generators id=Ga bus=A max_mw=300 cost_per_mwh=10
            generators id=Gb bus=B max_mw=300 cost_per_mwh=30
            loads id=L bus=C mw=150
            """).dispatch("security=true");

        solved.hasOutput("Ga", 90)
                .hasFlows("One", 45)
                .hasPrices("C", 30)
                .has("binding_limits", "flow_mw", 90)
                .warns("split the network", "'Spur'");
        assertEquals(List.of("One"), solved.texts("binding_limits", "outage"));
        assertEquals(List.of("Spur"), solved.texts("splitting_outages", "line"));
    }

    /** Outage factors are tested against real outages: each line is taken out and the flows are worked out afresh. */
    @Test
    void aSecureDispatchSurvivesEveryRealOutage() {
        ModelData data = ModelFormats.read(TestFiles.sharedData("pglib-opf/pglib_opf_case57_ieee.m"));
        Solved solved = Solved.of(data, "dispatch", RunOptions.defaults(), "security=true");
        Grid grid = data.model().getGrid();
        double[] injectionsMw = new double[grid.getBuses().size()];
        grid.getGenerators()
                .forEach(it ->
                        injectionsMw[grid.getBuses().indexOf(it.getBus())] += solved.column("dispatch", it.getId())[0]);
        grid.getLoads()
                .forEach(it ->
                        injectionsMw[grid.getBuses().indexOf(it.getBus())] -= solved.column("demand", it.getId())[0]);
        List<String> splitting = new ArrayList<>();
        double worstLoading = 0;

        for (Branch lost : Grids.branches(grid)) {
            lost.setInService(false);
            Network network = NetworkSnapshots.of(data);
            PowerFlow flow = new PowerFlow(network);
            double[] flowsMw = flow.flowsMw(injectionsMw);
            for (int index = 0; index < flowsMw.length && flow.islands().count() == 1; index++) {
                worstLoading = Math.max(
                        worstLoading,
                        Math.abs(flowsMw[index]) / network.circuits().get(index).emergencyMw());
            }
            if (flow.islands().count() > 1) {
                splitting.add(lost.getId());
            }
            lost.setInService(true);
        }

        assertEquals(1, worstLoading, 1e-7);
        assertEquals(splitting, solved.texts("splitting_outages", "line"));
    }

    @Test
    void lossesAreTheThirdPartOfThePrice() {
        // Half the losses k f² are drawn at each end, so f = 100 + k f²/2, and a MW more at B takes (1 + k f) / (1 - k
        // f).
        double k = 0.05 / 100;
        double flowMw = (1 - Math.sqrt(1 - 200 * k)) / k;
        double price = 20 * (1 + k * flowMw) / (1 - k * flowMw);

        Solved solved = Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1 resistance_pu=0.05
            generators id=G bus=A max_mw=300 cost_per_mwh=20
            loads id=L bus=B mw=100
            """).dispatch("losses=true");

        solved.hasFlows("AB", flowMw)
                .hasOutput("G", 100 + k * flowMw * flowMw)
                .hasPrices("A", 20)
                .hasPrices("B", price);
        solved.has("loss_prices", "A", 20 - price)
                .has("congestion_prices", "A", 0)
                .hasMetric("congestion_rent", 0)
                .hasMetric("loss_error_mwh", 0);
        solved.hasMetric("loss_surplus", 100 * price - 20 * (100 + k * flowMw * flowMw));
    }

    @Test
    void lossesSplitTheLoadBetweenTwoOffersThatOnlyTheySeparate() {
        // The far unit runs until a MW more at B costs what the near one asks: 20 (1 + k f) / (1 - k f) = 21.
        double k = 0.05 / 100;
        double flowMw = 1 / (41 * k);
        double endLossMw = k * flowMw * flowMw / 2;

        for (String solver : List.of("highs", "ojalgo")) {
            Sketch.of("""
                lines id=AB from=A to=B reactance_pu=0.1 resistance_pu=0.05
                generators id=Far bus=A max_mw=300 cost_per_mwh=20
                generators id=Near bus=B max_mw=300 cost_per_mwh=21
                loads id=L bus=B mw=200
                """)
                    .runWith(solver, "dispatch", "losses=true")
                    .hasOutput("Far", flowMw + endLossMw)
                    .hasOutput("Near", 200 - flowMw + endLossMw)
                    .hasPrices("A", 20)
                    .hasPrices("B", 21)
                    .hasMetric("losses_mwh", 2 * endLossMw);
        }
    }

    @Test
    void aCapThatLevelsPricesLeavesNoLossPartAndNoCongestion() {
        Solved solved = Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1 resistance_pu=0.05
            generators id=G bus=A max_mw=100 cost_per_mwh=20
            loads id=L bus=B mw=150
            """).dispatch("losses=true", "price_cap_per_mwh=1000");

        solved.hasPrices("A", 1000)
                .hasPrices("B", 1000)
                .has("loss_prices", "A", 0)
                .has("congestion_prices", "A", 0)
                .hasMetric("congestion_rent", 0);
    }

    @Test
    void lossesThatNothingCanCoverAreNamedAsTheCause() {
        Sketch sketch = Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1 resistance_pu=0.05
            generators id=G bus=A max_mw=100 cost_per_mwh=20
            loads id=L bus=B mw=100
            """);

        Solved.assertFails(
                NoSolutionException.class,
                () -> sketch.dispatch("losses=true", "allow_shortage=false"),
                "without losses");
    }
}
