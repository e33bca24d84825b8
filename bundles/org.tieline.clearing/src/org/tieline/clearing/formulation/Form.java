package org.tieline.clearing.formulation;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Which variant of the clearing program to build for a window.
 *
 * @param decisions by offset and unit, whether it is on; empty leaves that to binary variables
 * @param lossBasesMw by offset, the flows around which losses are linearised; empty for no losses
 */
public record Form(Optional<boolean[][]> decisions, List<double[]> lossBasesMw, Set<Feature> features) {
    /** A form in which commitment is open. */
    public static final Form OPEN = new Form(Optional.empty(), List.of(), Set.of());

    /** What a form can add. */
    public enum Feature {
        /**
         * Load can be shed and output spilled. That takes many dense columns and is rarely needed, so callers try
         * without.
         */
        SHORTAGE,
        /** Parabolas become tangents, so that the program is linear and its cost a lower bound. */
        TANGENTS,
        /** Fast units that are on may be partly on. */
        FAST_START,
        /** Each store chooses between charging and discharging by a binary variable. */
        STORAGE_MODES,
        /** Every hard limit may give way, and nothing else has a cost. */
        RELIEF
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public Form with(Feature feature) {
        Set<Feature> more = EnumSet.of(feature);
        more.addAll(features);
        return new Form(decisions, lossBasesMw, more);
    }

    public Form withDecisions(boolean[][] on) {
        return new Form(Optional.of(on), lossBasesMw, features);
    }

    public Form withLossBases(List<double[]> flowsMw) {
        return new Form(decisions, flowsMw, features);
    }
}
