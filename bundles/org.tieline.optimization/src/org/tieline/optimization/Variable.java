package org.tieline.optimization;

/** A column of a {@link Program}. It costs {@code cost × x + quadraticCost × x²}, and starts fixed at 0. */
public final class Variable {
    private final int index;
    private final String name;
    private double lower;
    private double upper;
    private double cost;
    private double quadraticCost;
    private boolean integer;

    Variable(int index, String name) {
        this.index = index;
        this.name = name;
    }

    public Variable bounds(double newLower, double newUpper) {
        lower = newLower;
        upper = newUpper;
        return this;
    }

    public Variable cost(double linear) {
        return cost(linear, 0);
    }

    /** A variable with a quadratic cost, which may not be negative, needs finite bounds. */
    public Variable cost(double linear, double quadratic) {
        cost = linear;
        quadraticCost = quadratic;
        return this;
    }

    public Variable binary() {
        integer = true;
        return bounds(0, 1);
    }

    public Variable addCost(double linear) {
        return cost(cost + linear, quadraticCost);
    }

    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public double cost() {
        return cost;
    }

    public double quadraticCost() {
        return quadraticCost;
    }

    public boolean isInteger() {
        return integer;
    }

    public boolean isFixed() {
        return lower == upper;
    }

    boolean isWhole(double[] values) {
        return Math.abs(values[index] - Math.rint(values[index])) <= OptimalityCheck.TOLERANCE;
    }

    boolean isCurved() {
        return quadraticCost > 0 && !isFixed();
    }

    public double costAt(double value) {
        return (cost + quadraticCost * value) * value;
    }

    double marginalCost(double value) {
        return cost + 2 * quadraticCost * value;
    }

    double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
