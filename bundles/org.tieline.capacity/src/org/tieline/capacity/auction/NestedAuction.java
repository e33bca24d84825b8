package org.tieline.capacity.auction;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What is to be cleared. All MW are accredited.
 *
 * @param areas the top area first, and each parent before the areas within it
 */
public record NestedAuction(List<Area> areas, List<Offer> offers) {
    /**
     * @param parent -1 for the top area
     * @param peakLoadMw with that of the areas within it; NaN if it is not known
     * @param requirementMw NaN if its curve is given and nothing states one
     */
    public record Area(
            String id,
            int parent,
            double importLimitMw,
            CapacityDemand demand,
            double peakLoadMw,
            double requirementMw) {}

    /** @param capPerMwDay its avoidable cost less its earnings; NaN if that is not known */
    public record Offer(
            String id,
            int area,
            double mw,
            double pricePerMwDay,
            double minMw,
            double capPerMwDay,
            String owner,
            String fuel) {
        public Offer at(double otherPerMwDay) {
            return new Offer(id, area, mw, otherPerMwDay, minMw, capPerMwDay, owner, fuel);
        }

        /** An offer without an owner is its own seller. */
        public String seller() {
            return owner.isEmpty() ? id : owner;
        }
    }

    /** The area and those that contain it, up to the top. */
    public IntStream upwardFrom(int area) {
        return IntStream.iterate(area, it -> it >= 0, it -> areas.get(it).parent);
    }

    /** By area, the sum of an amount over the offers in it and in the areas within it. */
    public double[] sumByArea(IntToDoubleFunction byOffer) {
        double[] sums = new double[areas.size()];
        IntStream.range(0, offers.size())
                .forEach(offer -> sums[offers.get(offer).area] += byOffer.applyAsDouble(offer));
        for (int area = sums.length - 1; area > 0; area--) {
            sums[areas.get(area).parent] += sums[area];
        }
        return sums;
    }
}
