package org.tieline.clearing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.clearing.features.network.NetworkPricesTest;
import org.tieline.model.ModelData;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Agreement;
import org.tieline.tests.kit.RandomGrid;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Seeded properties of dispatch on random grids. Each run also passes all of its own checks. */
class InvarianceTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 300));
    }

    /** Where storage has to choose modes, equally cheap choices are left to the solver. */
    private static boolean choseModes(Solved cleared) {
        return cleared.result().assumptions().stream().anyMatch(it -> it.contains("mode fixed"));
    }

    private static void assertSame(Solved expected, Solved found, long seed) {
        assertEquals(
                expected.metric("total_cost") - expected.metric("bid_value"),
                found.metric("total_cost") - found.metric("bid_value"),
                1e-2);
        if (!choseModes(expected)) {
            Agreement.assertSameTables(expected, found, "seed " + seed);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void resultsDependOnNeitherOrderNorReferenceBus(long seed) {
        RandomGrid grid = new RandomGrid(seed);

        assertSame(grid.sketch().dispatch(), grid.shuffled().dispatch(), seed);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothSolversAgree(long seed) {
        Sketch sketch = new RandomGrid(seed).sketch();

        assertSame(sketch.dispatch(), sketch.runWith("ojalgo", "dispatch"), seed);
    }

    /** The cost is convex in demand, so one more MW costs at least the price: a test that uses no dual. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aPriceIsASubgradientOfTheCost(long seed) {
        RandomGrid grid = new RandomGrid(seed);
        String bus = "B" + seed % grid.busCount();
        String probe = "loads id=probe bus=" + bus + " mw=probe";
        Solved base = grid.sketch().hourly("probe", 1, 1, 1).add(probe).dispatch();
        double price = base.column("prices", bus)[1];

        for (double changeMw : new double[] {0.5, -0.5}) {
            Solved changed =
                    grid.sketch().hourly("probe", 1, 1 + changeMw, 1).add(probe).dispatch();
            double rise = changed.metric("total_cost")
                    - changed.metric("bid_value")
                    - base.metric("total_cost")
                    + base.metric("bid_value");
            // The probe can be shed, so it never costs more than lost load.
            assertTrue(
                    choseModes(base) || rise >= Math.min(price, 10_000) * changeMw - 1e-3,
                    () -> rise + " at a price of " + price);
        }
    }

    @Test
    void threadsChangeNoDigit() {
        double[] shape = new Random(1).doubles(700, 0.3, 1.6).toArray();
        ModelData data = new Sketch()
                .hourly("load", shape)
                .add(NetworkPricesTest.TRIANGLE)
                .add("""
                    generators id=Curved bus=B max_mw=100 cost_per_mwh=12 cost_per_mw2h=0.2
                    loads id=More bus=C mw=load scale=60
                    """)
                .data();

        Solved one = Solved.of(data, "dispatch", new RunOptions(1, 1, "highs", Progress.NONE));
        Solved three = Solved.of(data, "dispatch", new RunOptions(3, 1, "highs", Progress.NONE));

        assertArrayEquals(one.column("prices", "C"), three.column("prices", "C"));
        assertEquals(one.metric("total_cost"), three.metric("total_cost"));
    }
}
