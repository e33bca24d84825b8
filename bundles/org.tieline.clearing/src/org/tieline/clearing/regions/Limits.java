package org.tieline.clearing.regions;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Flowgate;

/** What all regions of a network share: the flows at which its circuits count as full, and shift factors. */
record Limits(Market market, double[] lowestMw, double[] highestMw, Map<Flowgate, double[]> known) {
    Limits(Market market) {
        this(
                market,
                market.network().circuits().stream()
                        .mapToDouble(it -> it.minMw() + Market.VOLUME_TOLERANCE_MW)
                        .toArray(),
                market.network().circuits().stream()
                        .mapToDouble(it -> it.maxMw() - Market.VOLUME_TOLERANCE_MW)
                        .toArray(),
                new ConcurrentHashMap<>());
    }

    double[] shiftFactors(Flowgate gate) {
        return known.computeIfAbsent(gate, market.powerFlow()::shiftFactors);
    }
}
