package org.tieline.clearing.formulation;

import java.util.List;
import java.util.function.Predicate;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** The variables and rows of one feature in the program of a window. */
public interface ProgramPart {
    ProgramPart NONE = new ProgramPart() {};

    /** Adds what belongs to one interval, once the parts before it have. */
    default void addInterval(int offset) {}

    /** Adds what needs all intervals of all parts. */
    default void finish() {}

    /** Adds the rows that a solution breaks, of those that are left out until then. Returns whether there were any. */
    default boolean addReachedLimits(Solution solution) {
        return false;
    }

    /** Sequences of binary variables, each in order of time. */
    default List<List<Variable>> decisions() {
        return List.of();
    }

    default List<? extends ExclusiveModes> modes() {
        return List.of();
    }

    /** Reads the volumes that it has not published in the draft. */
    default void readVolumes(int offset, Solution solution, IntervalResult volumes) {}

    /** Lists its rows whose duals are shadow prices of limits, and those whose duals are prices, for the tie rules. */
    default void listDuals(int offset, List<Constraint> limits, List<Constraint> prices) {}

    /** @param isOpen whether any dual at all would do for a row */
    default void readPrices(int offset, Solution solution, Predicate<Constraint> isOpen, IntervalResult prices) {}

    /** Adds what follows from the prices of all parts. */
    default void completePrices(int offset, Solution solution, IntervalResult prices) {}

    /** Whether a variable that this form leaves out would be used at these prices. */
    default boolean lacksVariables(int offset, IntervalResult prices) {
        return false;
    }
}
