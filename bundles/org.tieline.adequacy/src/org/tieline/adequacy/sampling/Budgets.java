package org.tieline.adequacy.sampling;

import java.util.List;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Reservoir;

/** What generators with a budget could still give in its period, if they did not fail. */
final class Budgets {
    /** By reservoir, and empty for those of other kinds. */
    private final double[][] laterMwh;

    private final int count;

    Budgets(PowerSystem system) {
        List<Reservoir> all = system.reservoirs();
        double stepHours = system.almanac().axis().stepHours();
        laterMwh = new double[all.size()][0];
        int found = 0;
        for (int index = 0; index < all.size(); index++) {
            Reservoir it = all.get(index);
            if (it.kind() == Reservoir.Kind.BUDGET) {
                found++;
                double[] mwh = new double[system.intervalCount()];
                for (int next = mwh.length - 1; next > 0; next--) {
                    mwh[next - 1] = it.refillsAt(next)
                            ? 0
                            : mwh[next] + it.supply().availableMw().at(next) * stepHours;
                }
                laterMwh[index] = mwh;
            }
        }
        count = found;
    }

    /** Among budgets alone the ways of spending do not differ, and nothing can be charged. */
    boolean meetOtherReservoirs() {
        return count > 0 && count < laterMwh.length;
    }

    /** What a reservoir does not spend freely in an interval. Infinite unless it has a budget. */
    double keptMwh(Spending spending, int reservoir, int interval) {
        if (laterMwh[reservoir].length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return spending == Spending.FREE ? 0 : laterMwh[reservoir][interval];
    }
}
