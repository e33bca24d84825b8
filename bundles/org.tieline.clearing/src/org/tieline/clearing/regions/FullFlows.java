package org.tieline.clearing.regions;

import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Market;

/** What all regions of a network share: the flows at which its circuits count as full. */
record FullFlows(Market market, double[] lowestMw, double[] highestMw) {
    FullFlows(Market market) {
        this(
                market,
                Tabulate.doubles(market.network().circuits(), it -> it.minMw() + Market.VOLUME_TOLERANCE_MW),
                Tabulate.doubles(market.network().circuits(), it -> it.maxMw() - Market.VOLUME_TOLERANCE_MW));
    }
}
