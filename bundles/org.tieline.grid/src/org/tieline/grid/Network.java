package org.tieline.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Buses and branches as a market sees them. In a zonal market each of these buses is a whole zone.
 *
 * @param zoneIds by bus; empty text for a bus without a zone
 * @param referenceBus the bus at angle zero in its island; other islands use their first bus
 * @param gates limits and hurdle rates beyond the branches' own limits
 * @param sites the buses of the model
 */
public record Network(
        List<String> busIds,
        List<String> zoneIds,
        int referenceBus,
        List<Circuit> circuits,
        List<Tie> ties,
        List<Flowgate> gates,
        List<Site> sites) {
    /** A bus of the model, and the index of the bus that stands for it here. */
    public record Site(String id, String zoneId, int bus) {}

    public int busCount() {
        return busIds.size();
    }

    /** Circuits and then ties: the order of flows in results. */
    public List<Connection> connections() {
        return Stream.<Connection>concat(circuits.stream(), ties.stream()).toList();
    }

    public Connection connection(int index) {
        return index < circuits.size() ? circuits.get(index) : ties.get(index - circuits.size());
    }

    /** The terms of the net flow from one set of zones into another. */
    public List<Flowgate.Term> crossing(Predicate<String> fromZones, Predicate<String> toZones) {
        List<Flowgate.Term> terms = new ArrayList<>();
        List<Connection> connections = connections();
        for (int index = 0; index < connections.size(); index++) {
            String from = zoneIds.get(connections.get(index).from());
            String to = zoneIds.get(connections.get(index).to());
            boolean open = connections.get(index) instanceof Circuit circuit && !circuit.isInService();
            if (!open && fromZones.test(from) && toZones.test(to)) {
                terms.add(new Flowgate.Term(index, 1));
            } else if (!open && fromZones.test(to) && toZones.test(from)) {
                terms.add(new Flowgate.Term(index, -1));
            }
        }
        return terms;
    }

    /** By how much flows, by connection, are past the limit of a branch or a gate at most. */
    public double worstOverloadMw(double[] flowsMw) {
        double worstMw = 0;
        for (int index = 0; index < flowsMw.length; index++) {
            Connection branch = connection(index);
            if (!(flowsMw[index] <= branch.maxMw() && flowsMw[index] >= branch.minMw())) {
                worstMw = Math.max(worstMw, Math.max(flowsMw[index] - branch.maxMw(), branch.minMw() - flowsMw[index]));
            }
        }
        return gates.stream()
                .mapToDouble(gate -> gate.excessMw(gate.flowMw(flowsMw)))
                .reduce(worstMw, Math::max);
    }

    /** With these circuits out of service. */
    public Network without(BitSet lost) {
        List<Circuit> left = new ArrayList<>(circuits);
        lost.stream()
                .forEach(index -> left.set(
                        index,
                        Circuit.outOfService(
                                left.get(index).id(),
                                left.get(index).from(),
                                left.get(index).to())));
        return new Network(busIds, zoneIds, referenceBus, List.copyOf(left), ties, gates, sites);
    }

    public Network withGates(List<Flowgate> others) {
        return new Network(busIds, zoneIds, referenceBus, circuits, ties, List.copyOf(others), sites);
    }

    /** Reactances do not change, so flows divide as before. */
    public Network withLimitsTimes(double factor) {
        return new Network(
                busIds,
                zoneIds,
                referenceBus,
                circuits.stream().map(it -> it.withLimitsTimes(factor)).toList(),
                ties.stream().map(it -> it.withLimitsTimes(factor)).toList(),
                gates.stream().map(it -> it.withLimitsTimes(factor)).toList(),
                sites);
    }
}
