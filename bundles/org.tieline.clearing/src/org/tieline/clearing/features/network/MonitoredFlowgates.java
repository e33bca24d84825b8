package org.tieline.clearing.features.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.flow.NetworkState;
import org.tieline.grid.flow.PowerFlow;

/**
 * The flowgates that have been found at or past a limit. Later programs of one thread start
 * with a row for each; most limits never get one.
 */
public final class MonitoredFlowgates {

    /** Rows are dense, and relieving the worst overloads clears many others. */
    private static final int MOST_PER_ROUND = 50;

    private final NetworkState base;
    /** By name, each as it was in the interval in which it was found. */
    private final Map<String, Flowgate> watched = new LinkedHashMap<>();

    private final Set<Listed> listed = new LinkedHashSet<>();

    /** A circuit after a listed contingency, both by index. */
    public record Listed(int contingency, int circuit) {}

    /** For an intact network that does not change. */
    public MonitoredFlowgates(PowerFlow powerFlow) {
        this(new NetworkState(powerFlow.network(), powerFlow, Optional.empty()));
    }

    private MonitoredFlowgates(NetworkState base) {
        this.base = base;
        base.network().gates().forEach(this::watch);
    }

    public static MonitoredFlowgates of(Market market) {
        return new MonitoredFlowgates(market.networks().base());
    }

    NetworkState base() {
        return base;
    }

    private void watch(Flowgate gate) {
        watched.putIfAbsent(gate.describe(), gate);
    }

    Collection<Flowgate> gates() {
        return Collections.unmodifiableCollection(watched.values());
    }

    /** Whoever finds one at its limit adds it. */
    public Set<Listed> listed() {
        return listed;
    }

    /**
     * The worst overloads that are new to a program, which are watched from now on. A circuit just at its limit counts
     * too: without a row it could have no shadow price, and that would make prices depend on the order of discovery.
     */
    List<Flowgate> reached(NetworkState state, double[] flowsMw, Set<Flowgate> known) {
        List<Circuit> circuits = state.network().circuits();
        List<Flowgate> reached = new ArrayList<>();
        for (int index = 0; index < circuits.size(); index++) {
            Circuit circuit = circuits.get(index);
            if (Math.max(flowsMw[index] - circuit.maxMw(), circuit.minMw() - flowsMw[index])
                    >= -Market.VOLUME_TOLERANCE_MW) {
                reached.add(Flowgate.of(circuit, index, 0));
            }
        }
        reached.removeIf(known::contains);
        if (reached.isEmpty()) {
            reached.addAll(state.insecure(flowsMw, Market.VOLUME_TOLERANCE_MW, Predicate.not(known::contains)));
        }
        reached.sort(Comparator.comparingDouble(
                gate -> -gate.excessMw(gate.flowMw(flowsMw)) / (1 + Math.abs(gate.flowMw(flowsMw)))));
        List<Flowgate> worst = reached.subList(0, Math.min(reached.size(), Math.max(MOST_PER_ROUND, known.size() / 2)));
        worst.forEach(this::watch);
        return worst;
    }
}
