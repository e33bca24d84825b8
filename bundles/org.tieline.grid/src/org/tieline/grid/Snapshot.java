package org.tieline.grid;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.tieline.series.TimeAxis;

/** A grid over a study's intervals. It is immutable and free of EMF, so any thread may read it. */
public record Snapshot(
        TimeAxis axis,
        Network network,
        List<Unit> units,
        List<Demand> demands,
        List<Store> stores,
        Constraints constraints) {

    /**
     * Whether demand and the ranges of units in an interval are those of another view of the same grid in one of its.
     */
    public boolean isAlike(int interval, Snapshot other, int otherInterval) {
        BiPredicate<Profile, Profile> same =
                (own, others) -> Math.abs(own.at(interval) - others.at(otherInterval)) <= 1e-9;
        return IntStream.range(0, demands.size())
                        .allMatch(index -> same.test(
                                        demands.get(index).fixedMw(),
                                        other.demands.get(index).fixedMw())
                                && demands.get(index)
                                        .blocksAt(interval)
                                        .equals(other.demands.get(index).blocksAt(otherInterval)))
                && IntStream.range(0, units.size())
                        .allMatch(index -> same.test(
                                        units.get(index).minMw(),
                                        other.units.get(index).minMw())
                                && same.test(
                                        units.get(index).maxMw(),
                                        other.units.get(index).maxMw()));
    }

    public int participantCount() {
        return units.size() + demands.size() + stores.size();
    }

    public Snapshot withAxis(TimeAxis other) {
        return new Snapshot(other, network, units, demands, stores, constraints);
    }

    public Snapshot withNetwork(Network other) {
        return new Snapshot(axis, other, units, demands, stores, constraints);
    }

    public Snapshot withParticipants(List<Unit> newUnits, List<Demand> newDemands, List<Store> newStores) {
        return new Snapshot(axis, network, newUnits, newDemands, newStores, constraints);
    }

    public Snapshot withConstraints(Constraints other) {
        return new Snapshot(axis, network, units, demands, stores, other);
    }
}
