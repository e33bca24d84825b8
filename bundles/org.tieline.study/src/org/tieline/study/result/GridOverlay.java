package org.tieline.study.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.series.TimeAxis;

/** What a result says of each element of the network, by id and interval. NaN means that it has no value there. */
public interface GridOverlay {
    TimeAxis axis();

    /** What each step is compared with what, if its values are differences and its steps not times. */
    default Optional<String> difference(int step) {
        return Optional.empty();
    }

    double pricePerMwh(int interval, String busId);

    /** Positive from the branch's {@code from} bus to its {@code to} bus. */
    double flowMw(int interval, String branchId);

    /** What one more MW of the branch's limit would save per hour; 0 unless it is congested. */
    default double shadowPricePerMwh(int interval, String branchId) {
        return Double.NaN;
    }

    /** The limits on sums that bind, by id, each with what one more MWh of room would save. */
    default Map<String, Double> bindingLimits(int interval) {
        return Map.of();
    }

    double outputMw(int interval, String generatorId);

    /** The demand that is served. */
    double demandMw(int interval, String loadId);

    /** Positive when it discharges. */
    default double storageMw(int interval, String storageId) {
        return Double.NaN;
    }

    /** Empty if the bus has no price, or the study explains none. */
    default Optional<PriceExplanation> explain(int interval, String busId) {
        return Optional.empty();
    }

    /**
     * Why a bus has its price: the energy part plus the shares of the binding limits.
     *
     * @param limits the largest share first
     * @param marginal the offers and bids that set prices in the bus's island
     */
    record PriceExplanation(
            double pricePerMwh, double energyPerMwh, List<LimitShare> limits, List<MarginalOffer> marginal) {}

    /**
     * What one binding limit adds to the price at a bus. Where that is no branch, such as a zone's limit, losses or a
     * cap, {@code branchId} says so in words.
     */
    record LimitShare(String branchId, double shadowPricePerMwh, double sharePerMwh) {}

    /**
     * An offer that is taken at exactly the price of its bus.
     *
     * @param kind {@code generator}, {@code bid}, {@code shortage}, {@code storage}, or {@code limited} for a generator
     *     that a ramp, reserve or budget holds away from its best output
     */
    record MarginalOffer(String kind, String id, String busId, double mw, double pricePerMwh) {}
}
