package org.tieline.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A cost to minimise, subject to linear rows. Between solves it may grow, and its bounds and costs may change; solvers
 * then go on from where they were.
 */
public final class Program {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    public Variable addVariable(String name) {
        Variable variable = new Variable(variables.size(), name);
        variables.add(variable);
        return variable;
    }

    public Constraint addConstraint(String name) {
        return addConstraint(name, new SparseRow());
    }

    Constraint addConstraint(String name, SparseRow coefficients) {
        Constraint constraint = new Constraint(constraints.size(), name, coefficients);
        constraints.add(constraint);
        return constraint;
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    public double objective(double[] values) {
        double sum = 0;
        for (Variable variable : variables) {
            double value = values[variable.index()];
            sum += (variable.cost() + variable.quadraticCost() * value) * value;
        }
        return sum;
    }

    /** A copy with the same indices, in which no variable is an integer. */
    public Program continuousCopy() {
        Program copy = new Program();
        for (Variable one : variables) {
            copy.addVariable(one.name()).bounds(one.lower(), one.upper()).cost(one.cost(), one.quadraticCost());
        }
        for (Constraint one : constraints) {
            copy.addConstraint(one.name(), one.coefficients().copy()).bounds(one.lower(), one.upper());
        }
        return copy;
    }

    /** What each variable earns per unit at these duals: the transposed matrix times them. */
    double[] earnings(double[] duals) {
        double[] earnings = new double[variables.size()];
        for (Constraint constraint : constraints) {
            double dual = duals[constraint.index()];
            SparseRow row = constraint.coefficients();
            for (int entry = 0; dual != 0 && entry < row.size(); entry++) {
                earnings[row.index(entry)] += dual * row.value(entry);
            }
        }
        return earnings;
    }

    /** The matrix by column, for the chosen variables and rows. The other columns are empty. */
    SparseRow[] columns(IntPredicate variableChosen, IntPredicate rowChosen) {
        SparseRow[] columns = new SparseRow[variables.size()];
        SparseRow empty = new SparseRow();
        Arrays.setAll(columns, index -> variableChosen.test(index) ? new SparseRow() : empty);
        for (Constraint constraint : constraints) {
            SparseRow row = rowChosen.test(constraint.index()) ? constraint.coefficients() : empty;
            for (int entry = 0; entry < row.size(); entry++) {
                if (columns[row.index(entry)] != empty) {
                    columns[row.index(entry)].add(constraint.index(), row.value(entry));
                }
            }
        }
        return columns;
    }
}
