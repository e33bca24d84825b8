package org.tieline.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A cost to minimise, subject to linear rows. Between solves it may grow, and its bounds and costs may change.
 */
public final class Program {
    private static final double ROUNDING = 1e-9;

    /** What is left when equal terms cancel. */
    private static final double NIL_COEFFICIENT = 1e-11;

    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private double constantCost;
    private double[] merging = new double[0];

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

    /** Adds {@code lower ≤ expression ≤ upper} as a row, so that it has a dual. */
    public Constraint addConstraint(String name, Linear expression, double lower, double upper) {
        return addConstraint(name, merged(expression.terms()))
                .bounds(lower - expression.constant(), upper - expression.constant());
    }

    /**
     * Makes {@code left ≤ right} hold, in the cheapest way: not at all if the variables' bounds ensure it, and as a
     * bound if it has one variable. So one formulation serves whether its decisions are open or already fixed.
     */
    public void requireAtMost(String name, Linear left, Linear right) {
        Linear difference = left.minus(right);
        SparseRow terms = merged(difference.terms());
        double room = -difference.constant();
        double most = 0;
        for (int entry = 0; entry < terms.size(); entry++) {
            Variable variable = variables.get(terms.index(entry));
            most += terms.value(entry) * (terms.value(entry) > 0 ? variable.upper() : variable.lower());
        }
        if (most > room + ROUNDING
                && !(terms.size() == 1 && tighten(variables.get(terms.index(0)), terms.value(0), room))) {
            addConstraint(name, terms).atMost(room);
        }
    }

    /** Returns false if the bounds would cross; a row then lets the solver find the program infeasible. */
    private static boolean tighten(Variable variable, double coefficient, double room) {
        double bound = room / coefficient;
        if (variable.isInteger() || Math.abs(variable.clamp(bound) - bound) > ROUNDING) {
            return false;
        }
        variable.bounds(
                coefficient > 0 ? variable.lower() : variable.clamp(bound),
                coefficient > 0 ? variable.clamp(bound) : variable.upper());
        return true;
    }

    private SparseRow merged(SparseRow terms) {
        if (merging.length < variables.size()) {
            merging = new double[2 * variables.size()];
        }
        for (int entry = 0; entry < terms.size(); entry++) {
            merging[terms.index(entry)] += terms.value(entry);
        }
        SparseRow merged = new SparseRow();
        for (int entry = 0; entry < terms.size(); entry++) {
            double sum = merging[terms.index(entry)];
            merged.add(terms.index(entry), Math.abs(sum) < NIL_COEFFICIENT ? 0 : sum);
            merging[terms.index(entry)] = 0;
        }
        return merged;
    }

    /** Adds a multiple of an expression to the cost. */
    public void addCost(double factor, Linear expression) {
        constantCost += factor * expression.constant();
        for (int entry = 0; entry < expression.terms().size(); entry++) {
            variables
                    .get(expression.terms().index(entry))
                    .addCost(factor * expression.terms().value(entry));
        }
    }

    /** The part of the cost that no variable changes. It counts in relative gaps. */
    public double constantCost() {
        return constantCost;
    }

    public Variable variable(int index) {
        return variables.get(index);
    }

    /** Whether every binary variable is 0 or 1. */
    public boolean isWhole(double[] values) {
        return variables.stream().allMatch(it -> !it.isInteger() || it.isWhole(values));
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    public double objective(double[] values) {
        double sum = constantCost;
        for (Variable variable : variables) {
            sum += variable.costAt(values[variable.index()]);
        }
        return sum;
    }

    /** A copy with the same indices. */
    public Program copy() {
        Program copy = new Program();
        copy.constantCost = constantCost;
        for (Variable one : variables) {
            Variable twin = copy.addVariable(one.name());
            (one.isInteger() ? twin.binary() : twin)
                    .bounds(one.lower(), one.upper())
                    .cost(one.cost(), one.quadraticCost());
        }
        for (Constraint one : constraints) {
            copy.addConstraint(one.name(), one.coefficients().copy()).bounds(one.lower(), one.upper());
        }
        return copy;
    }

    /** What each variable earns per unit at these duals: the transposed matrix times them. */
    public double[] earnings(double[] duals) {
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
