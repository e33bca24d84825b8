package org.tieline.clearing.formulation;

import java.util.List;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Variable;

/**
 * A generator or a store as it stands in a program, for a study that changes its offers. The lists but the last go by
 * offset.
 *
 * @param outputMw negative while a store charges
 * @param offered the steps of a generator's offer in rising order, or a store's discharge
 * @param charges empty for a generator
 * @param variables all that belong to it
 * @param costPerH summed over the window, at the costs that the program had when this was taken
 */
public record Asset(
        String id,
        int bus,
        List<Linear> outputMw,
        List<List<Variable>> offered,
        List<Variable> charges,
        List<Variable> variables,
        Linear costPerH) {
    public boolean isStore() {
        return !charges.isEmpty();
    }
}
