package org.tieline.optimization;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Solves a quadratic program with a linear solver, since the quadratic solvers of HiGHS and ojAlgo fail or give wrong
 * duals on ordinary grids. Each parabola becomes chords, which are split where the last duals point, until
 * {@link ActiveSet} can finish exactly.
 */
final class SegmentedCosts {
    private static final int MOST_ROUNDS = 80;
    private static final int FIRST_CHORDS = 4;

    /** Chords whose slopes differ by less than this are one to a solver. */
    private static final double FINEST_SLOPE = 1e-8;

    private final Program program;
    private final Program linear;
    private final List<Curve> curves = new ArrayList<>();

    private SegmentedCosts(Program program, Solution start) {
        this.program = program;
        this.linear = program.copy();
        for (Variable variable : program.variables()) {
            if (variable.isCurved()) {
                Curve curve = new Curve(variable);
                for (int chord = 1; chord < FIRST_CHORDS; chord++) {
                    curve.splitAt(variable.lower() + (variable.upper() - variable.lower()) * chord / FIRST_CHORDS);
                }
                curve.splitAt(start.value(variable));
                curves.add(curve);
            }
        }
    }

    static Optional<Solution> solve(Solver solver, Program program, Solution start) {
        return new SegmentedCosts(program, start).refine(solver);
    }

    private Optional<Solution> refine(Solver solver) {
        try (Engine engine = solver.open()) {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Optional<Solution> answer = engine.solve(linear);
                if (answer.isEmpty()) {
                    return answer;
                }
                Solution near = answer.get().sizedFor(program);
                Optional<Solution> exact = ActiveSet.finish(program, near);
                if (exact.isPresent()) {
                    return exact;
                }
                if (!split(near) && OptimalityCheck.of(program, near).passed()) {
                    return Optional.of(near);
                }
            }
        }
        throw new SolverException(solver.title() + " did not reach the optimum of the quadratic costs");
    }

    private boolean split(Solution near) {
        double[] earnings = program.earnings(near.duals());
        boolean any = false;
        for (Curve curve : curves) {
            Variable variable = curve.variable;
            double best =
                    variable.clamp((earnings[variable.index()] - variable.cost()) / (2 * variable.quadraticCost()));
            any |= curve.splitAt(best);
            any |= curve.splitAt((best + near.value(variable)) / 2);
        }
        return any;
    }

    /** A variable as its lower bound plus one variable for each chord. */
    private final class Curve {
        private final Variable variable;
        private final Constraint sum;
        private final NavigableMap<Double, Variable> chordsByStart = new TreeMap<>();

        Curve(Variable variable) {
            this.variable = variable;
            Variable whole = linear.variables().get(variable.index());
            // Only the chords bound it, which leaves the solver no second, degenerate bound.
            whole.cost(0).bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            this.sum = linear.addConstraint(variable.name()).plus(1, whole).equalTo(variable.lower());
            addChord(variable.lower(), variable.upper());
        }

        boolean splitAt(double point) {
            Map.Entry<Double, Variable> around = chordsByStart.floorEntry(point);
            if (around == null) {
                return false;
            }
            double from = around.getKey();
            double to = Objects.requireNonNullElse(chordsByStart.higherKey(point), variable.upper());
            double shortest = Math.max(OptimalityCheck.TOLERANCE, FINEST_SLOPE / variable.quadraticCost());
            if (point - from < shortest || to - point < shortest) {
                return false;
            }
            shape(around.getValue(), from, point);
            addChord(point, to);
            return true;
        }

        private void addChord(double from, double to) {
            Variable chord = linear.addVariable(variable.name());
            shape(chord, from, to);
            sum.plus(-1, chord);
            chordsByStart.put(from, chord);
        }

        private void shape(Variable chord, double from, double to) {
            chord.bounds(0, to - from).cost(variable.marginalCost((from + to) / 2));
        }
    }
}
