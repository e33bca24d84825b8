package org.tieline.grid;

import java.util.List;
import java.util.Map;

/**
 * A limit on a weighted sum of flows, outputs, storage and loads.
 *
 * @param min minus infinity if there is none, as {@code max} is infinite. They are in MW, or in MWh for the period
 *     that holds the interval
 * @param periods {@link Budget#NONE} if it holds in each interval
 * @param penaltyPerMwh infinite if it is hard
 * @param units the factor of each by its index, as for {@code stores} and {@code loads}
 */
public record SumLimit(
        String id,
        Profile min,
        Profile max,
        Budget periods,
        double penaltyPerMwh,
        List<Flowgate.Term> flows,
        Map<Integer, Double> units,
        Map<Integer, Double> stores,
        Map<Integer, Double> loads) {

    public boolean isOverPeriods() {
        return periods.limits();
    }

    public boolean isHard() {
        return Double.isInfinite(penaltyPerMwh);
    }

    /** Its flows, with the bounds of a row that equates them to a variable. */
    public Flowgate gate() {
        return new Flowgate(Flowgate.Kind.LIMIT, id, "", flows, 0, 0, 0);
    }
}
