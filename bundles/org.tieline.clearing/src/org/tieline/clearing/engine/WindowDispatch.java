package org.tieline.clearing.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.IntervalResult;

/**
 * A window solved with its commitment fixed.
 *
 * @param cost its whole objective, as money
 * @param heldModes by pair and offset, the modes that had to be fixed
 * @param unproven by how much other modes might cost less, as money
 * @param timedOut whether the time limit ended the search for modes
 * @param eased by how much it has missed the limits that might give way
 */
public record WindowDispatch(
        ProgramForm form,
        List<IntervalResult> volumes,
        WindowProgram.Priced priced,
        double cost,
        List<Map<Integer, Boolean>> heldModes,
        double unproven,
        boolean timedOut,
        Easing eased) {

    boolean modesFixed() {
        return heldModes.stream().anyMatch(modes -> !modes.isEmpty());
    }

    /** With the doubts of a pass whose modes it holds. */
    public WindowDispatch after(Optional<WindowDispatch> earlier) {
        return earlier.map(it -> new WindowDispatch(
                        form,
                        volumes,
                        priced,
                        cost,
                        heldModes,
                        Math.max(unproven, it.unproven),
                        timedOut || it.timedOut,
                        eased))
                .orElse(this);
    }
}
