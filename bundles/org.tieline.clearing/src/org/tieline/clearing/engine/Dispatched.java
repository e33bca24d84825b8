package org.tieline.clearing.engine;

import java.util.List;
import java.util.Map;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.formulation.WindowProgram;

/**
 * A window solved with its commitment fixed.
 *
 * @param cost its whole objective, as money
 * @param charging by store and offset, the modes that had to be fixed
 */
record Dispatched(
        Form form,
        List<Volumes> volumes,
        WindowProgram.Priced priced,
        double cost,
        List<Map<Integer, Boolean>> charging) {
    boolean modesFixed() {
        return charging.stream().anyMatch(modes -> !modes.isEmpty());
    }
}
