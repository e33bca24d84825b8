package org.tieline.adequacy.system;

import java.util.List;
import java.util.Optional;
import org.tieline.base.Aggregate;

/**
 * The risk of a system per year.
 *
 * @param months all twelve
 * @param years each weather year on its own
 * @param shortChance by interval
 * @param unservedMw the expectation, by interval
 */
public record Risk(
        Estimate total,
        List<Estimate> areas,
        List<Estimate> months,
        List<Estimate> years,
        double[] shortChance,
        double[] unservedMw,
        Optional<SamplingStatistics> sampled) {

    /** The unserved energy of the area that has most. */
    public double worstAreaMwh() {
        return Aggregate.max(areas, it -> it.mean(ReliabilityIndex.ENERGY));
    }
}
