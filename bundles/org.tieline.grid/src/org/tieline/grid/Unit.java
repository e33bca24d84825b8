package org.tieline.grid;

/**
 * A generator, with its range of output in each interval.
 *
 * @param fuel empty text if there is none
 */
public record Unit(
        String id,
        int bus,
        String owner,
        String fuel,
        boolean renewable,
        Profile minMw,
        Profile maxMw,
        CostCurve cost,
        double co2TPerMwh)
        implements Attached {}
