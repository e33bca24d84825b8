package org.tieline.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.swing.SwingChoices.Terms.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.Grid;
import org.tieline.study.NoSolutionException;
import org.tieline.study.RunOptions;
import org.tieline.swing.SwingChoices.Choice;
import org.tieline.swing.SwingChoices.Offer;
import org.tieline.swing.SwingChoices.Terms;
import org.tieline.swing.settings.SwingMarket;
import org.tieline.swing.settings.SwingPortfolio;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Solved;

/** The figures of Heo (2015), chapter 2, and the market's choice against enumeration. */
class SwingPaperTest {
    /** Equations 2.3 to 2.9, at the example's availability prices. */
    private static final List<List<Offer>> OFFERS = List.of(
            List.of(
                    new Offer("GenPort1.1", 1500, List.of(firm(0, 60, 100, 500, 100))),
                    new Offer("GenPort1.2", 2000, List.of(firm(0, 60, 120, 500, 105)))),
            List.of(
                    new Offer("GenPort2.1", 2000, List.of(firm(10, 20, 200, 600, 135), firm(30, 60, 200, 600, 130))),
                    new Offer(
                            "GenPort2.2",
                            2200,
                            List.of(
                                    firm(0, 10, 100, 100, 105),
                                    firm(10, 20, 200, 600, 135),
                                    firm(30, 60, 200, 600, 130))),
                    new Offer(
                            "GenPort2.3",
                            2600,
                            List.of(
                                    firm(0, 10, 100, 100, 105),
                                    firm(10, 20, 200, 700, 140),
                                    firm(30, 60, 200, 700, 135)))),
            List.of(
                    new Offer(
                            "GenPort3.1",
                            2500,
                            List.of(
                                    firm(10, 20, 300, 900, 175),
                                    firm(33, 39, 200, 400, 155),
                                    firm(48, 54, 200, 400, 155))),
                    new Offer(
                            "GenPort3.2",
                            3000,
                            List.of(
                                    firm(10, 20, 300, 900, 175),
                                    firm(30, 39, 200, 400, 150),
                                    firm(44, 54, 200, 400, 150)))));

    private static Solved example(String study, String... settings) {
        return Solved.of(
                ModelFiles.read(TestFiles.project("examples/swing-contracts/swing-contracts.tieline")),
                study,
                RunOptions.defaults(),
                settings);
    }

    private static void hasRange(Solved solved, String contract, double lowMw, double highMw) {
        solved.has("range_low", contract, lowMw).has("range_high", contract, highMw);
    }

    @Test
    void theReserveRangeAtMinute35IsThatOfEquation217() {
        Solved solved = example("minute-35")
                .has("reserve_range", "range_low_mw", 700)
                .has("reserve_range", "range_high_mw", 1600);
        hasRange(solved, "SC1.1", 300, 500);
        hasRange(solved, "SC2.3.3", 400, 700);
        hasRange(solved, "SC3.1.2", 0, 400);
    }

    @Test
    void twoBusesHaveThePapersIntervalsAndFlow() {
        Solved solved = example("two-bus")
                .hasFlows("B-A", 1000)
                .hasOutput("SC1.2", 500)
                .hasMetric("corridor_up_met", 0.05)
                .hasMetric("corridor_down_met", 0.05);
        hasRange(solved, "SC1.2", 280, 500);
        hasRange(solved, "SC2.3.2", 400, 700);
        hasRange(solved, "SC3.2.1", 300, 900);
    }

    @Test
    void reserveThatTheLineCannotCarryIsMissing() {
        ModelData data = ModelFiles.read(TestFiles.project("examples/swing-contracts/swing-contracts.tieline"));
        data.model().getGrid().getLines().get(0).setRatingMw(1030.0);
        // A's 1,500 MW can grow by 30 MW, or 2%; the other 3% of 2,000 MW are missing.
        Solved.of(data, "two-bus", RunOptions.defaults())
                .hasMetric("corridor_up_met", 0.02)
                .has("reserve_range", "missing_up_mw", 60)
                .has("reserve_range", "range_high_mw", 2100);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void thePapersOffersClearAsEnumerationHasIt(double corridor) {
        Solved solved = example(
                "real-time",
                "gap=0",
                "compare=false",
                "network=copper-plate",
                "corridor_up=" + corridor,
                "corridor_down=" + corridor);
        matches(new SwingChoices(OFFERS, solved.column("reserve_range", "net_load_mw"), corridor).feasible(), solved);
    }

    private static void matches(List<Choice> feasible, Solved solved) {
        Choice best = feasible.get(0);
        assertEquals("optimal", solved.result().status().word());
        assertEquals(best.cost(), solved.metric("expected_cost"), 1e-4);
        assertEquals(
                best.portfolios(),
                solved.texts("seller_totals", "real_time_portfolio").stream()
                        .filter(it -> !it.isEmpty())
                        .toList());
    }

    @Test
    void randomOffersClearAsEnumerationHasIt() {
        int cleared = 0;
        for (int seed = 0; seed < 30; seed++) {
            SwingChoices market = randomMarket(new SplittableRandom(seed));
            List<Choice> feasible = market.feasible();
            String solver = seed % 6 == 0 ? "ojalgo" : "highs";
            Supplier<Solved> run =
                    () -> market.sketch().runWith(solver, "swing", "gap=0", "compare=false", "allow_shortage=false");
            if (feasible.isEmpty()) {
                assertThrows(NoSolutionException.class, run::get);
            } else {
                matches(feasible, run.get());
                cleared++;
            }
        }
        assertTrue(cleared >= 15 && cleared < 30, cleared + " cleared");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aShortlistOfManyOffersBracketsTheExactCost(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Offer>> sellers = IntStream.range(0, 16)
                .mapToObj(seller -> IntStream.range(0, 4)
                        .mapToObj(it -> new Offer(
                                "P" + seller + "." + it,
                                random.nextDouble(20, 200),
                                List.of(randomTerms(random, 1, 0, 6))))
                        .toList())
                .toList();
        ModelData data = new SwingChoices(sellers, random.doubles(6, 700, 780).toArray(), 0.1)
                .sketch()
                .add("lines id=AB from=A to=B reactance_pu=0.1 rating_mw=250")
                .data();
        Grid grid = data.model().getGrid();
        grid.getStorage().subList(0, 7).forEach(it -> it.setBus(grid.getBuses().get(1)));
        data.model().eAllContents().forEachRemaining(it -> {
            if (it instanceof SwingPortfolio portfolio) {
                portfolio.setMarket(SwingMarket.DAY_AHEAD);
            }
        });
        Function<String, Solved> run =
                gap -> Solved.of(data, "swing", RunOptions.defaults(), gap, "compare=false", "contingency_mw=40");
        Solved near = run.apply("gap=0.1");
        double exact = run.apply("gap=0").metric("day_ahead_objective");
        assertEquals("optimal", near.result().status().word());
        assertTrue(near.metric("gap") > 0 && near.metric("day_ahead_objective") >= exact - 1e-6);
        assertTrue(near.metric("day_ahead_objective") * (1 - near.metric("gap")) <= exact + 1e-6);
    }

    private static SwingChoices randomMarket(SplittableRandom random) {
        List<List<Offer>> sellers = new ArrayList<>();
        for (int seller = 0; seller < 3; seller++) {
            List<Offer> offers = new ArrayList<>();
            for (int number = 0; number < 2; number++) {
                int sign = seller == 2 && number == 1 ? -1 : 1;
                offers.add(new Offer(
                        "P" + seller + number,
                        random.nextDouble(20, 200),
                        seller == 0 || random.nextBoolean()
                                ? List.of(randomTerms(random, sign, 0, 8))
                                : List.of(
                                        randomTerms(random, sign, 0, 3),
                                        randomTerms(random, sign, 4, random.nextInt(7, 9)))));
            }
            sellers.add(offers);
        }
        return new SwingChoices(sellers, random.doubles(8, 90, 150).toArray(), 0.05);
    }

    private static Terms randomTerms(SplittableRandom random, int sign, int begin, int end) {
        return new Terms(
                sign,
                random.nextInt(4) == 0,
                begin,
                begin + (random.nextInt(4) == 0 ? 1 : 0),
                end,
                random.nextBoolean() ? 0 : random.nextInt(10, 40),
                random.nextInt(60, 160),
                random.nextInt(15, 60),
                random.nextDouble(20, 120));
    }
}
