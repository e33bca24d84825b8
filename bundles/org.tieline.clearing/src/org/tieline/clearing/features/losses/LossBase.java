package org.tieline.clearing.features.losses;

import java.util.List;
import java.util.Map;
import org.tieline.clearing.formulation.ProgramForm;

/**
 * Where the losses of one interval are linearised.
 *
 * @param flowsMw by connection
 * @param stiffnessPerMw2h by circuit, what a flow pays for the square of its distance from there. It puts back the
 *     curvature that the tangent lacks, and neither costs nor prices anything once the flows have settled
 *
 * @param cuts by circuit, the further tangents that a search for a commitment has needed
 */
public record LossBase(double[] flowsMw, Map<Integer, Double> stiffnessPerMw2h, Map<Integer, Cuts> cuts) {

    /**
     * Tangents to the losses of one circuit, which are at least the highest of them.
     *
     * @param exact whether binary variables also keep them from being more, which would pay at a negative price
     */
    public record Cuts(List<Double> flowsMw, boolean exact) {}

    public LossBase(double[] flowsMw) {
        this(flowsMw, Map.of(), Map.of());
    }

    /** The bases of a window, by offset. */
    record Bases(List<LossBase> byOffset) implements ProgramForm.Point {}

    /** None in a form without losses. */
    static List<LossBase> of(ProgramForm form) {
        return form.point().map(point -> ((Bases) point).byOffset()).orElse(List.of());
    }
}
