package org.tieline.optimization;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** A second cost, {@code linear × x + quadratic × x²} summed over variables, that decides among equal optima. */
public final class Preference {
    public static final double RANK_WEIGHT = 4;

    private static final Weights NONE = new Weights(0, 0);

    private final Map<Integer, Weights> weights = new HashMap<>();

    public void set(Variable variable, double linear, double quadratic) {
        set(variable.index(), linear, quadratic);
    }

    /**
     * Shares tied volume in proportion to the variables' upper bounds; their lower bounds are 0. The slope of this
     * cost lies between 0 and 2, so a rank of 1 or -1 puts a variable wholly after or before those of rank 0.
     */
    public void proRata(Variable variable, int rank) {
        set(variable, RANK_WEIGHT * rank, proRataSquare(variable.upper()));
    }

    /** The factor of the square by which {@link #proRata} shares. */
    public static double proRataSquare(double upper) {
        return 1 / Math.max(upper, OptimalityCheck.TOLERANCE);
    }

    void set(int index, double linear, double quadratic) {
        weights.put(index, new Weights(linear, quadratic));
    }

    double linear(int index) {
        return weights.getOrDefault(index, NONE).linear();
    }

    double quadratic(int index) {
        return weights.getOrDefault(index, NONE).quadratic();
    }

    /** Where its own cost is least; 0 if that has no square. */
    double favourite(int index) {
        return quadratic(index) > 0 ? -linear(index) / (2 * quadratic(index)) : 0;
    }

    public boolean isEmpty() {
        return weights.isEmpty();
    }

    boolean concerns(IntPredicate indices) {
        return weights.keySet().stream().anyMatch(indices::test);
    }

    private record Weights(double linear, double quadratic) {}
}
