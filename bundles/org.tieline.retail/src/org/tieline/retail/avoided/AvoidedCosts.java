package org.tieline.retail.avoided;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one MWh less of load saves in each interval, at one place. */
public record AvoidedCosts(
        double[] energyPerMwh,
        double lossShare,
        double[] capacityPerMwh,
        double[] transmissionPerMwh,
        double[] distributionPerMwh,
        double[] co2PerMwh) {

    public double perMwh(AvoidedCostComponent component, int interval) {
        return switch (component) {
            case ENERGY -> energyPerMwh[interval];
            case LOSSES -> lossShare * energyPerMwh[interval];
            case CAPACITY -> capacityPerMwh[interval];
            case TRANSMISSION -> transmissionPerMwh[interval];
            case DISTRIBUTION -> distributionPerMwh[interval];
            case CO2 -> co2PerMwh[interval];
        };
    }

    public double[] totalPerMwh() {
        return IntStream.range(0, energyPerMwh.length)
                .mapToDouble(it -> Stream.of(AvoidedCostComponent.values())
                        .mapToDouble(part -> perMwh(part, it))
                        .sum())
                .toArray();
    }

    /** The same, where energy has other prices. */
    public AvoidedCosts at(double[] pricesPerMwh) {
        return new AvoidedCosts(
                pricesPerMwh, lossShare, capacityPerMwh, transmissionPerMwh, distributionPerMwh, co2PerMwh);
    }

    /** What a battery avoids. It is negative if its charging costs the system more than its discharge saves. */
    public double avoidedBy(double[] drawKw, double hours, AvoidedCostComponent component) {
        return IntStream.range(0, drawKw.length)
                        .mapToDouble(it -> -drawKw[it] * perMwh(component, it))
                        .sum()
                * hours
                / 1000;
    }
}
