package org.tieline.clearing.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Easing;

/**
 * A window solved with its commitment fixed.
 *
 * @param cost its whole objective, as money
 * @param charging by store and offset, the modes that had to be fixed
 * @param unproven by how much other modes might cost less, as money
 * @param timedOut whether the time limit ended the search for modes
 * @param eased by how much it has missed the pace of budgets and the final levels of stores, where it might
 */
record Dispatched(
        Form form,
        List<Volumes> volumes,
        WindowProgram.Priced priced,
        double cost,
        List<Map<Integer, Boolean>> charging,
        double unproven,
        boolean timedOut,
        Easing eased) {

    boolean modesFixed() {
        return charging.stream().anyMatch(modes -> !modes.isEmpty());
    }

    /** With the doubts of a pass whose modes it holds. */
    Dispatched after(Optional<Dispatched> earlier) {
        return earlier.map(it -> new Dispatched(
                        form,
                        volumes,
                        priced,
                        cost,
                        charging,
                        Math.max(unproven, it.unproven),
                        timedOut || it.timedOut,
                        eased))
                .orElse(this);
    }
}
