package org.tieline.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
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
                .hasMetric("benefit_cost_ratio", 4.5)
                .has("benefits", "total_saving_per_year", 4380 * 50 * 30, 4380 * 50 * 55)
                .has("benefits_by_zone", "East", 4380 * 150 * 30, 4380 * 150 * 55)
                .has("benefits_by_zone", "West", 0, 0);
        assertEquals(List.of("base, gas=1", "base, gas=1.5"), run.texts("benefits", "against"));
    }

    @Test
    void theExampleAgreesWithTwoMeritOrders() throws IOException {
        Path folder = TestFiles.project("examples/line-worth-building");
        Solved run = Solved.of(
                ModelFormats.read(folder.resolve("line-worth-building.tieline")), "line", RunOptions.defaults());
        List<String> hours =
                Files.readAllLines(folder.resolve("synthetic-series.csv")).subList(1, 25);
        double[] gasPrices = {4, 3.2, 6};
        for (int row = 0; row < gasPrices.length; row++) {
            double[] benefits = new double[2];
            for (String hour : hours) {
                double[] before = adjustedCosts(hour, gasPrices[row], 400);
                double[] after = adjustedCosts(hour, gasPrices[row], 650);
                Arrays.setAll(benefits, zone -> benefits[zone] + 365 * (before[zone] - after[zone]));
            }
            assertEquals(benefits[0], run.column("benefits_by_zone", "West")[row], 0.01);
            assertEquals(benefits[1], run.column("benefits_by_zone", "East")[row], 0.01);
            assertEquals((benefits[0] + benefits[1]) / 40e6, run.column("benefits", "benefit_cost_ratio")[row], 1e-9);
        }
    }

    /** Of the West and the East. The West is the cheaper, so it sends all that the interface and the East take. */
    private static double[] adjustedCosts(String hour, double gasPrice, double limitMw) {
        double loadMw = Double.parseDouble(hour.split(",")[1]);
        double sentMw = Math.min(limitMw, loadMw);
        double coalMw = Math.max(0, loadMw / 4 + sentMw - Double.parseDouble(hour.split(",")[2]));
        double westPrice = coalMw > 0 ? 23 : 0;
        double cyclePrice = 2 + 7 * gasPrice;
        double turbinePrice = 4 + 11 * gasPrice;
        double cycleMw = Math.min(520, loadMw - sentMw);
        double turbineMw = loadMw - sentMw - cycleMw;
        double eastPrice = turbineMw > 0 ? turbinePrice : cycleMw > 0 ? cyclePrice : westPrice;
        return new double[] {
            23 * coalMw - sentMw * westPrice, cyclePrice * cycleMw + turbinePrice * turbineMw + sentMw * eastPrice
        };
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
