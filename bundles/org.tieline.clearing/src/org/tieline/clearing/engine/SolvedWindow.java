package org.tieline.clearing.engine;

import java.util.Arrays;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Window;

/**
 * A window that has cleared and is not yet recorded.
 *
 * @param window with the easing that it has needed
 */
record SolvedWindow(Window window, CommitmentResult commitment) {

    /** With the look-ahead. */
    double unservedMwh() {
        return unservedMwh(window.length());
    }

    boolean sheds() {
        return unservedMwh(window.kept()) > 0;
    }

    private double unservedMwh(int count) {
        return window.market().stepHours()
                * commitment.dispatched().volumes().stream()
                        .limit(count)
                        .flatMapToDouble(it -> Arrays.stream(it.get(Quantity.UNSERVED_MW)))
                        .sum();
    }
}
