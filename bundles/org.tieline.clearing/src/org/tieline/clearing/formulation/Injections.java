package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** What goes into each bus in one interval: a fixed amount, and variables. Parts add to it; the network reads it. */
public final class Injections {
    private final List<Term> terms = new ArrayList<>();
    private final double[] fixedMw;

    Injections(int busCount) {
        this.fixedMw = new double[busCount];
    }

    /** A variable that goes into a bus (sign 1) or comes out of it (sign -1). */
    Variable add(Variable variable, int bus, double sign) {
        terms.add(new Term(variable, bus, sign, -1));
        return variable;
    }

    /** A variable that comes out of one bus and goes into another. */
    Variable addTransfer(Variable variable, int from, int to) {
        terms.add(new Term(variable, to, 1, from));
        return variable;
    }

    void clearFixed() {
        Arrays.fill(fixedMw, 0);
    }

    void addFixed(int bus, double mw) {
        fixedMw[bus] += mw;
    }

    double[] fixedMw() {
        return fixedMw;
    }

    /** Adds to a row the variable injections, each times its bus's weight. */
    void addTo(Constraint row, IntToDoubleFunction weightByBus) {
        for (Term term : terms) {
            double weight = weightByBus.applyAsDouble(term.bus)
                    - (term.sourceBus < 0 ? 0 : weightByBus.applyAsDouble(term.sourceBus));
            row.plus(term.sign * weight, term.variable);
        }
    }

    /** Adds each variable injection to the row of its bus's group. */
    void addTo(IntFunction<Constraint> rowByBus) {
        for (Term term : terms) {
            Constraint into = rowByBus.apply(term.bus);
            if (term.sourceBus < 0) {
                into.plus(term.sign, term.variable);
            } else if (rowByBus.apply(term.sourceBus) != into) {
                into.plus(term.sign, term.variable);
                rowByBus.apply(term.sourceBus).plus(-term.sign, term.variable);
            }
        }
    }

    double[] totalMw(Solution solution) {
        double[] totalMw = fixedMw.clone();
        for (Term term : terms) {
            double mw = term.sign * solution.value(term.variable);
            totalMw[term.bus] += mw;
            if (term.sourceBus >= 0) {
                totalMw[term.sourceBus] -= mw;
            }
        }
        return totalMw;
    }

    /** {@code sourceBus} is -1 unless the term is a transfer. */
    private record Term(Variable variable, int bus, double sign, int sourceBus) {}
}
