package org.tieline.clearing.features.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Solved;

/** Commitment against the definition and the known results of PGLib-UC. */
class PglibCommitmentTest {
    private static final int PERIODS = 5;

    private static final String UNIT = """
        {'must_run':%d, 'power_output_minimum':%d, 'power_output_maximum':%d, 'ramp_up_limit':%d,
         'ramp_down_limit':%d, 'ramp_startup_limit':%d, 'ramp_shutdown_limit':%d, 'time_up_minimum':%d,
         'time_down_minimum':%d, 'unit_on_t0':%d, 'power_output_t0':%d, 'time_up_t0':%d, 'time_down_t0':%d,
         'startup':[{'lag':%d, 'cost':%d}, {'lag':%d, 'cost':%d}],
         'piecewise_production':[{'mw':%d, 'cost':%d}, {'mw':%d, 'cost':%d}, {'mw':%d, 'cost':%d}]}
        """;

    @TempDir
    private Path folder;

    /** All five take a quarter of an hour: {@code ./build test -Dinstances=all}. */
    static Stream<String> instances() {
        return "all".equals(System.getProperty("instances"))
                ? Stream.of(
                        "rts_gmlc/2020-07-06",
                        "rts_gmlc/2020-01-27",
                        "rts_gmlc/2020-12-23",
                        "ca/2014-09-01_reserves_3",
                        "ferc/2015-01-01_hw")
                : Stream.of("rts_gmlc/2020-07-06");
    }

    @ParameterizedTest
    @MethodSource("instances")
    void reachesOnePercentWithAScheduleThatTheCheckerAccepts(String name) throws IOException {
        Path file = TestFiles.sharedData("pglib-uc/" + name + ".json");
        String[] known = Files.readAllLines(TestFiles.sharedData("pglib-uc/reference_objectives.csv")).stream()
                .filter(line -> line.startsWith(name))
                .findFirst()
                .orElseThrow()
                .split(",");

        Solved solved = Solved.of(
                ModelFormats.read(file), "commitment", RunOptions.defaults(), "gap=0.01", "time_limit_s=3600");

        double cost = PlainCommitment.read(file).costOf(solved);
        assertEquals(cost, solved.metric("total_cost"), 1e-9 * cost);
        assertTrue(solved.metric("gap") <= 0.01);
        assertTrue(cost >= Double.parseDouble(known[3]), "below the known bound");
        assertTrue(
                cost * (1 - solved.metric("gap")) <= Double.parseDouble(known[2]),
                "the gap claims a bound above a known solution");
    }

    @Test
    void aTimeLimitGivesTheBestScheduleMarkedSo() throws IOException {
        Path file = TestFiles.sharedData("pglib-uc/rts_gmlc/2020-07-06.json");

        Solved solved =
                Solved.of(ModelFormats.read(file), "commitment", RunOptions.defaults(), "gap=0", "time_limit_s=0.001");

        assertEquals("time_limit", solved.result().status().word());
        assertTrue(solved.metric("gap") > 0);
        solved.warns("time limit", "best found")
                .hasMetric("total_cost", PlainCommitment.read(file).costOf(solved));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'time_periods':2, 'demand':[1]}        | demand: It has 1 value for 2 periods
        {'time_periods':1, 'demand':[null]}     | demand[0]: This is not a number
        {'time_periods':1, 'demand':[1]}        | It has no 'thermal_generators'
        {'time_periods':1, 'demand':[1          | line 1: This is not well-formed JSON
        """)
    void aFaultInAnInstanceIsNamedWhateverItsEncoding(String json, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.json"), json.replace('\'', '"'), StandardCharsets.UTF_16);

        Solved.assertFails(InputException.class, () -> ModelFormats.read(file), "bad.json", message);
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 60));
    }

    /** The tight rows must cut off no schedule that the plain ones allow. */
    @ParameterizedTest
    @MethodSource("seeds")
    void equalsTheBestOfAllSchedules(long seed) throws IOException {
        Random random = new Random(seed);
        String dear =
                UNIT.formatted(1, 0, 100, 100, 100, 100, 100, 1, 1, 1, 0, 1, 0, 1, 0, 2, 0, 0, 0, 50, 4500, 100, 9000);
        Path file = Files.writeString(folder.resolve("tiny.json"), """
            {'time_periods':%d, 'demand':%s, 'reserves':%s, 'renewable_generators':{}, \
            'thermal_generators':{'G1':%s, 'G2':%s, 'Dear':%s}}
            """.formatted(
                        PERIODS,
                        random.ints(PERIODS, 15, 150).boxed().toList(),
                        random.ints(PERIODS, 0, 25).boxed().toList(),
                        randomUnit(random),
                        randomUnit(random),
                        dear)
                .replace('\'', '"'));
        PlainCommitment plain = PlainCommitment.read(file);
        double least = plain.leastCost();

        for (String solver : RunOptions.SOLVERS) {
            Supplier<Solved> run = () -> Solved.of(
                    ModelFormats.read(file), "commitment", new RunOptions(1, 1, solver, Progress.NONE), "gap=0");
            if (Double.isFinite(least)) {
                assertEquals(least, plain.costOf(run.get()), 1e-4, solver);
            } else {
                assertEquals(
                        "infeasible",
                        assertThrows(NoSolutionException.class, run::get)
                                .status()
                                .word());
            }
        }
    }

    private static String randomUnit(Random random) {
        int minMw = 10 + random.nextInt(30);
        int downH = 1 + random.nextInt(3);
        int hotCost = random.nextInt(300);
        int on = random.nextInt(2);
        int sinceH = 1 + random.nextInt(4);
        int price = 10 + random.nextInt(70);
        return UNIT.formatted(
                0,
                minMw,
                minMw + 60,
                5 + random.nextInt(50),
                5 + random.nextInt(50),
                minMw + random.nextInt(40),
                minMw + random.nextInt(40),
                1 + random.nextInt(4),
                downH,
                on,
                on * (minMw + random.nextInt(30)),
                on * sinceH,
                (1 - on) * sinceH,
                downH,
                hotCost,
                downH + 1 + random.nextInt(2),
                hotCost + random.nextInt(600),
                minMw,
                500,
                minMw + 25,
                500 + 25 * price,
                minMw + 60,
                500 + 25 * price + 35 * (price + 5));
    }
}
