package org.tieline.grid.flow;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.tieline.base.Wording;
import org.tieline.grid.Circuit;
import org.tieline.grid.Network;

/** The reactances of a network leave its flows undefined. The message names the circuits to look at. */
public final class SingularNetworkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SingularNetworkException(Network network) {
        super(explain(network));
    }

    SingularNetworkException(Circuit lost) {
        super("Without " + Wording.quote(lost.id())
                + " the reactances that are left cancel, so the flows are not defined. Set its contingency to false.");
    }

    private static String explain(Network network) {
        List<String> negative = network.circuits().stream()
                .filter(it -> it.susceptanceMwPerRad() < 0)
                .map(Circuit::id)
                .toList();
        if (!negative.isEmpty()) {
            return "A negative reactance cancels the reactances beside it, so the flows are not defined. Check "
                    + Wording.list(negative) + ", or merge the buses between which the reactance sums to zero.";
        }
        Circuit stiffest =
                Collections.max(network.circuits(), Comparator.comparingDouble(Circuit::susceptanceMwPerRad));
        return "The reactances differ too much in size for the flows to be computed. Raise the smallest, that of "
                + Wording.quote(stiffest.id()) + ", or merge its buses.";
    }
}
