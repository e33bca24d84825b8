package org.tieline.grid;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What ties generators and branches together beyond the network's own limits. */
public record Constraints(
        List<SumLimit> limits, List<Cap> caps, List<Contingency> contingencies, List<LossyLink> lossyLinks) {
    public static final Constraints NONE = new Constraints(List.of(), List.of(), List.of(), List.of());

    /** @param tonnes over the whole study */
    public record Cap(String id, Budget tonnes, Set<Integer> units) {}

    /** Connections and units, by index, that are lost together. */
    public record Contingency(String id, List<Integer> connections, List<Integer> units) {}

    /** A link, by its index among the connections, and the share of what is sent that it loses. */
    public record LossyLink(int connection, double lostShare) {}

    public boolean isLossy(int connection) {
        return lossyLinks.stream().anyMatch(it -> it.connection() == connection);
    }

    /** Whether anything here bears on a unit's output. */
    public boolean bearsOn(int unit) {
        return this != NONE
                && (limits.stream().anyMatch(it -> it.units().containsKey(unit))
                        || caps.stream().anyMatch(it -> it.units().contains(unit))
                        || contingencies.stream().anyMatch(it -> it.units().contains(unit)));
    }

    /** The periods of all that links intervals. */
    public Stream<Budget> periods() {
        return Stream.concat(
                        limits.stream().map(SumLimit::periods), caps.stream().map(Cap::tonnes))
                .filter(Budget::limits);
    }
}
