package org.tieline.grid.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;

/** A network with its limits and their shift factors. Any thread may use it. */
public final class Wires {
    private final Network network;
    private final PowerFlow powerFlow;
    private final List<Flowgate> limits = new ArrayList<>();
    private final Map<Integer, double[]> shiftFactors = new ConcurrentHashMap<>();

    public Wires(Network network) {
        this.network = network;
        this.powerFlow = new PowerFlow(network);
        for (int index = 0; index < network.circuits().size(); index++) {
            limits.add(Flowgate.of(network.circuits().get(index), index, 0));
        }
        limits.addAll(network.gates());
        limits.removeIf(gate -> Double.isInfinite(gate.minMw()) && Double.isInfinite(gate.maxMw()));
    }

    public Network network() {
        return network;
    }

    public int busCount() {
        return network.busCount();
    }

    public PowerFlow powerFlow() {
        return powerFlow;
    }

    public Islands islands() {
        return powerFlow.islands();
    }

    /** The flows that are limited, beyond the bounds of the links. */
    public List<Flowgate> limits() {
        return limits;
    }

    /** By bus, for a limit by its index. */
    public double[] shiftFactors(int limit) {
        return shiftFactors.computeIfAbsent(limit, it -> powerFlow.shiftFactors(limits.get(limit)));
    }

    /** The flows on circuits and then on links, given what is put in at each bus apart from the links. */
    public double[] flowsMw(double[] injectionsMw, double[] linksMw) {
        double[] netMw = injectionsMw.clone();
        for (int link = 0; link < linksMw.length; link++) {
            netMw[network.ties().get(link).from()] -= linksMw[link];
            netMw[network.ties().get(link).to()] += linksMw[link];
        }
        int circuits = network.circuits().size();
        double[] flowsMw = Arrays.copyOf(powerFlow.flowsMw(netMw), circuits + linksMw.length);
        System.arraycopy(linksMw, 0, flowsMw, circuits, linksMw.length);
        return flowsMw;
    }
}
