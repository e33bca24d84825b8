package org.tieline.optimization;

import java.util.Optional;

/**
 * The best that an integer search has found.
 *
 * @param cost infinite if there are no values
 * @param bound no solution costs less; infinite if there is proven to be none
 */
public record SearchResult(Optional<double[]> values, double cost, double bound) {
    public static final SearchResult INFEASIBLE =
            new SearchResult(Optional.empty(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The search was stopped before it knew anything. */
    public static final SearchResult NOTHING =
            new SearchResult(Optional.empty(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** A solution, with no bound. */
    static SearchResult found(Program program, double[] values) {
        return new SearchResult(Optional.of(values), program.objective(values), Double.NEGATIVE_INFINITY);
    }

    /** A bound, with no solution. */
    static SearchResult bounded(double bound) {
        return new SearchResult(Optional.empty(), Double.POSITIVE_INFINITY, bound);
    }

    /** The share of a cost by which it lies above a bound; a cost below 1 counts as 1. */
    public static double gap(double cost, double bound) {
        return Double.isFinite(cost)
                ? Math.max(0, cost - bound) / Math.max(1, Math.abs(cost))
                : Double.POSITIVE_INFINITY;
    }

    public double gap() {
        return gap(cost, bound);
    }

    public boolean isInfeasible() {
        return bound == Double.POSITIVE_INFINITY;
    }

    /** The better solution and the better bound of two searches of one program. */
    SearchResult merge(SearchResult other) {
        SearchResult better = other.cost < cost ? other : this;
        if (better.values.isPresent() && (isInfeasible() || other.isInfeasible())) {
            // A solver that denies a known solution has proven nothing.
            return better;
        }
        return new SearchResult(better.values, better.cost, Math.min(better.cost, Math.max(bound, other.bound)));
    }

    /** For a search of part of a program, whose bound says nothing of the whole. */
    SearchResult withoutBound() {
        return new SearchResult(values, cost, Double.NEGATIVE_INFINITY);
    }
}
