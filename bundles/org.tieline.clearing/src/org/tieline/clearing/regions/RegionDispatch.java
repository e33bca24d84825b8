package org.tieline.clearing.regions;

/**
 * What a region's equations give for an interval.
 *
 * @param breach the largest by which that misses a limit, in MW, or an offer, per MWh
 * @param inside whether it is what clearing finds, ties included. On an edge, where prices are not unique, it is not
 * @param volumesMw by piece
 * @param pricesPerMwh by bus, before any cap; NaN where there is none
 * @param flowsMw by connection
 * @param shadowsPerMwh by flowgate of the region; positive when it is held back in its forward direction
 */
public record RegionDispatch(
        CriticalRegion region,
        double breach,
        boolean inside,
        double[] volumesMw,
        double[] pricesPerMwh,
        double[] flowsMw,
        double[] shadowsPerMwh) {}
