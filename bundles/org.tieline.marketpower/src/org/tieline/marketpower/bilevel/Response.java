package org.tieline.marketpower.bilevel;

import java.util.List;
import java.util.Optional;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Variable;

/** How the rest of the market prices what the owner's active assets put in. */
interface Response {
    /**
     * The response as part of a program.
     *
     * @param mw by offset and port, as is {@code pricesPerMwh}
     * @param paymentPerH what the injections are paid
     * @param passivePerH the profit of the passive generators
     * @param dispatch the variables that {@link Response#dispatchAt} has values for
     */
    record Terms(
            List<List<Linear>> mw,
            List<List<Linear>> pricesPerMwh,
            Linear paymentPerH,
            Linear passivePerH,
            List<Variable> dispatch) {}

    /** The size of the prices that the owner can bring about, from which all bounds on duals follow. */
    double largestPricePerMwh();

    /** Adds the same variables whatever the factor on the bounds of its duals. */
    Terms addTo(Program master, double widening);

    /** Whether it holds for every schedule, with no bound on a dual and no line left out. */
    boolean isExact();

    /** Takes in the lines and the duals that a schedule brings about. Returns whether a line was new. */
    default boolean learn(double[] schedule) {
        return false;
    }

    /** How the rest of the market meets a schedule; empty if it cannot. */
    default Optional<double[]> dispatchAt(double[] schedule) {
        return Optional.of(new double[0]);
    }
}
