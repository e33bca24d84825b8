package org.tieline.clearing.features.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solver;
import org.tieline.optimization.Variable;
import org.tieline.tests.kit.Solved;

/**
 * The commitment problem as PGLib-UC's MODEL.pdf defines it, written out plainly and apart from the product's own
 * formulation. It judges schedules, and finds the best of a tiny instance by trying all of them.
 */
record PlainCommitment(JsonObject instance) {
    private static final double SLACK_MW = 1e-5;

    static PlainCommitment read(Path file) throws IOException {
        return new PlainCommitment(
                JsonParser.parseString(Files.readString(file)).getAsJsonObject());
    }

    private int periods() {
        return instance.get("time_periods").getAsInt();
    }

    private List<Thermal> units() {
        return instance.getAsJsonObject("thermal_generators").entrySet().stream()
                .map(it -> new Thermal(it.getKey(), it.getValue().getAsJsonObject()))
                .toList();
    }

    private static double at(JsonObject object, String key, int period) {
        return object.getAsJsonArray(key).get(period).getAsDouble();
    }

    /** Asserts that a result is feasible, and returns what it costs. */
    double costOf(Solved solved) {
        double[] suppliedMw = new double[periods()];
        double[] reserveMw = new double[periods()];
        double cost = 0;
        for (Thermal unit : units()) {
            double[] on = solved.column("commitment", unit.id());
            double[] mw = solved.column("dispatch", unit.id());
            double[] heldMw = solved.column("reserve_awards", "spinning: " + unit.id());
            assertTrue(unit.allows(on), unit.id());
            cost += unit.startCosts(on);
            for (int t = 0; t < on.length; t++) {
                double aboveMw = mw[t] - on[t] * unit.get("power_output_minimum");
                double beforeMw =
                        t == 0 ? unit.initialAboveMw() : mw[t - 1] - on[t - 1] * unit.get("power_output_minimum");
                assertTrue(
                        aboveMw >= -SLACK_MW
                                && heldMw[t] >= -SLACK_MW
                                && aboveMw + heldMw[t] <= unit.roomMw(on, t) + SLACK_MW,
                        unit.id() + " range " + t);
                assertTrue(
                        aboveMw + heldMw[t] - beforeMw <= unit.get("ramp_up_limit") + SLACK_MW,
                        unit.id() + " ramp up " + t);
                assertTrue(beforeMw - aboveMw <= unit.get("ramp_down_limit") + SLACK_MW, unit.id() + " ramp down " + t);
                cost += on[t] * unit.productionCost(mw[t]);
                suppliedMw[t] += mw[t];
                reserveMw[t] += heldMw[t];
            }
        }
        instance.getAsJsonObject("renewable_generators").asMap().forEach((id, unit) -> {
            double[] mw = solved.column("dispatch", id);
            for (int t = 0; t < mw.length; t++) {
                assertTrue(
                        mw[t] >= at(unit.getAsJsonObject(), "power_output_minimum", t) - SLACK_MW
                                && mw[t] <= at(unit.getAsJsonObject(), "power_output_maximum", t) + SLACK_MW,
                        id);
                suppliedMw[t] += mw[t];
            }
        });
        for (int t = 0; t < periods(); t++) {
            assertEquals(at(instance, "demand", t), suppliedMw[t], 10 * SLACK_MW);
            assertTrue(reserveMw[t] >= at(instance, "reserves", t) - 10 * SLACK_MW);
        }
        return cost;
    }

    /** Infinite if there is no feasible schedule. The instance has no renewables. */
    double leastCost() {
        return leastCost(units(), new ArrayList<>());
    }

    private double leastCost(List<Thermal> units, List<double[]> chosen) {
        if (chosen.size() == units.size()) {
            return dispatchCost(units, chosen);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int bits = 0; bits < 1 << periods(); bits++) {
            int pattern = bits;
            double[] on = IntStream.range(0, periods())
                    .mapToDouble(t -> pattern >> t & 1)
                    .toArray();
            if (units.get(chosen.size()).allows(on)) {
                least = Math.min(
                        least,
                        units.get(chosen.size()).startCosts(on)
                                + leastCost(
                                        units,
                                        Stream.concat(chosen.stream(), Stream.of(on))
                                                .toList()));
            }
        }
        return least;
    }

    private double dispatchCost(List<Thermal> units, List<double[]> schedules) {
        Program program = new Program();
        List<Constraint> balances = IntStream.range(0, periods())
                .mapToObj(t -> program.addConstraint("balance").equalTo(at(instance, "demand", t)))
                .toList();
        List<Constraint> reserves = IntStream.range(0, periods())
                .mapToObj(t -> program.addConstraint("reserve").atLeast(at(instance, "reserves", t)))
                .toList();
        for (int index = 0; index < units.size(); index++) {
            Thermal unit = units.get(index);
            double[] on = schedules.get(index);
            Variable before = program.addVariable("initial").bounds(unit.initialAboveMw(), unit.initialAboveMw());
            for (int t = 0; t < on.length; t++) {
                double minMw = on[t] * unit.get("power_output_minimum");
                Variable above = program.addVariable("above").bounds(0, 1e4);
                Variable held = program.addVariable("reserve").bounds(0, 1e4);
                balances.get(t)
                        .plus(1, above)
                        .plus(1, program.addVariable("minimum").bounds(minMw, minMw));
                reserves.get(t).plus(1, held);
                program.addConstraint("range").plus(1, above).plus(1, held).atMost(unit.roomMw(on, t));
                program.addConstraint("up")
                        .plus(1, above)
                        .plus(1, held)
                        .plus(-1, before)
                        .atMost(unit.get("ramp_up_limit"));
                program.addConstraint("down").plus(1, before).plus(-1, above).atMost(unit.get("ramp_down_limit"));
                Variable cost = program.addVariable("cost").bounds(0, 1e7).cost(on[t]);
                unit.lines()
                        .forEach(line -> program.addConstraint("cost")
                                .plus(1, cost)
                                .plus(-line[1], above)
                                .atLeast(line[0] + line[1] * minMw));
                before = above;
            }
        }
        return Optimizer.solveOnce(Solver.HIGHS, program)
                .map(it -> program.objective(it.values()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private record Thermal(String id, JsonObject data) {
        double get(String key) {
            return data.get(key).getAsDouble();
        }

        double initialAboveMw() {
            return get("unit_on_t0") * (get("power_output_t0") - get("power_output_minimum"));
        }

        double wasOn(double[] on, int t) {
            return t == 0 ? get("unit_on_t0") : on[t - 1];
        }

        /** How long it has been as it was in the period before. */
        double hoursBefore(double[] on, int t) {
            return t == 0
                    ? get("time_up_t0") + get("time_down_t0")
                    : 1 + (on[t - 1] == wasOn(on, t - 1) ? hoursBefore(on, t - 1) : 0);
        }

        boolean allows(double[] on) {
            boolean stopsFromTooHigh = get("unit_on_t0") > on[0] && get("power_output_t0") > get("ramp_shutdown_limit");
            return !stopsFromTooHigh
                    && IntStream.range(0, on.length)
                            .allMatch(t -> on[t] >= get("must_run")
                                    && (on[t] == wasOn(on, t)
                                            || hoursBefore(on, t)
                                                    >= get(on[t] == 0 ? "time_up_minimum" : "time_down_minimum")));
        }

        double startCosts(double[] on) {
            return IntStream.range(0, on.length)
                    .filter(t -> on[t] > wasOn(on, t))
                    .mapToDouble(t -> data.getAsJsonArray("startup").asList().stream()
                            .map(JsonElement::getAsJsonObject)
                            .filter(it -> it.get("lag").getAsDouble() <= hoursBefore(on, t))
                            .mapToDouble(it -> it.get("cost").getAsDouble())
                            .max()
                            .orElseThrow())
                    .sum();
        }

        double roomMw(double[] on, int t) {
            double maxMw = get("power_output_maximum");
            maxMw = wasOn(on, t) == 0 ? Math.min(maxMw, get("ramp_startup_limit")) : maxMw;
            maxMw = t + 1 < on.length && on[t + 1] == 0 ? Math.min(maxMw, get("ramp_shutdown_limit")) : maxMw;
            return on[t] * (maxMw - get("power_output_minimum"));
        }

        /** The intercept and the slope of each segment. */
        List<double[]> lines() {
            List<double[]> points = data.getAsJsonArray("piecewise_production").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(it -> new double[] {
                        it.get("mw").getAsDouble(), it.get("cost").getAsDouble()
                    })
                    .toList();
            return points.size() == 1
                    ? List.of(new double[] {points.get(0)[1], 0})
                    : IntStream.range(1, points.size())
                            .mapToObj(i -> {
                                double slope = (points.get(i)[1] - points.get(i - 1)[1])
                                        / (points.get(i)[0] - points.get(i - 1)[0]);
                                return new double[] {points.get(i)[1] - slope * points.get(i)[0], slope};
                            })
                            .toList();
        }

        double productionCost(double mw) {
            return lines().stream()
                    .mapToDouble(line -> line[0] + line[1] * mw)
                    .max()
                    .orElseThrow();
        }
    }
}
