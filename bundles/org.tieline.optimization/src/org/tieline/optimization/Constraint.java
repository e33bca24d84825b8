package org.tieline.optimization;

/** A named row of a {@link Program}: {@code lower ≤ coefficients · x ≤ upper}. It starts as an equation with 0. */
public final class Constraint {
    private final int index;
    private final String name;
    private final SparseRow coefficients;
    private double lower;
    private double upper;

    Constraint(int index, String name, SparseRow coefficients) {
        this.index = index;
        this.name = name;
        this.coefficients = coefficients;
    }

    /** Adds a term. Once the program has been solved, only variables added since may join this row. */
    public Constraint plus(double coefficient, Variable variable) {
        coefficients.add(variable.index(), coefficient);
        return this;
    }

    public Constraint bounds(double newLower, double newUpper) {
        lower = newLower;
        upper = newUpper;
        return this;
    }

    public Constraint equalTo(double value) {
        return bounds(value, value);
    }

    public Constraint atMost(double value) {
        return bounds(Double.NEGATIVE_INFINITY, value);
    }

    public Constraint atLeast(double value) {
        return bounds(value, Double.POSITIVE_INFINITY);
    }

    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public SparseRow coefficients() {
        return coefficients;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public boolean isEquation() {
        return lower == upper;
    }
}
