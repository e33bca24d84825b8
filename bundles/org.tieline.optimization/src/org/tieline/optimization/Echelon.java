package org.tieline.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Sparse Gaussian elimination of equations that may be too few, or repeat each other, as those of a degenerate optimum
 * do. ojAlgo's sparse factorisations need a square matrix of full rank.
 */
final class Echelon {
    /** What is left of a row below this share of its largest term is rounding. */
    private static final double RANK_TOLERANCE = 1e-10;

    /** A pivot may be this much smaller than the largest entry, if its column is sparser. */
    private static final double PIVOT_THRESHOLD = 0.1;

    private final List<Equation> reduced = new ArrayList<>();
    private final int[] pivotOfRow;
    private final int[] rowOfPivot;
    private final int[] entriesInColumn;
    private final double[] work;
    private final BitSet touched = new BitSet();
    private final BitSet rowsToSubtract = new BitSet();

    /** An equation that depends on the others is dropped, whether or not it agrees with them. */
    Echelon(int unknownCount, List<Equation> equations) {
        this.pivotOfRow = new int[equations.size()];
        this.rowOfPivot = new int[unknownCount];
        this.entriesInColumn = new int[unknownCount];
        this.work = new double[unknownCount];
        Arrays.fill(rowOfPivot, -1);
        for (Equation equation : equations) {
            for (int entry = 0; entry < equation.terms().size(); entry++) {
                entriesInColumn[equation.terms().index(entry)]++;
            }
        }
        equations.stream()
                .sorted(Comparator.comparingInt(it -> it.terms().size()))
                .forEach(this::eliminate);
    }

    private void eliminate(Equation equation) {
        double largestTerm = addToWork(equation.terms(), 1);
        double constant = equation.constant();
        // A reduced row has no pivot of an earlier one in it, so one pass in order is enough.
        for (int row = rowsToSubtract.nextSetBit(0); row >= 0; row = rowsToSubtract.nextSetBit(row + 1)) {
            double factor = work[pivotOfRow[row]];
            if (factor != 0) {
                largestTerm = Math.max(largestTerm, addToWork(reduced.get(row).terms(), -factor));
                constant -= factor * reduced.get(row).constant();
            }
            work[pivotOfRow[row]] = 0;
        }
        rowsToSubtract.clear();
        int pivot = choosePivot(RANK_TOLERANCE * Math.max(1, largestTerm));
        SparseRow terms = new SparseRow();
        double pivotValue = pivot < 0 ? 1 : work[pivot];
        for (int column = touched.nextSetBit(0); column >= 0; column = touched.nextSetBit(column + 1)) {
            terms.add(column, work[column] / pivotValue);
            work[column] = 0;
        }
        touched.clear();
        if (pivot >= 0) {
            pivotOfRow[reduced.size()] = pivot;
            rowOfPivot[pivot] = reduced.size();
            reduced.add(new Equation(terms, constant / pivotValue));
        }
    }

    /** Returns the largest term added. */
    private double addToWork(SparseRow terms, double factor) {
        double largest = 0;
        for (int entry = 0; entry < terms.size(); entry++) {
            int column = terms.index(entry);
            double term = factor * terms.value(entry);
            if (work[column] == 0) {
                touched.set(column);
                if (rowOfPivot[column] >= 0) {
                    rowsToSubtract.set(rowOfPivot[column]);
                }
            }
            work[column] += term;
            largest = Math.abs(term) > largest ? Math.abs(term) : largest;
        }
        return largest;
    }

    private int choosePivot(double noise) {
        double largest = 0;
        for (int column = touched.nextSetBit(0); column >= 0; column = touched.nextSetBit(column + 1)) {
            largest = Math.max(largest, Math.abs(work[column]));
        }
        if (largest <= noise) {
            return -1;
        }
        int pivot = -1;
        for (int column = touched.nextSetBit(0); column >= 0; column = touched.nextSetBit(column + 1)) {
            if (Math.abs(work[column]) >= PIVOT_THRESHOLD * largest && (pivot < 0 || isBetterPivot(column, pivot))) {
                pivot = column;
            }
        }
        return pivot;
    }

    private boolean isBetterPivot(int column, int other) {
        int denser = entriesInColumn[column] - entriesInColumn[other];
        return denser < 0 || denser == 0 && Math.abs(work[column]) > Math.abs(work[other]);
    }

    /** Overwrites the unknowns that the equations determine, given the values of the others. */
    double[] solve(double[] unknowns) {
        for (int row = reduced.size() - 1; row >= 0; row--) {
            unknowns[pivotOfRow[row]] = 0;
            unknowns[pivotOfRow[row]] =
                    reduced.get(row).constant() - reduced.get(row).terms().dot(unknowns);
        }
        return unknowns;
    }

    /** An independent set of equations with the same solutions, by the unknown that each determines. */
    void forEachRow(ObjIntConsumer<SparseRow> termsAndPivot) {
        for (int row = 0; row < reduced.size(); row++) {
            termsAndPivot.accept(reduced.get(row).terms(), pivotOfRow[row]);
        }
    }

    /** {@code terms · unknowns = constant}. */
    record Equation(SparseRow terms, double constant) {}
}
