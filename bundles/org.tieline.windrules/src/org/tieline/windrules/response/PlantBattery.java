package org.tieline.windrules.response;

import java.util.stream.DoubleStream;
import org.tieline.windrules.market.Prices;

/**
 * All the modules at one plant. It starts empty, charges from the plant's wind alone, and takes its whole loss as it
 * charges.
 */
public record PlantBattery(
        double energyMwh, double powerMw, double efficiency, double heatingMw, double foresightHours) {
    double heatingCost(Prices prices) {
        return heatingMw
                * prices.stepHours()
                * DoubleStream.of(prices.energyPerMwh()).sum();
    }
}
