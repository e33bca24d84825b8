package org.tieline.clearing.formulation;

import java.util.Map;

/**
 * Where the losses of one interval are linearised.
 *
 * @param flowsMw by connection
 * @param stiffnessPerMw2h by circuit, what a flow pays for the square of its distance from there. It puts back the
 *     curvature that the tangent lacks, and neither costs nor prices anything once the flows have settled
 * @param chargingByStore the modes that earlier passes had to choose. They are held, as each choice takes a search
 */
public record LossBase(double[] flowsMw, Map<Integer, Double> stiffnessPerMw2h, Map<Integer, Boolean> chargingByStore) {
    public LossBase(double[] flowsMw) {
        this(flowsMw, Map.of(), Map.of());
    }
}
