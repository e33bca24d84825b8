package org.tieline.retail.avoided;

import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;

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
        return Tabulate.doubles(
                energyPerMwh.length,
                it -> Stream.of(AvoidedCostComponent.values())
                        .mapToDouble(part -> perMwh(part, it))
                        .sum());
    }

    /** The same, where energy has other prices. */
    public AvoidedCosts at(double[] pricesPerMwh) {
        return new AvoidedCosts(
                pricesPerMwh, lossShare, capacityPerMwh, transmissionPerMwh, distributionPerMwh, co2PerMwh);
    }

    /** What a battery avoids. It is negative if its charging costs the system more than its discharge saves. */
    public double avoidedBy(double[] drawKw, double hours, AvoidedCostComponent component) {
        return Aggregate.sum(drawKw.length, it -> -drawKw[it] * perMwh(component, it)) * hours / 1000;
    }
}
