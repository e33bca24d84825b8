package org.tieline.marketpower.bilevel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.WindowProgram;
import org.tieline.clearing.engine.WindowSolver;
import org.tieline.clearing.features.generators.GeneratorFeature;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.market.Market;
import org.tieline.marketpower.market.Day;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/**
 * The response of any market, as the optimality conditions of its whole window. Its lines and the bounds on its duals
 * come from clearing it with the owner at its extremes, and grow with each schedule that the search finds.
 */
final class CoupledResponse implements Response {
    private final LeaderAndFollowers sides;
    private final SolverSettings effort;
    private final WindowProgram form;
    private final Map<String, Double> largestDuals = new HashMap<>();
    private double largestPricePerMwh;

    CoupledResponse(LeaderAndFollowers sides, SolverSettings effort) {
        this.sides = sides;
        this.effort = effort;
        Market rest = sides.rest();
        this.form = new WindowProgram(sides.day().windowOf(rest), Day.FORM, MonitoredFlowgates.of(rest), sides.buses());
        double cheapPerMwh =
                form.program().variables().stream().mapToDouble(Variable::cost).reduce(0, Math::min) - 1;
        // At the far price the owner gives the least that the market can do with, and at the cheap one the most.
        for (int pattern = 0; pattern < 4; pattern++) {
            int dearByParity = pattern;
            forEachPort((offset, port) -> open(offset, port)
                    .cost((dearByParity >> (offset + port) % 2 & 1) == 1 ? sides.farPerMwh() : cheapPerMwh));
            clear();
        }
    }

    private void forEachPort(BiConsumer<Integer, Integer> action) {
        for (int offset = 0; offset < sides.day().length(); offset++) {
            for (int port = 0; port < sides.portCount(); port++) {
                action.accept(offset, port);
            }
        }
    }

    private Variable open(int offset, int port) {
        return form.port(offset, port)
                .bounds(sides.leastMw(offset, port) + 1, sides.mostMw(offset, port) - 1)
                .cost(0);
    }

    private Optional<Solution> clear() {
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            Optional<Solution> solution = new WindowSolver(form, effort, optimizer).relax();
            solution.ifPresent(this::note);
            return solution;
        }
    }

    private void note(Solution solution) {
        form.program()
                .constraints()
                .forEach(row -> largestDuals.merge(row.name(), Math.abs(solution.dual(row)), Math::max));
        double[] earnings = form.program().earnings(solution.duals());
        forEachPort((offset, port) -> largestPricePerMwh = Math.max(
                largestPricePerMwh, Math.abs(earnings[form.port(offset, port).index()])));
    }

    @Override
    public Optional<double[]> dispatchAt(double[] schedule) {
        forEachPort((offset, port) -> {
            double mw = sides.injectionMw(offset, port).value(index -> schedule[index]);
            form.port(offset, port).bounds(mw, mw).cost(0);
        });
        return clear().map(Solution::values);
    }

    @Override
    public boolean learn(double[] schedule) {
        int rowsBefore = form.program().constraints().size();
        dispatchAt(schedule);
        return form.program().constraints().size() > rowsBefore;
    }

    @Override
    public double largestPricePerMwh() {
        return largestPricePerMwh;
    }

    /** Strong duality makes the payment linear: the value of all rows, less what the other columns take of it. */
    @Override
    public Terms addTo(Program master, double widening) {
        Program lower = form.program();
        Set<Variable> ports = new HashSet<>();
        forEachPort((offset, port) -> ports.add(open(offset, port)));
        KktConditions conditions = new KktConditions(master, lower);
        double largestMw = lower.variables().stream()
                .mapToDouble(Variable::upper)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        for (Constraint row : lower.constraints()) {
            conditions.priceRow(
                    row,
                    2
                            * widening
                            * Math.max(
                                    largestDuals.getOrDefault(row.name(), 0.0),
                                    (1 + largestPricePerMwh) * conditions.dualPerPrice(row, largestMw)));
        }
        Linear.Sum paymentPerH = new Linear.Sum().add(1, conditions.rowValue());
        Linear.Sum passivePerH = new Linear.Sum();
        Set<Variable> owned = addPassive(conditions, passivePerH);
        for (Variable column : lower.variables()) {
            if (!ports.contains(column)) {
                Linear reducedValue = conditions.settleColumn(column, Linear.ZERO);
                paymentPerH.add(1, reducedValue).add(-column.cost(), conditions.copy(column));
                passivePerH.add(owned.contains(column) ? -1 : 0, reducedValue);
            }
        }
        return new Terms(
                byOffsetAndPort(conditions::copy),
                byOffsetAndPort(conditions::earnings),
                paymentPerH.toLinear(),
                passivePerH.toLinear(),
                conditions.copies());
    }

    /** Adds what the passive generators earn on their minimum output, and returns their variables. */
    private Set<Variable> addPassive(KktConditions conditions, Linear.Sum passivePerH) {
        Set<Variable> owned = new HashSet<>();
        for (int index : sides.passiveUnits()) {
            Asset unit = form.part(GeneratorFeature.Fleet.class)
                    .units()
                    .get(sides.restUnits().indexOf(index))
                    .asset();
            owned.addAll(unit.variables());
            passivePerH.add(-1, Linear.of(unit.costPerH().constant()));
            for (int offset = 0; offset < sides.day().length(); offset++) {
                passivePerH.add(
                        unit.outputMw().get(offset).constant(),
                        conditions.earnings(form.port(offset, sides.buses().indexOf(unit.bus()))));
            }
        }
        return owned;
    }

    private List<List<Linear>> byOffsetAndPort(Function<Variable, Linear> value) {
        return Tabulate.list(
                sides.day().length(),
                offset -> Tabulate.list(sides.portCount(), port -> value.apply(form.port(offset, port))));
    }

    @Override
    public boolean isExact() {
        return false;
    }
}
