package org.tieline.optimization;

import java.util.Arrays;

/**
 * How far a solution is from the Karush-Kuhn-Tucker conditions, which prove it optimal. It uses nothing of the solver
 * but its answer, because solvers do call wrong numbers optimal.
 *
 * @param primalError the largest breach of a bound or a row
 * @param dualError the most that a unit step in an open direction would still save
 * @param worst the name of the variable or row with the largest error
 */
public record OptimalityCheck(double primalError, double dualError, String worst) {
    /** Closer than this to a bound is at the bound, and a saving below it is none. */
    public static final double TOLERANCE = 1e-6;

    /** Sums of large terms lose this share of them to rounding, which is no error of the solution. */
    private static final double ROUNDING = 1e-12;

    public static OptimalityCheck of(Program program, Solution solution) {
        Tally tally = new Tally();
        double[] values = solution.values();
        double[] earnings = program.earnings(solution.duals());
        double dualNoise =
                ROUNDING * Arrays.stream(solution.duals()).map(Math::abs).sum();
        double primalNoise = ROUNDING * Arrays.stream(values).map(Math::abs).sum();
        for (Variable variable : program.variables()) {
            double value = values[variable.index()];
            double slope = variable.marginalCost(value) - earnings[variable.index()];
            tally.add(variable.name(), value - variable.lower(), variable.upper() - value, slope, dualNoise);
        }
        for (Constraint row : program.constraints()) {
            double activity = row.coefficients().dot(values);
            tally.add(
                    row.name(),
                    shrunk(activity - row.lower(), primalNoise),
                    shrunk(row.upper() - activity, primalNoise),
                    solution.dual(row),
                    dualNoise);
        }
        return new OptimalityCheck(tally.primal, tally.dual, tally.worst);
    }

    private static double shrunk(double value, double noise) {
        return Math.copySign(Math.max(0, Math.abs(value) - noise), value);
    }

    public double error() {
        return Math.max(primalError, dualError);
    }

    /** NaN anywhere fails. */
    public boolean passed() {
        return error() <= TOLERANCE;
    }

    private static final class Tally {
        private double primal;
        private double dual;
        private String worst = "";

        void add(String name, double roomBelow, double roomAbove, double slope, double dualNoise) {
            double breach = Math.max(0, -Math.min(roomBelow, roomAbove));
            double room = slope > 0 ? roomBelow : roomAbove;
            double saving = room <= TOLERANCE && !Double.isNaN(slope) ? 0 : Math.abs(shrunk(slope, dualNoise));
            if (!(Math.max(breach, saving) <= Math.max(primal, dual))) {
                worst = name;
            }
            primal = Math.max(primal, breach);
            dual = Math.max(dual, saving);
        }
    }
}
