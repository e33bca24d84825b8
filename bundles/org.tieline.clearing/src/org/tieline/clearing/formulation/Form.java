package org.tieline.clearing.formulation;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Which variant of the clearing program to build for a window.
 *
 * @param decisions by offset and unit, whether it is on; empty leaves that to binary variables
 * @param lossBases by offset, where losses are linearised; empty for no losses
 */
public record Form(Optional<boolean[][]> decisions, List<LossBase> lossBases, Set<Feature> features) {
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
        /** With {@link #TANGENTS}, there are many more of them. */
        FINE_TANGENTS,
        /** Fast units that are on may be partly on. */
        FAST_START,
        /** Units may be partly on, and partly start and stop, so that commitment is a linear program. */
        RELAXED_COMMITMENT,
        /** Each store chooses between charging and discharging by a binary variable. */
        STORAGE_MODES,
        /** The pace of budgets and the final levels of stores give way, at a price that only a shortage is worth. */
        EASING,
        /** Every hard limit may give way, and nothing else has a cost. */
        RELIEF
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public Form with(Feature feature) {
        Set<Feature> more = EnumSet.of(feature);
        more.addAll(features);
        return new Form(decisions, lossBases, more);
    }

    public Form withDecisions(boolean[][] on) {
        return new Form(Optional.of(on), lossBases, features);
    }

    public Form withLossBases(List<LossBase> bases) {
        return new Form(decisions, bases, features);
    }

    /** With losses as plain tangents at these flows, by offset. */
    public Form withLossesAt(List<double[]> flowsMw) {
        return withLossBases(flowsMw.stream().map(LossBase::new).toList());
    }

    /** The flows at which losses are linearised, by offset. */
    public List<double[]> lossBasesMw() {
        return lossBases.stream().map(LossBase::flowsMw).toList();
    }
}
