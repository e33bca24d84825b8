package org.tieline.grid.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;

/** The loss of one circuit at a time, by line outage distribution factors. Any thread may use it. */
public final class Contingencies {
    /** The factors of all outages are kept if they fit in 128 MB, and are otherwise worked out each time. */
    private static final long MOST_FACTORS_KEPT = 16_000_000;

    /** A factor below this is rounding. */
    private static final double NIL = 1e-9;

    private final List<Circuit> circuits;
    private final PowerFlow powerFlow;
    private final int[] studied;
    private final List<Circuit> splitting = new ArrayList<>();
    private final Map<Integer, double[]> kept = new ConcurrentHashMap<>();

    public Contingencies(Network network, PowerFlow powerFlow) {
        this.circuits = network.circuits();
        this.powerFlow = powerFlow;
        BitSet bridges = bridges(network, powerFlow.islands());
        IntPredicate listed = index ->
                circuits.get(index).isInService() && circuits.get(index).contingency();
        this.studied = IntStream.range(0, circuits.size())
                .filter(listed)
                .filter(index -> !bridges.get(index))
                .toArray();
        bridges.stream().filter(listed).forEach(index -> splitting.add(circuits.get(index)));
    }

    /** From the graph, not from a threshold: a circuit of the spanning tree is a bridge unless a loop runs over it. */
    private static BitSet bridges(Network network, Islands islands) {
        BitSet bridges = new BitSet();
        int[] depth = new int[network.busCount()];
        int[] parent = new int[network.busCount()];
        for (int bus : islands.treeOrder()) {
            if (!islands.isReference(bus)) {
                Circuit circuit = network.circuits().get(islands.circuitToParent(bus));
                parent[bus] = circuit.from() == bus ? circuit.to() : circuit.from();
                depth[bus] = depth[parent[bus]] + 1;
                bridges.set(islands.circuitToParent(bus));
            }
        }
        BitSet tree = (BitSet) bridges.clone();
        for (int index = tree.nextClearBit(0);
                index < network.circuits().size();
                index = tree.nextClearBit(index + 1)) {
            Circuit circuit = network.circuits().get(index);
            int[] ends = {circuit.from(), circuit.to()};
            while (circuit.isInService() && ends[0] != ends[1]) {
                int deeper = depth[ends[0]] >= depth[ends[1]] ? 0 : 1;
                bridges.clear(islands.circuitToParent(ends[deeper]));
                ends[deeper] = parent[ends[deeper]];
            }
        }
        return bridges;
    }

    /** The circuits whose loss would split an island. No flow limit can secure that, so they are not studied. */
    public List<Circuit> splitting() {
        return Collections.unmodifiableList(splitting);
    }

    public int studiedCount() {
        return studied.length;
    }

    /** By circuit: the share of the lost circuit's flow that moves onto it. */
    public double[] factors(int lost) {
        return (long) studied.length * circuits.size() <= MOST_FACTORS_KEPT
                ? kept.computeIfAbsent(lost, this::compute)
                : compute(lost);
    }

    private double[] compute(int lost) {
        double[] anglesRad = powerFlow.shiftFactors(lost);
        double own = anglesRad[circuits.get(lost).from()]
                - anglesRad[circuits.get(lost).to()];
        if (Math.abs(1 - own) < NIL) {
            throw new SingularNetworkException(circuits.get(lost));
        }
        double[] factors = new double[circuits.size()];
        double perSusceptance = 1 / (circuits.get(lost).susceptanceMwPerRad() * (1 - own));
        for (int index = 0; index < factors.length; index++) {
            Circuit circuit = circuits.get(index);
            factors[index] = circuit.susceptanceMwPerRad()
                    * (anglesRad[circuit.from()] - anglesRad[circuit.to()])
                    * perSusceptance;
        }
        factors[lost] = -1;
        return factors;
    }

    /** @param rated the circuits with the ratings that hold now */
    List<Flowgate> reached(List<Circuit> rated, double[] flowsMw, double marginMw, Predicate<Flowgate> isNew) {
        Map<Integer, Flowgate> worst = new TreeMap<>();
        double[] worstExcessMw = new double[circuits.size()];
        Arrays.fill(worstExcessMw, -marginMw);
        for (int lost : studied) {
            double[] factors = factors(lost);
            for (int index = 0; index < factors.length; index++) {
                Circuit circuit = rated.get(index);
                double excessMw = Math.abs(flowsMw[index] + factors[index] * flowsMw[lost]) - circuit.emergencyMw();
                if (excessMw > worstExcessMw[index] && index != lost && !isCoveredWhenIntact(circuit, factors[index])) {
                    Flowgate gate = gate(circuit, index, lost, factors[index]);
                    if (isNew.test(gate)) {
                        worstExcessMw[index] = excessMw;
                        worst.put(index, gate);
                    }
                }
            }
        }
        return List.copyOf(worst.values());
    }

    /** The limit of a circuit after the loss of another, if that loss is studied. */
    Optional<Flowgate> gate(Circuit circuit, int index, int lost) {
        return Arrays.binarySearch(studied, lost) < 0
                ? Optional.empty()
                : Optional.of(gate(circuit, index, lost, factors(lost)[index]));
    }

    private Flowgate gate(Circuit circuit, int index, int lost, double factor) {
        return Flowgate.afterLoss(
                circuit,
                circuits.get(lost).id(),
                List.of(new Flowgate.Term(index, 1), new Flowgate.Term(lost, factor)));
    }

    private static boolean isCoveredWhenIntact(Circuit circuit, double factor) {
        return Math.abs(factor) < NIL && circuit.emergencyMw() >= Math.max(circuit.maxMw(), -circuit.minMw());
    }
}
