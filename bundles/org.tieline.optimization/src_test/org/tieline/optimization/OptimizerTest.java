package org.tieline.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimizerTest {
    private final Program program = new Program();

    /** The case on which ojAlgo's presolvers give a price of 10. */
    @ParameterizedTest
    @EnumSource
    void aRowOnOneVariableKeepsItsDual(Solver solver) {
        Variable cheap = program.addVariable("a").bounds(0, 200).cost(10);
        Variable dear = program.addVariable("b").bounds(0, 200).cost(30);
        Constraint balance =
                program.addConstraint("balance").plus(1, cheap).plus(1, dear).equalTo(150);
        Constraint limit = program.addConstraint("limit").plus(1, cheap).bounds(-100, 100);

        Solution solution = Optimizer.solveOnce(solver, program).orElseThrow();

        assertEquals(30, solution.dual(balance), 1e-9);
        assertEquals(-20, solution.dual(limit), 1e-9);
    }

    @Test
    void theCheckNamesWhatIsWrongWithAFalseOptimum() {
        Variable cheap = program.addVariable("cheap").bounds(0, 100).cost(10);
        Variable dear = program.addVariable("dear").bounds(0, 100).cost(30);
        program.addConstraint("balance").plus(1, cheap).plus(1, dear).equalTo(150);

        assertTrue(check(100, 50, 30).passed());
        assertEquals(new OptimalityCheck(0, 20, "dear"), rounded(check(100, 50, 10)));
        assertEquals(new OptimalityCheck(0, 20, "cheap"), rounded(check(90, 60, 30)));
        assertEquals(new OptimalityCheck(5, 0, "balance"), rounded(check(100, 45, 30)));
        assertFalse(check(100, 50, Double.NaN).passed());
        assertFalse(check(Double.NaN, 50, 30).passed());
    }

    private OptimalityCheck check(double cheap, double dear, double price) {
        return OptimalityCheck.of(program, new Solution(new double[] {cheap, dear}, new double[] {price}));
    }

    private static OptimalityCheck rounded(OptimalityCheck check) {
        return new OptimalityCheck(Math.rint(check.primalError()), Math.rint(check.dualError()), check.worst());
    }

    @ParameterizedTest
    @EnumSource
    void oneOptimizerFollowsChangingPrograms(Solver solver) {
        try (Optimizer optimizer = new Optimizer(solver)) {
            for (double[] round :
                    new double[][] {{1, 50, 500}, {1, 70, 700}, {2, 70, 350}, {2, 500, Double.NaN}, {1, 20, 200}}) {
                Program next = new Program();
                next.addConstraint("need")
                        .plus(round[0], next.addVariable("x").bounds(0, 100).cost(10))
                        .atLeast(round[1]);

                assertEquals(
                        round[2],
                        optimizer
                                .solve(next)
                                .map(it -> next.objective(it.values()))
                                .orElse(Double.NaN),
                        1e-9);
            }
        }
    }

    /** Knapsacks with a curved cost for what they leave unfilled, against trying every subset. */
    @ParameterizedTest
    @EnumSource
    void integerSearchEqualsEnumeration(Solver solver) {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] sizes = random.doubles(7, 1, 10).toArray();
            double[] costs = random.doubles(7, 1, 30).toArray();
            double curve = trial % 2;
            Program knapsack = new Program();
            Constraint need = knapsack.addConstraint("need")
                    .plus(1, knapsack.addVariable("rest").bounds(0, 20).cost(4, curve))
                    .atLeast(20);
            IntStream.range(0, 7)
                    .forEach(item -> need.plus(
                            sizes[item], knapsack.addVariable("item").binary().cost(costs[item])));
            double least = IntStream.range(0, 1 << 7)
                    .mapToDouble(subset -> {
                        double rest = Math.max(
                                0,
                                20
                                        - IntStream.range(0, 7)
                                                .mapToDouble(item -> (subset >> item & 1) * sizes[item])
                                                .sum());
                        return IntStream.range(0, 7)
                                        .mapToDouble(item -> (subset >> item & 1) * costs[item])
                                        .sum()
                                + (4 + curve * rest) * rest;
                    })
                    .min()
                    .orElseThrow();

            assertEquals(
                    least,
                    IntegerSearch.solve(solver, knapsack, SearchLimits.exact(() -> false))
                            .cost(),
                    1e-5);
        }
    }
}
