package org.tieline.grid.flow;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;
import org.ojalgo.matrix.store.SparseStore;
import org.tieline.grid.Circuit;
import org.tieline.grid.Network;

/** The factorised susceptance matrix of all islands, with each reference bus held at angle zero. */
final class SusceptanceMatrix {
    static {
        // Or ojAlgo greets unknown hardware on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final Islands islands;
    private final int[] positionOfBus;
    private final int[] fromPositions;
    private final int[] toPositions;
    private final int[] references;
    private final Consumer<double[]> solver;

    /** @param pivoting far slower, but needed where a negative reactance leaves a zero on the diagonal */
    SusceptanceMatrix(Network network, Islands islands, boolean pivoting) {
        this.islands = islands;
        List<Circuit> circuits =
                network.circuits().stream().filter(Circuit::isInService).toList();
        int[] order = MinimumDegree.order(neighbours(network.busCount(), circuits));
        this.positionOfBus = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positionOfBus[order[position]] = position;
        }
        this.fromPositions = network.circuits().stream()
                .mapToInt(it -> positionOfBus[it.from()])
                .toArray();
        this.toPositions = network.circuits().stream()
                .mapToInt(it -> positionOfBus[it.to()])
                .toArray();
        this.references = IntStream.range(0, order.length)
                .filter(islands::isReference)
                .map(bus -> positionOfBus[bus])
                .toArray();
        this.solver = pivoting ? pivotedLu(upperTriangle(circuits)) : plainLdl(upperTriangle(circuits));
    }

    private static Consumer<double[]> plainLdl(R064CSC upper) {
        SparseQDLDL factors = new SparseQDLDL();
        return factors.factor(upper) ? factors::ftran : SusceptanceMatrix::fail;
    }

    private static Consumer<double[]> pivotedLu(R064CSC upper) {
        SparseStore<Double> whole = SparseStore.R064.make(upper.getRowDim(), upper.getColDim());
        upper.nonzeros().forEach(entry -> {
            whole.set(entry.row(), entry.column(), entry.doubleValue());
            whole.set(entry.column(), entry.row(), entry.doubleValue());
        });
        LU<Double> factors = LU.newSparseR064();
        if (!factors.decompose(whole)) {
            return SusceptanceMatrix::fail;
        }
        return work -> {
            synchronized (factors) {
                factors.ftran(work);
            }
        };
    }

    private static void fail(double[] work) {
        Arrays.fill(work, Double.NaN);
    }

    private int[][] neighbours(int busCount, List<Circuit> circuits) {
        List<TreeSet<Integer>> sets =
                Stream.generate(TreeSet<Integer>::new).limit(busCount).toList();
        for (Circuit circuit : circuits) {
            if (!islands.isReference(circuit.from()) && !islands.isReference(circuit.to())) {
                sets.get(circuit.from()).add(circuit.to());
                sets.get(circuit.to()).add(circuit.from());
            }
        }
        return sets.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private R064CSC upperTriangle(List<Circuit> circuits) {
        int size = positionOfBus.length;
        List<TreeMap<Integer, Double>> columns =
                Stream.generate(TreeMap<Integer, Double>::new).limit(size).toList();
        for (Circuit circuit : circuits) {
            int from = positionOfBus[circuit.from()];
            int to = positionOfBus[circuit.to()];
            columns.get(from).merge(from, circuit.susceptanceMwPerRad(), Double::sum);
            columns.get(to).merge(to, circuit.susceptanceMwPerRad(), Double::sum);
            if (!islands.isReference(circuit.from()) && !islands.isReference(circuit.to())) {
                columns.get(Math.max(from, to)).merge(Math.min(from, to), -circuit.susceptanceMwPerRad(), Double::sum);
            }
        }
        IntStream.range(0, size)
                .filter(islands::isReference)
                .forEach(bus -> columns.get(positionOfBus[bus]).put(positionOfBus[bus], 1.0));
        int[] starts = new int[size + 1];
        for (int column = 0; column < size; column++) {
            starts[column + 1] = starts[column] + columns.get(column).size();
        }
        return new R064CSC(
                size,
                size,
                columns.stream()
                        .flatMap(it -> it.values().stream())
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                columns.stream()
                        .flatMap(it -> it.keySet().stream())
                        .mapToInt(Integer::intValue)
                        .toArray(),
                starts);
    }

    /** The angles in radians for injections in MW. NaN if the factorisation failed. Any thread may call it. */
    double[] solve(double[] byBus) {
        double[] work = solveInOwnOrder(byBus);
        double[] angles = new double[byBus.length];
        for (int bus = 0; bus < byBus.length; bus++) {
            angles[bus] = work[positionOfBus[bus]];
        }
        return angles;
    }

    /** The same as differences across the network's circuits. */
    double[] solveAcross(double[] byBus) {
        double[] work = solveInOwnOrder(byBus);
        double[] acrossRad = new double[fromPositions.length];
        for (int index = 0; index < acrossRad.length; index++) {
            acrossRad[index] = work[fromPositions[index]] - work[toPositions[index]];
        }
        return acrossRad;
    }

    private double[] solveInOwnOrder(double[] byBus) {
        double[] work = new double[byBus.length];
        for (int bus = 0; bus < byBus.length; bus++) {
            work[positionOfBus[bus]] = byBus[bus];
        }
        for (int position : references) {
            work[position] = 0;
        }
        solver.accept(work);
        return work;
    }
}
