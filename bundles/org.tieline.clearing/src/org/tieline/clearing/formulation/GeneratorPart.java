package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.grid.CostCurve;
import org.tieline.grid.Unit;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Generators in one interval: each gives its least output for sure, and has a variable for each step above that. */
public final class GeneratorPart {
    private final Market market;
    private final Injections injections;
    private final List<List<Variable>> stepsByUnit = new ArrayList<>();
    private final double[] minMw;

    GeneratorPart(Market market, Program program, Injections injections) {
        this.market = market;
        this.injections = injections;
        this.minMw = new double[market.grid().units().size()];
        for (Unit unit : market.grid().units()) {
            stepsByUnit.add(unit.cost().steps().stream()
                    .map(step -> injections.add(program.addVariable("generator " + unit.id()), unit.bus(), 1))
                    .toList());
        }
    }

    /** Returns the hourly cost of the least outputs, which no variable carries. */
    double load(int interval, Preference sharing) {
        double fixedCostPerH = 0;
        for (int index = 0; index < minMw.length; index++) {
            Unit unit = market.grid().units().get(index);
            CostCurve cost = unit.cost();
            minMw[index] = unit.minMw().at(interval);
            double maxMw = unit.maxMw().at(interval);
            injections.addFixed(unit.bus(), minMw[index]);
            fixedCostPerH += cost.perHour(interval, minMw[index]) + market.carbonPerMwh(unit) * minMw[index];
            for (int i = 0; i < cost.steps().size(); i++) {
                CostCurve.Step step = cost.steps().get(i);
                double fromMw = step.clamp(minMw[index]);
                double firstPerMwh = cost.perMwh().at(interval) + step.pricePerMwh() + 2 * cost.perMw2h() * fromMw;
                Variable variable = stepsByUnit
                        .get(index)
                        .get(i)
                        .bounds(0, step.clamp(maxMw) - fromMw)
                        .cost(firstPerMwh + market.carbonPerMwh(unit), cost.perMw2h());
                sharing.proRata(variable, 0);
            }
        }
        return fixedCostPerH;
    }

    public double[] outputMw(Solution solution) {
        return IntStream.range(0, minMw.length)
                .mapToDouble(unit -> minMw[unit] + Volumes.sum(solution, stepsByUnit.get(unit)))
                .toArray();
    }
}
