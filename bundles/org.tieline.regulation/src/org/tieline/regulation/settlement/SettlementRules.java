package org.tieline.regulation.settlement;

import java.util.OptionalDouble;

/**
 * The rules of settlement.
 *
 * @param hours the length of a trading interval
 * @param signals how many regulation signals it has
 * @param clearingPerMwh the price that penalty prices follow, if not the nodal one
 * @param errorMemorySignals the signals in which the correlation of simulated errors falls to 1/e
 */
public record SettlementRules(
        double hours,
        int signals,
        Tolerances tolerances,
        OptionalDouble clearingPerMwh,
        double contingencyPerMwh,
        double errorMemorySignals) {
    public Tolerances.Prices penaltyPrices(double nodalPerMwh) {
        return tolerances.prices(clearingPerMwh.orElse(nodalPerMwh), hours, signals);
    }
}
