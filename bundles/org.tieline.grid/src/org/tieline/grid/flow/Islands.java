package org.tieline.grid.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.grid.Circuit;
import org.tieline.grid.Network;

/** The parts of a network that AC circuits hold together, each with a spanning tree from its reference bus. */
public final class Islands {
    private final int[] islandOfBus;
    private final int[] circuitToParent;
    private final int[] treeOrder;
    private final List<String> names = new ArrayList<>();

    public Islands(Network network) {
        int busCount = network.busCount();
        this.islandOfBus = new int[busCount];
        this.circuitToParent = new int[busCount];
        this.treeOrder = new int[busCount];
        Arrays.fill(islandOfBus, -1);
        List<List<Integer>> circuitsAtBus =
                Stream.<List<Integer>>generate(ArrayList::new).limit(busCount).toList();
        for (int index = 0; index < network.circuits().size(); index++) {
            Circuit circuit = network.circuits().get(index);
            if (circuit.isInService()) {
                circuitsAtBus.get(circuit.from()).add(index);
                circuitsAtBus.get(circuit.to()).add(index);
            }
        }
        int reached = search(network, circuitsAtBus, network.referenceBus(), 0);
        for (int bus = 0; bus < busCount; bus++) {
            if (islandOfBus[bus] < 0) {
                reached = search(network, circuitsAtBus, bus, reached);
            }
        }
    }

    /** Breadth first, with the tree order as its queue. Returns how many buses have been reached in all. */
    private int search(Network network, List<List<Integer>> circuitsAtBus, int root, int reachedBefore) {
        int reached = reachedBefore;
        treeOrder[reached++] = root;
        islandOfBus[root] = names.size();
        circuitToParent[root] = -1;
        for (int next = reachedBefore; next < reached; next++) {
            int bus = treeOrder[next];
            for (int index : circuitsAtBus.get(bus)) {
                Circuit circuit = network.circuits().get(index);
                int other = circuit.from() == bus ? circuit.to() : circuit.from();
                if (islandOfBus[other] < 0) {
                    islandOfBus[other] = names.size();
                    circuitToParent[other] = index;
                    treeOrder[reached++] = other;
                }
            }
        }
        names.add(Arrays.stream(treeOrder, reachedBefore, reached)
                .mapToObj(network.busIds()::get)
                .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .orElseThrow());
        return reached;
    }

    public int count() {
        return names.size();
    }

    public int of(int bus) {
        return islandOfBus[bus];
    }

    /** An island goes by the least id among its buses, whatever their order. */
    public String name(int island) {
        return names.get(island);
    }

    public boolean isReference(int bus) {
        return circuitToParent[bus] < 0;
    }

    /** The circuit that leads from a bus toward its reference bus. */
    public int circuitToParent(int bus) {
        return circuitToParent[bus];
    }

    /** All buses, each after its parent. */
    public int[] treeOrder() {
        return treeOrder.clone();
    }
}
