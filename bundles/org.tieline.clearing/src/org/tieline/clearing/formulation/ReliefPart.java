package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.grid.Circuit;
import org.tieline.grid.Demand;
import org.tieline.grid.Tie;
import org.tieline.grid.Unit;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/**
 * Lets each hard limit of one interval give way, to find out why a market cannot clear. With all of them free to give,
 * it always can.
 */
public final class ReliefPart {
    /** Dearer than an overload, so that a line is blamed where more of it alone would do. */
    private static final double ELEMENT_COST = 1000;

    private final Program program;
    private final List<Relief> reliefs = new ArrayList<>();

    ReliefPart(Program program) {
        this.program = program;
    }

    /** Adds a variable that can undo each injection that is forced in the interval. */
    void addForcedInjections(Market market, int interval, Injections injections, Preference sharing) {
        for (Unit unit : market.grid().units()) {
            double forcedMw =
                    nearestToZero(unit.minMw().at(interval), unit.maxMw().at(interval));
            String duty = "generator " + Wording.quote(unit.id())
                    + (forcedMw > 0 ? " must produce at least " : " must take at least ");
            String fault = forcedMw > 0 ? "has nowhere to go" : "is missing";
            undo(forcedMw, duty, fault, sharing)
                    .ifPresent(it -> injections.add(it, unit.bus(), -Math.signum(forcedMw)));
        }
        for (Demand demand : market.grid().demands()) {
            double forcedMw = Math.max(0, -demand.fixedMw().at(interval));
            undo(forcedMw, "load " + Wording.quote(demand.id()) + " injects ", "has nowhere to go", sharing)
                    .ifPresent(it -> injections.add(it, demand.bus(), -1));
        }
        for (Tie tie : market.network().ties()) {
            double forcedMw = nearestToZero(tie.minMw(), tie.maxMw());
            undo(forcedMw, "link " + Wording.quote(tie.id()) + " must carry at least ", "cannot be moved", sharing)
                    .ifPresent(it -> injections.addTransfer(
                            it, forcedMw > 0 ? tie.to() : tie.from(), forcedMw > 0 ? tie.from() : tie.to()));
        }
    }

    private static double nearestToZero(double min, double max) {
        return Math.max(min, Math.min(max, 0));
    }

    private Optional<Variable> undo(double forcedMw, String duty, String fault, Preference sharing) {
        if (forcedMw == 0) {
            return Optional.empty();
        }
        Variable variable =
                program.addVariable(duty).bounds(0, Math.abs(forcedMw)).cost(ELEMENT_COST);
        sharing.proRata(variable, 0);
        reliefs.add(new Relief(
                variable,
                mw -> duty + Numbers.brief(Math.abs(forcedMw)) + " MW, of which " + Numbers.brief(mw) + " MW "
                        + fault));
        return Optional.of(variable);
    }

    void addOverload(Circuit circuit, Constraint limit) {
        for (int sign : new int[] {1, -1}) {
            Variable variable = program.addVariable("overload of " + circuit.id())
                    .bounds(0, Double.POSITIVE_INFINITY)
                    .cost(1);
            limit.plus(-sign, variable);
            double limitMw = Math.abs(sign > 0 ? circuit.maxMw() : circuit.minMw());
            reliefs.add(new Relief(
                    variable,
                    mw -> "line " + Wording.quote(circuit.id()) + " would have to go " + Numbers.brief(mw)
                            + " MW past its limit of " + Numbers.brief(limitMw) + " MW"));
        }
    }

    /** A clause for each limit that has had to give, the largest first. */
    public List<String> describe(Solution solution) {
        return reliefs.stream()
                .filter(relief -> solution.value(relief.variable) > Market.VOLUME_TOLERANCE_MW / 100)
                .sorted(Comparator.comparingDouble(relief -> -solution.value(relief.variable)))
                .map(relief -> relief.clause.apply(solution.value(relief.variable)))
                .toList();
    }

    private record Relief(Variable variable, DoubleFunction<String> clause) {}
}
