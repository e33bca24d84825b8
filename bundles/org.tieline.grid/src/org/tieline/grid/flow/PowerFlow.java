package org.tieline.grid.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Tabulate;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;

/** The DC power flow of a network. Each island's reference bus takes up its imbalance. Any thread may use it. */
public final class PowerFlow {
    /** The most that a test injection of about 1 MW at each bus may go astray at any of them. */
    private static final double SOUND_MW = 1e-6;

    /** Shift factors below this are the factorisation's rounding. */
    public static final double LEAST_SHIFT_FACTOR = 1e-11;
    /** Those of flowgates are kept up to about 32 MB. */
    private static final long MOST_FACTORS_KEPT = 4_000_000;

    private final Network network;
    private final Map<Flowgate, double[]> factorsByGate = new ConcurrentHashMap<>();
    private final List<Circuit> circuits;
    private final List<Circuit> shifters;
    private final double[] susceptancesMwPerRad;
    private final double[] shiftsRad;
    private final int busCount;
    private final Islands islands;
    private final SusceptanceMatrix matrix;
    private final double[] loopFlowsMw;

    /** @throws SingularNetworkException if the flows are not defined */
    public PowerFlow(Network network) {
        this.network = network;
        this.circuits = network.circuits();
        this.shifters = circuits.stream().filter(it -> it.shiftRad() != 0).toList();
        this.susceptancesMwPerRad = Tabulate.doubles(circuits, Circuit::susceptanceMwPerRad);
        this.shiftsRad = Tabulate.doubles(circuits, Circuit::shiftRad);
        this.busCount = network.busCount();
        this.islands = new Islands(network);
        this.matrix = Stream.of(false, true)
                .map(pivoting -> new SusceptanceMatrix(network, islands, pivoting))
                .filter(this::isSound)
                .findFirst()
                .orElseThrow(() -> new SingularNetworkException(network));
        this.loopFlowsMw = flowsMw(new double[busCount]);
    }

    /** With negative reactances a factorisation can be wrong without failing. */
    private boolean isSound(SusceptanceMatrix candidate) {
        double[] leftMw = Tabulate.doubles(busCount, bus -> Math.cos(bus));
        double[] flowsMw = flowsMw(leftMw, candidate);
        for (int index = 0; index < flowsMw.length; index++) {
            leftMw[circuits.get(index).from()] -= flowsMw[index];
            leftMw[circuits.get(index).to()] += flowsMw[index];
        }
        return Arrays.stream(flowsMw).allMatch(flowMw -> Math.abs(flowMw) < 1 / SOUND_MW / SOUND_MW)
                && IntStream.range(0, busCount)
                        .allMatch(bus -> islands.isReference(bus) || Math.abs(leftMw[bus]) <= SOUND_MW);
    }

    public Network network() {
        return network;
    }

    public Islands islands() {
        return islands;
    }

    /** The flow on each circuit, with what phase shifts drive around loops. */
    public double[] flowsMw(double[] injectionsMw) {
        return flowsMw(injectionsMw, matrix);
    }

    /** The flows on circuits and then on links, given what is put in at each bus apart from the links. */
    public double[] flowsMw(double[] injectionsMw, double[] linksMw) {
        double[] netMw = injectionsMw.clone();
        for (int link = 0; link < linksMw.length; link++) {
            netMw[network.ties().get(link).from()] -= linksMw[link];
            netMw[network.ties().get(link).to()] += linksMw[link];
        }

        double[] flowsMw = Arrays.copyOf(flowsMw(netMw), circuits.size() + linksMw.length);
        System.arraycopy(linksMw, 0, flowsMw, circuits.size(), linksMw.length);
        return flowsMw;
    }

    private double[] flowsMw(double[] injectionsMw, SusceptanceMatrix factorised) {
        double[] drivingMw = shifters.isEmpty() ? injectionsMw : injectionsMw.clone();
        for (Circuit circuit : shifters) {
            spread(circuit, circuit.shiftRad(), drivingMw);
        }
        // Each angle gives way to its flow.
        double[] flowsMw = factorised.solveAcross(drivingMw);
        for (int index = 0; index < flowsMw.length; index++) {
            flowsMw[index] = susceptancesMwPerRad[index] * (flowsMw[index] - shiftsRad[index]);
        }
        return flowsMw;
    }

    /** By bus: the MW more on the circuit for each MW that is put in there and taken out at the reference bus. */
    public double[] shiftFactors(int circuit) {
        double[] ends = new double[busCount];
        spread(circuits.get(circuit), 1, ends);
        return matrix.solve(ends);
    }

    /** By bus, for the circuits of a flowgate. The array is shared, and not to be changed. */
    public double[] shiftFactors(Flowgate gate) {
        double[] known = factorsByGate.get(gate);
        if (known != null) {
            return known;
        }
        return (long) factorsByGate.size() * busCount < MOST_FACTORS_KEPT
                ? factorsByGate.computeIfAbsent(gate, key -> shiftFactors(key.terms()))
                : shiftFactors(gate.terms());
    }

    public double[] shiftFactors(List<Flowgate.Term> terms) {
        double[] ends = new double[busCount];
        terms.stream()
                .filter(term -> term.connection() < circuits.size())
                .forEach(term -> spread(circuits.get(term.connection()), term.weight(), ends));
        double[] factors = matrix.solve(ends);
        Arrays.setAll(factors, bus -> Math.abs(factors[bus]) < LEAST_SHIFT_FACTOR ? 0 : factors[bus]);
        return factors;
    }

    /** What phase shifts alone drive over a circuit. */
    public double loopFlowMw(int circuit) {
        return loopFlowsMw[circuit];
    }

    /** By bus: the sum over circuits of weight × shift factor, in one solve. */
    public double[] weightedShiftFactors(double[] weightByCircuit) {
        double[] ends = new double[busCount];
        for (int index = 0; index < circuits.size(); index++) {
            if (weightByCircuit[index] != 0) {
                spread(circuits.get(index), weightByCircuit[index], ends);
            }
        }
        return matrix.solve(ends);
    }

    private static void spread(Circuit circuit, double amount, double[] byBus) {
        byBus[circuit.from()] += amount * circuit.susceptanceMwPerRad();
        byBus[circuit.to()] -= amount * circuit.susceptanceMwPerRad();
    }
}
