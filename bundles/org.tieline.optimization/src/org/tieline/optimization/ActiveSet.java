package org.tieline.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finishes a nearly optimal solution exactly. Once it is known which bounds and rows bind, the optimality conditions
 * are linear equations. This solves them, corrects its guess from the result and repeats: the primal-dual active set
 * method. That need not converge from afar, so it may give up.
 */
final class ActiveSet {
    private static final int MOST_STEPS = 12;

    /** Well inside the check's tolerance, and well above rounding. */
    private static final double SLACK = 1e-9;

    private final Program program;
    private final double[] values;
    private final double[] duals;
    private final boolean[] free;
    /** By row: -1 at the lower bound, 1 at the upper, 0 if it does not bind. */
    private final int[] side;

    private ActiveSet(Program program, Solution start) {
        this.program = program;
        this.values = start.values().clone();
        this.duals = start.duals().clone();
        this.free = new boolean[values.length];
        this.side = new int[duals.length];
        // Zero duals say nothing of which variables want to move, so then all curved ones may.
        boolean priced = Arrays.stream(duals).anyMatch(dual -> dual != 0);
        double[] earnings = program.earnings(duals);
        for (Variable variable : program.variables()) {
            int index = variable.index();
            double wanted = variable.isCurved() && priced ? best(variable, earnings[index]) : values[index];
            free[index] = variable.isCurved() && !priced || isInside(variable, wanted);
            values[index] = free[index] ? variable.clamp(values[index]) : nearestBound(variable, wanted);
        }
        for (Constraint row : program.constraints()) {
            double dual = duals[row.index()];
            boolean atLower = row.isEquation() || dual > SLACK && Double.isFinite(row.lower());
            side[row.index()] = atLower ? -1 : dual < -SLACK && Double.isFinite(row.upper()) ? 1 : 0;
            duals[row.index()] = side[row.index()] == 0 ? 0 : dual;
        }
    }

    /** The optimum, checked, or empty if it was not reached from this start. */
    static Optional<Solution> finish(Program program, Solution start) {
        ActiveSet set = new ActiveSet(program, start);
        int settledSteps = 0;
        // A second step on an unchanged set removes the rounding of the first.
        for (int step = 0; step < MOST_STEPS && settledSteps < 2; step++) {
            set.solveEquations();
            if (set.updateRows() | set.updateVariables()) {
                continue;
            }
            settledSteps++;
            Solution solution = new Solution(set.values, set.duals);
            if (OptimalityCheck.of(program, solution).error() <= 10 * SLACK) {
                return Optional.of(solution);
            }
        }
        return Optional.empty();
    }

    /** The unknowns are the changes of the values, then those of the duals. Any left open do not change. */
    private void solveEquations() {
        int firstDual = values.length;
        double[] earnings = program.earnings(duals);
        SparseRow[] columns = program.columns(index -> free[index], row -> side[row] != 0);
        // A curved variable's unknown is its change of marginal cost, so that its own equation pivots on it.
        double[] perUnknown = new double[firstDual];
        List<Echelon.Equation> equations = new ArrayList<>();
        for (Variable variable : program.variables()) {
            int index = variable.index();
            if (free[index]) {
                perUnknown[index] = variable.isCurved() ? 1 / (2 * variable.quadraticCost()) : 1;
                SparseRow stationarity = new SparseRow().add(index, variable.isCurved() ? 1 : 0);
                for (int entry = 0; entry < columns[index].size(); entry++) {
                    stationarity.add(firstDual + columns[index].index(entry), -columns[index].value(entry));
                }
                equations.add(
                        new Echelon.Equation(stationarity, earnings[index] - variable.marginalCost(values[index])));
            }
        }
        for (Constraint row : program.constraints()) {
            if (side[row.index()] != 0) {
                equations.add(bindingEquation(row, perUnknown));
            }
        }
        double[] changes = new Echelon(firstDual + duals.length, equations).solve(new double[firstDual + duals.length]);
        for (int index = 0; index < firstDual; index++) {
            values[index] += changes[index] * perUnknown[index];
        }
        for (int row = 0; row < duals.length; row++) {
            duals[row] += changes[firstDual + row];
        }
    }

    private Echelon.Equation bindingEquation(Constraint row, double[] perUnknown) {
        SparseRow all = row.coefficients();
        SparseRow moving = new SparseRow();
        for (int entry = 0; entry < all.size(); entry++) {
            moving.add(all.index(entry), all.value(entry) * perUnknown[all.index(entry)]);
        }
        return new Echelon.Equation(moving, (side[row.index()] < 0 ? row.lower() : row.upper()) - all.dot(values));
    }

    private boolean updateRows() {
        boolean changed = false;
        for (Constraint row : program.constraints()) {
            int index = row.index();
            int before = side[index];
            if (before == 0) {
                double activity = row.coefficients().dot(values);
                side[index] = activity < row.lower() - SLACK ? -1 : activity > row.upper() + SLACK ? 1 : 0;
            } else if (!row.isEquation() && before * duals[index] > SLACK) {
                side[index] = 0;
                duals[index] = 0;
            }
            changed |= side[index] != before;
        }
        return changed;
    }

    private boolean updateVariables() {
        double[] earnings = program.earnings(duals);
        boolean changed = false;
        for (Variable variable : program.variables()) {
            int index = variable.index();
            double value = values[index];
            boolean before = free[index];
            if (before) {
                free[index] = value >= variable.lower() - SLACK && value <= variable.upper() + SLACK;
                values[index] = variable.clamp(value);
            } else {
                double slope = variable.marginalCost(value) - earnings[index];
                free[index] = slope > SLACK && value > variable.lower() || slope < -SLACK && value < variable.upper();
            }
            changed |= free[index] != before;
        }
        return changed;
    }

    private static double best(Variable variable, double earnings) {
        return (earnings - variable.cost()) / (2 * variable.quadraticCost());
    }

    private static boolean isInside(Variable variable, double value) {
        return value > variable.lower() + SLACK && value < variable.upper() - SLACK;
    }

    private static double nearestBound(Variable variable, double value) {
        return value - variable.lower() < variable.upper() - value ? variable.lower() : variable.upper();
    }
}
