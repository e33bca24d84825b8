package org.tieline.grid.flow;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tieline.grid.Network;
import org.tieline.grid.NetworkChanges;

/** The state of a network in each interval. Any thread may use it. */
public final class NetworkStates {
    /** States are kept up to about this many branches in all, and made again when they are needed after that. */
    private static final int MOST_BRANCHES_KEPT = 1_000_000;

    /** A factorisation and its outage factors are far larger than a state. */
    private static final int MOST_TOPOLOGIES_KEPT = 8;

    private final NetworkState base;
    private final Optional<NetworkChanges> changes;
    private final Map<List<Double>, NetworkState> byInputs = new ConcurrentHashMap<>();
    private final Map<BitSet, NetworkState> byOutages = new ConcurrentHashMap<>();
    private final Map<BitSet, PowerFlow> afterLosses = new ConcurrentHashMap<>();

    public NetworkStates(NetworkState base, Optional<NetworkChanges> changes) {
        this.base = base;
        this.changes = changes;
    }

    /** Without planned outages, and without the limits that are series. */
    public NetworkState base() {
        return base;
    }

    public boolean varies() {
        return changes.isPresent();
    }

    public NetworkState at(int interval) {
        if (changes.isEmpty()) {
            return base;
        }
        return kept(
                byInputs,
                MOST_BRANCHES_KEPT / (1 + base.network().circuits().size()),
                changes.get().inputs().stream().map(it -> it.at(interval)).toList(),
                () -> state(changes.get().networks().apply(interval)));
    }

    private NetworkState state(Network network) {
        BitSet out = outages(network);
        NetworkState alike = out.equals(outages(base.network()))
                ? base
                : kept(
                        byOutages,
                        MOST_TOPOLOGIES_KEPT,
                        out,
                        () -> NetworkState.of(network, base.security().isPresent()));
        return new NetworkState(network, alike.powerFlow(), alike.security());
    }

    /** The power flow of a network that has also lost these connections. */
    public PowerFlow without(Network network, List<Integer> connections) {
        BitSet out = outages(network);
        connections.stream().filter(it -> it < network.circuits().size()).forEach(out::set);
        return kept(
                afterLosses,
                MOST_BRANCHES_KEPT / (1 + network.circuits().size()),
                out,
                () -> new PowerFlow(network.without(out)));
    }

    private static BitSet outages(Network network) {
        BitSet out = new BitSet();
        IntStream.range(0, network.circuits().size())
                .filter(it -> !network.circuits().get(it).isInService())
                .forEach(out::set);
        return out;
    }

    private static <K, V> V kept(Map<K, V> cache, int most, K key, Supplier<V> maker) {
        if (cache.size() > most) {
            cache.clear();
        }
        return cache.computeIfAbsent(key, it -> maker.get());
    }
}
