package org.tieline.swing.market;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.flow.PowerFlow;

/**
 * The network that the markets clear on.
 *
 * @param limits the flows that are limited, beyond the bounds of the controllable ties
 */
public record Wires(Network network, PowerFlow powerFlow, List<Flowgate> limits) {
    public static Wires of(Network network) {
        List<Circuit> circuits = network.circuits();
        Stream<Flowgate> lines =
                IntStream.range(0, circuits.size()).mapToObj(it -> Flowgate.of(circuits.get(it), it, 0));
        return new Wires(
                network,
                new PowerFlow(network),
                Stream.concat(lines, network.gates().stream())
                        .filter(it -> Double.isFinite(it.minMw()) || Double.isFinite(it.maxMw()))
                        .toList());
    }

    public int busCount() {
        return network.busCount();
    }

    /** By connection of the network. */
    public double[] flowsMw(double[] injectionsMw, double[] tiesMw) {
        double[] netMw = injectionsMw.clone();
        for (int index = 0; index < tiesMw.length; index++) {
            netMw[network.ties().get(index).from()] -= tiesMw[index];
            netMw[network.ties().get(index).to()] += tiesMw[index];
        }
        return DoubleStream.concat(DoubleStream.of(powerFlow.flowsMw(netMw)), DoubleStream.of(tiesMw))
                .toArray();
    }
}
