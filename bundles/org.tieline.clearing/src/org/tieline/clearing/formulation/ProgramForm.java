package org.tieline.clearing.formulation;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which variant of the clearing program to build for a window.
 *
 * @param decisions by offset and unit, whether it is on; empty leaves that to binary variables
 * @param point where what is not linear is linearised; empty leaves that out
 * @param heldModes by pair of {@link ExclusiveModes} and offset, the modes that are given
 */
public record ProgramForm(
        Optional<boolean[][]> decisions,
        Optional<Point> point,
        List<Map<Integer, Boolean>> heldModes,
        Set<Option> options) {
    /** Only the feature that has made it knows what it holds. */
    public interface Point {}

    /** A form in which commitment is open. */
    public static final ProgramForm OPEN = new ProgramForm(Optional.empty(), Optional.empty(), List.of(), Set.of());

    /** What a form can add. */
    public enum Option {
        /**
         * Load can be shed and output spilled. That takes many dense columns and is rarely needed, so callers try
         * without.
         */
        SHORTAGE,
        /** Parabolas become tangents, so that the program is linear and its cost a lower bound. */
        TANGENTS,
        /** It is searched for a commitment. */
        SEARCH,
        /** With {@link #TANGENTS}, there are many more of them. */
        FINE_TANGENTS,
        /** Fast units that are on may be partly on. */
        FAST_START,
        /** Units may be partly on, and partly start and stop, so that commitment is a linear program. */
        RELAXED_COMMITMENT,
        /** Binary variables choose between exclusive modes. */
        BINARY_MODES,
        /** The pace of budgets and the final levels of stores give way, at a price that only a shortage is worth. */
        EASING,
        /** Every hard limit may give way, and nothing else has a cost. */
        RELIEF
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    public ProgramForm with(Option option) {
        Set<Option> more = EnumSet.of(option);
        more.addAll(options);
        return new ProgramForm(decisions, point, heldModes, more);
    }

    public ProgramForm withDecisions(boolean[][] on) {
        return new ProgramForm(Optional.of(on), point, heldModes, options);
    }

    public ProgramForm at(Point other) {
        return new ProgramForm(decisions, Optional.of(other), heldModes, options);
    }

    public ProgramForm holding(List<Map<Integer, Boolean>> modes) {
        return new ProgramForm(decisions, point, modes, options);
    }
}
