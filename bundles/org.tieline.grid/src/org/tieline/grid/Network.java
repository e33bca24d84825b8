package org.tieline.grid;

import java.util.List;
import java.util.stream.Stream;

/**
 * Buses and branches.
 *
 * @param zoneIds by bus; empty text for a bus without a zone
 * @param referenceBus the bus at angle zero in its island; other islands use their first bus
 */
public record Network(
        List<String> busIds, List<String> zoneIds, int referenceBus, List<Circuit> circuits, List<Tie> ties) {
    public int busCount() {
        return busIds.size();
    }

    /** Circuits and then ties: the order of flows in results. */
    public List<Connection> connections() {
        return Stream.<Connection>concat(circuits.stream(), ties.stream()).toList();
    }
}
