package org.tieline.forecasting.maps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.study.NoSolutionException;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;
import org.tieline.tests.kit.RandomGrid;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Wherever a forecast says that it is covered, it is what the dispatch study finds. */
class ForecastExactnessTest {
    private static final int HOURS = 60;
    private static final int TRAINED = 48;
    private static final List<List<String>> RULES = List.of(
            List.of(),
            List.of("price_floor_per_mwh=-50", "price_cap_per_mwh=500"),
            List.of("security=true"),
            List.of("carbon_price_per_t=20"));

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("grids", 40));
    }

    /** Half of the random grids have quadratic costs. */
    private static Sketch sketch(int seed) {
        Random random = new Random(seed * 7919L);
        RandomGrid grid = new RandomGrid(seed * 7919L);
        Supplier<double[]> series = () -> random.doubles(HOURS).toArray();
        Supplier<String> bus = () -> "bus=B" + random.nextInt(grid.busCount());
        return grid.sketchOver(
                        DoubleStream.of(series.get()).map(it -> 0.4 + 0.6 * it).toArray())
                .hourly("extra", series.get())
                .hourly(
                        "wind1",
                        DoubleStream.of(series.get())
                                .map(it -> Math.max(0, 80 * it - 10))
                                .toArray())
                .hourly(
                        "wind2",
                        DoubleStream.of(series.get()).map(it -> 40 * it).toArray())
                .hourly(
                        "gas",
                        DoubleStream.of(series.get()).map(it -> 21 + 2 * it).toArray())
                .add("loads id=X " + bus.get() + " mw=extra scale=20")
                .add("generators id=W1 " + bus.get() + " available_mw=wind1")
                .add("generators id=W2 " + bus.get() + " available_mw=wind2")
                .add("generators id=Gas " + bus.get() + " max_mw=60 cost_per_mwh=gas co2_t_per_mwh=0.4 min_mw="
                        + (seed % 4 == 1 ? 30 : 0));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void coveredForecastsEqualClearing(int seed) {
        List<String> rules = RULES.get(seed % RULES.size());
        Solved cleared;
        try {
            cleared = sketch(seed).dispatch(with(rules, "reuse_optima=false"));
        } catch (NoSolutionException loopFlowsOverload) {
            Solved.assertFails(
                    NoSolutionException.class, () -> sketch(seed).run("forecast", rules.toArray(String[]::new)));
            return;
        }
        Solved forecast = sketch(seed).run("forecast", with(rules, "uncertainty=none"));

        assertSameWhereCovered(cleared, forecast, TRAINED, "prices", "dispatch", "flows");
        assertTrue(forecast.metric("coverage") > 0, "Nothing was compared");
    }

    private static String[] with(List<String> rules, String setting) {
        return Stream.concat(rules.stream(), Stream.of(setting)).toArray(String[]::new);
    }

    /** Dispatch answers most intervals from the same regions, so each of its tables must be what the solver gives. */
    @ParameterizedTest
    @ValueSource(ints = {100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111})
    void reusedOptimaChangeNoTableOfDispatch(int seed) {
        List<String> rules = RULES.get(seed % RULES.size());
        Solved solved = sketch(seed).dispatch(with(rules, "reuse_optima=false"));
        Solved reused = sketch(seed).dispatch(with(rules, "reuse_optima=true"));

        assertTrue(reused.result().solverStatus().contains("earlier"), reused.result()::solverStatus);
        for (Table table : solved.result().tables()) {
            for (Column.OfNumber column : table.numberColumns()) {
                assertArrayEquals(
                        solved.column(table.name(), column.name()),
                        reused.column(table.name(), column.name()),
                        1e-6,
                        table.name() + " " + column.name());
            }
        }
    }

    /** One load shape and no ties, so that the flags tell all regions apart and hulls have some volume. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void soDoThoseFromHistoryAlone(int seed) {
        Random random = new Random(seed * 7919L);
        Sketch sketch = new Sketch()
                .hourly("a", random.doubles(150, 60, 200).toArray())
                .hourly("b", random.doubles(150, 40, 120).toArray())
                .hourly("wind", random.doubles(150, 0, 30).toArray())
                .add("generators id=W bus=B1 available_mw=wind curtailable=false");
        for (int bus = 0; bus < 5; bus++) {
            sketch.add("lines id=L%d from=B%d to=B%d reactance_pu=%s rating_mw=%s"
                            .formatted(
                                    bus, bus, (bus + 1) % 5, random.nextDouble(0.05, 0.2), random.nextDouble(50, 120)))
                    .add("generators id=G%d bus=B%d max_mw=220 cost_per_mwh=%s cost_per_mw2h=%s"
                            .formatted(bus, bus, random.nextDouble(10, 40), seed % 2 * random.nextDouble(0.1)));
        }
        sketch.add("loads id=A bus=B1 mw=a\nloads id=A2 bus=B2 mw=a scale=0.5\nloads id=B bus=B4 mw=b");

        Solved forecast = sketch.run("forecast", "regions=hull", "uncertainty=none");

        assertSameWhereCovered(sketch.dispatch("reuse_optima=false"), forecast, 120, "prices", "dispatch", "flows");
        assertTrue(forecast.metric("coverage") > 0, "Nothing was compared");
    }

    private static void assertSameWhereCovered(Solved cleared, Solved forecast, int trained, String... tables) {
        double[] extrapolated = forecast.column("forecast", "extrapolated");
        for (String table : tables) {
            forecast.result().tables().stream()
                    .filter(it -> it.name().equals(table))
                    .flatMap(it -> it.numberColumns().stream())
                    .forEach(column -> {
                        double[] expected = cleared.column(table, column.name());
                        IntStream.range(0, extrapolated.length)
                                .filter(row -> extrapolated[row] == 0)
                                .forEach(row -> assertEquals(
                                        expected[trained + row],
                                        column.get(row),
                                        1e-6,
                                        table + " " + column.name() + " " + row));
                    });
        }
    }

    /** The hull of the corners of a simplex and of points within it is known: no coordinate below 0, a sum up to 1. */
    @Test
    void aHullWorksInAHundredDimensions() {
        int size = 100;
        Random random = new Random(1);
        List<double[]> points = new ArrayList<>();
        IntStream.range(0, 300)
                .forEach(it -> points.add(random.doubles(size, 0, 10).toArray()));
        IntStream.rangeClosed(0, size)
                .forEach(axis -> points.add(IntStream.range(0, size)
                        .mapToDouble(it -> it == axis ? 1000 : 0)
                        .toArray()));
        Hull hull = new Hull(points, 1e-6);
        double[] inside = random.doubles(size, 0.001, 18).toArray();
        double[] beside = inside.clone();
        beside[7] = -0.01;
        double[] beyond = DoubleStream.generate(() -> 12).limit(size).toArray();

        assertTrue(hull.distance(inside, Double.POSITIVE_INFINITY) <= 1e-6);
        assertEquals(0.01, hull.distance(beside, Double.POSITIVE_INFINITY), 0.01 * 0.011);
        assertEquals((1200 - 1000) / Math.sqrt(size), hull.distance(beyond, Double.POSITIVE_INFINITY), 20 * 0.011);
    }

    @Test
    void aFitCopesWithFewAndCollinearPoints() {
        double[][] points = {{10, 20, 5}, {20, 40, 5}, {30, 60, 5}};
        AffineMap line = new AffineMap(points, it -> new double[] {3 + points[it][0] + 2 * points[it][1]}, 1e-8);
        AffineMap single = new AffineMap(new double[][] {{1, 2}}, it -> new double[] {7}, 1e-8);

        assertEquals(3 + 15 + 60, line.at(new double[] {15, 30, 5})[0], 1e-9);
        assertEquals(3 + 15 + 60, line.at(new double[] {15, 30, 500})[0], 1e-9);
        assertEquals(7, single.at(new double[] {100, 0})[0]);
    }
}
