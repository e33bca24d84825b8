package org.tieline.adequacy.sampling;

import java.util.List;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;

/** The generators with a budget among the reservoirs. */
final class Budgets {
    private final List<Reservoir> all;
    private final boolean meetOthers;

    Budgets(PowerSystem system) {
        all = system.reservoirs();
        meetOthers = all.size() > 1 && all.stream().anyMatch(it -> it.kind() == Reservoir.Kind.BUDGET);
    }

    /** For one budget alone, no way of spending is better than giving against each shortfall. */
    boolean meetOtherReservoirs() {
        return meetOthers;
    }

    /** What a reservoir may spend as any generator would, of what it holds. */
    double freeMwh(Spending spending, int reservoir, double heldMwh) {
        if (spending == Spending.SPARING || all.get(reservoir).kind() != Reservoir.Kind.BUDGET) {
            return 0;
        }
        return spending == Spending.FREE ? heldMwh : Double.POSITIVE_INFINITY;
    }
}
