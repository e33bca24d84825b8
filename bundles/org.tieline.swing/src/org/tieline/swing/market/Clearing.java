package org.tieline.swing.market;

import org.tieline.optimization.SearchResult;

/**
 * A market as it cleared.
 *
 * @param objective what it minimised: the availability that it bought and expected performance, less accepted bids
 * @param bound no choice costs less
 */
public record Clearing(ContractSchedule plan, double objective, double bound, boolean timedOut) {
    public double gap() {
        return SearchResult.gap(objective, bound);
    }
}
