package org.tieline.regulation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solver;
import org.tieline.optimization.Variable;
import org.tieline.study.NoSolutionException;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/**
 * The optimum against enumeration of all accepted sets, each with a program of its own. That one has a loop law and no
 * shift factors, and shares nothing with the study but the solver. The network is a ring of three equal lines.
 */
class RegulationEnumerationTest {
    private static final int SIGNALS = 10;
    private static final int BUSES = 3;
    private static final double BASE_MW = 10;
    private static final double LEAST_SHARE = 0.25;
    private static final double FREE = Double.POSITIVE_INFINITY;

    private record Plant(int bus, double price, double firmMw, double uncertainMw, double[] path) {}

    private record Provider(boolean up, double mw, double price) {}

    private record Case(List<Plant> plants, List<Provider> providers, double[] loadMw, double ratingMw) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23})
    void listingAndBranchingFindTheLeastCostOfAllSets(int seed) {
        int count = 1 + seed % 12;
        Case drawn = draw(new Random(seed * 7919L), count);
        double leastPerH = FREE;
        try (Optimizer optimizer = new Optimizer(Solver.HIGHS)) {
            for (int mask = 0; mask < 1 << count; mask++) {
                leastPerH = Math.min(leastPerH, costPerH(drawn, mask, optimizer));
            }
        }
        Sketch sketch = sketch(drawn);

        for (int listed : new int[] {18, 3, 0}) {
            String[] settings = {
                "signal_s=180",
                "gap=0",
                "base_reserve_mw=" + BASE_MW,
                "min_accepted_share=" + LEAST_SHARE,
                "listed_plants=" + listed
            };
            if (leastPerH == FREE) {
                Solved.assertFails(NoSolutionException.class, () -> sketch.run("regulation", settings), "At 2030");
            } else {
                sketch.run("regulation", settings)
                        .hasMetric("total_cost", leastPerH / 2)
                        .hasMetric("gap", 0);
            }
        }
    }

    /** The last plants are firm ones, one at each bus. Regulation is short for many sets. */
    private static Case draw(Random random, int count) {
        double[] weather = random.doubles(SIGNALS).toArray();
        List<Plant> plants = new ArrayList<>();
        for (int plant = 0; plant < count; plant++) {
            double firmMw = random.nextInt(2) * 10;
            double mw = 10 + random.nextInt(40);
            double common = random.nextDouble();
            double[] path = Arrays.stream(weather)
                    .map(it -> firmMw + mw * (common * it + (1 - common) * random.nextDouble()))
                    .toArray();
            plants.add(new Plant(random.nextInt(BUSES), 5 + 40 * random.nextDouble(), firmMw, mw, path));
        }
        List<Provider> providers = new ArrayList<>();
        for (int bus = 0; bus < BUSES; bus++) {
            plants.add(new Plant(bus, 45 + 20 * random.nextDouble(), 20 + 8 * count, 0, new double[0]));
            providers.add(new Provider(true, 5 + 8 * count * random.nextDouble(), 5 + 50 * random.nextDouble()));
            providers.add(new Provider(false, 2 * count * random.nextDouble(), 5 + 50 * random.nextDouble()));
        }
        return new Case(
                plants, providers, random.doubles(BUSES, 10, 20 + 15 * count).toArray(), 10 + 2 * count);
    }

    private static Sketch sketch(Case drawn) {
        Sketch sketch = new Sketch().study("regulation");
        for (int bus = 0; bus < BUSES; bus++) {
            sketch.add("lines id=X%d from=B%d to=B%d reactance_pu=0.1 rating_mw=%s"
                            .formatted(bus, bus, (bus + 1) % BUSES, drawn.ratingMw()))
                    .add("loads id=L%d bus=B%d mw=%s".formatted(bus, bus, drawn.loadMw()[bus]));
        }
        int id = 0;
        for (Plant plant : drawn.plants()) {
            sketch.add("generators id=G%d bus=B%d max_mw=%s cost_per_mwh=%s"
                    .formatted(++id, plant.bus(), plant.firmMw() + plant.uncertainMw(), plant.price()));
            if (plant.uncertainMw() > 0) {
                sketch.series("path" + id, 3, plant.path())
                        .add("uncertain_bids generator=G%d firm_mw=%s forecast_mw=path%d"
                                .formatted(id, plant.firmMw(), id));
            }
        }
        for (Provider provider : drawn.providers()) {
            sketch.add("regulation_offers id=R%d direction=%s max_mw=%s capacity_price_per_mwh=%s"
                    .formatted(++id, provider.up() ? "up" : "down", provider.mw(), provider.price()));
        }
        return sketch;
    }

    private static double ratio(List<Plant> accepted) {
        double net = 0;
        double gross = 0;
        for (int signal = 1; signal < SIGNALS; signal++) {
            double sum = 0;
            for (Plant plant : accepted) {
                sum += plant.path()[signal] - plant.path()[signal - 1];
                gross += Math.abs(plant.path()[signal] - plant.path()[signal - 1]);
            }
            net += Math.abs(sum);
        }
        return accepted.isEmpty() ? 1 : net / gross;
    }

    private static double costPerH(Case drawn, int mask, Optimizer optimizer) {
        List<Plant> accepted = IntStream.range(0, 12)
                .filter(it -> (mask >> it & 1) == 1)
                .mapToObj(drawn.plants()::get)
                .toList();
        double ratio = ratio(accepted);
        Program program = new Program();
        List<Constraint> balances = Arrays.stream(drawn.loadMw())
                .mapToObj(it -> program.addConstraint("bus").equalTo(it))
                .toList();
        Constraint loop = program.addConstraint("angles around the ring");
        for (int bus = 0; bus < BUSES; bus++) {
            Variable flow = program.addVariable("flow").bounds(-drawn.ratingMw(), drawn.ratingMw());
            balances.get(bus).plus(-1, flow);
            balances.get((bus + 1) % BUSES).plus(1, flow);
            loop.plus(1, flow);
        }
        Constraint up = program.addConstraint("up").equalTo(BASE_MW);
        Constraint down = program.addConstraint("down")
                .equalTo(ratio
                        * accepted.stream().mapToDouble(Plant::uncertainMw).sum());
        drawn.plants()
                .forEach(it -> balances.get(it.bus())
                        .plus(
                                1,
                                program.addVariable("firm")
                                        .bounds(0, it.firmMw())
                                        .cost(it.price())));
        for (Plant plant : accepted) {
            Variable mw = program.addVariable("uncertain")
                    .bounds(LEAST_SHARE * plant.uncertainMw(), plant.uncertainMw())
                    .cost(plant.price());
            balances.get(plant.bus()).plus(1, mw);
            up.plus(-ratio, mw);
            down.plus(ratio, mw);
        }
        drawn.providers()
                .forEach(it -> (it.up() ? up : down)
                        .plus(1, program.addVariable("held").bounds(0, it.mw()).cost(it.price())));
        return optimizer
                .solve(program)
                .map(it -> program.objective(it.values()))
                .orElse(FREE);
    }
}
