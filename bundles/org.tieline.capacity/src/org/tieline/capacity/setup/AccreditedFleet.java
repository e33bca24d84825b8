package org.tieline.capacity.setup;

import java.util.List;
import java.util.function.Function;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.capacity.auction.ClearedAuction;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.study.result.Check;

/**
 * Each step from the grid to its offers.
 *
 * @param requirements by area
 * @param riskOf the risk of the fleet that has cleared
 * @param checks those of the two runs
 */
public record AccreditedFleet(
        List<ClassRating> classes,
        List<Member> units,
        List<Requirement> requirements,
        ReliabilityIndex index,
        double target,
        Function<ClearedAuction, Estimate> riskOf,
        List<Check> checks) {
    /** Accredited MW per installed MW, with its 95% interval. */
    public record ClassRating(String id, double installedMw, double share, double lowShare, double highShare) {}

    /** @param adjustment its own availability over that of its class */
    public record Member(
            NestedAuction.Offer offer,
            double installedMw,
            double classShare,
            double adjustment,
            double costPerYear,
            double earningsPerYear) {}

    /**
     * @param firmMw what the area needs beside its fleet to meet its target; negative for a surplus, NaN if not known
     * @param errorMw the standard error of that
     */
    public record Requirement(double peakLoadMw, double accreditedMw, double firmMw, double errorMw) {
        public double mw() {
            return accreditedMw + firmMw;
        }
    }
}
