package org.tieline.windrules.response;

import java.util.Optional;
import org.tieline.windrules.market.Account;

/**
 * What one plant did over the period.
 *
 * @param underForecast the share by which it lowered its forecast
 * @param forecastError the root mean square of output less that forecast, as a share of capacity; NaN without one
 * @param curtailedMwh wind that was neither delivered nor stored
 */
public record PlantOperation(
        Account account, double curtailedMwh, double underForecast, double forecastError, Optional<Cycling> cycling) {
    public double heatingCost() {
        return cycling.map(Cycling::heatingCost).orElse(0.0);
    }

    /** Before the battery's capital and upkeep. */
    public double netRevenue() {
        return account.netRevenue() - heatingCost();
    }
}
