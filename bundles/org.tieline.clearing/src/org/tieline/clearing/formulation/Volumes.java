package org.tieline.clearing.formulation;

/**
 * What is cleared in one interval, by the index of each element.
 *
 * @param cost the interval's share of the objective, as money
 * @param storageMw positive when it discharges
 * @param awardsMw by reserve offer
 */
public record Volumes(
        double cost,
        boolean[] on,
        double[] outputMw,
        double[] servedMw,
        double[] unservedMw,
        double[] storageMw,
        double[] levelsMwh,
        double[] flowsMw,
        double[] spilledMwByBus,
        double[] lossesMwByBus,
        double[] awardsMw,
        double[] reserveHeldMw,
        double[] reserveShortMw,
        double[] reserveValuePerH) {}
