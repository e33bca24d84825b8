package org.tieline.optimization;

import java.util.List;
import java.util.Optional;
import org.tieline.base.Aggregate;

/**
 * Rounds a relaxation step by step into a solution. The variables nearest to 1 go first; those below a half go
 * whichever way then costs less.
 */
record Dive(Program program, Optimizer relaxations, List<Variable> decisions) {
    /**
     * Rounding down only moves a fraction to a similar variable, without end in a large fleet. After this, all go up.
     */
    private static final int MOST_CAREFUL_STEPS = 200;

    /** The program's bounds are changed on the way, and put back. */
    static SearchResult from(
            double[] relaxed, Program program, Optimizer relaxations, List<Variable> decisions, SearchLimits limits) {
        try {
            return new Dive(program, relaxations, decisions).run(relaxed, limits);
        } finally {
            decisions.forEach(variable -> variable.bounds(0, 1));
        }
    }

    private SearchResult run(double[] relaxed, SearchLimits limits) {
        Optional<double[]> next = Optional.of(relaxed);
        for (int step = 0; next.isPresent() && !limits.cancelled().getAsBoolean(); step++) {
            double[] values = next.get();
            List<Variable> fractional = decisions.stream()
                    .filter(variable -> !variable.isWhole(values))
                    .toList();
            if (fractional.isEmpty()) {
                return program.isWhole(values) ? SearchResult.found(program, values) : SearchResult.NOTHING;
            }
            double top = Aggregate.max(fractional, variable -> values[variable.index()]);
            boolean hurried = step >= MOST_CAREFUL_STEPS || limits.isOver();
            double least = hurried ? top / 2 : top - OptimalityCheck.TOLERANCE;
            next = round(
                    fractional.stream()
                            .filter(variable -> values[variable.index()] >= least)
                            .toList(),
                    top < 0.5 && !hurried);
        }
        return SearchResult.NOTHING;
    }

    private Optional<double[]> round(List<Variable> batch, boolean tryBoth) {
        Optional<double[]> up = fix(batch, 1);
        if (up.isPresent() && !tryBoth) {
            return up;
        }
        Optional<double[]> down = fix(batch, 0);
        if (up.isPresent() && (down.isEmpty() || program.objective(up.get()) <= program.objective(down.get()))) {
            batch.forEach(variable -> variable.bounds(1, 1));
            return up;
        }
        if (down.isEmpty() && batch.size() > 1) {
            // Twins that share one unit's worth can go neither up nor down together.
            batch.forEach(variable -> variable.bounds(0, 1));
            return round(batch.subList(0, 1), tryBoth);
        }
        return down;
    }

    private Optional<double[]> fix(List<Variable> batch, double value) {
        batch.forEach(variable -> variable.bounds(value, value));
        return relaxations.solve(program).map(Solution::values);
    }
}
