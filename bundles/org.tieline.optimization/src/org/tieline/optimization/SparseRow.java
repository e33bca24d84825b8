package org.tieline.optimization;

import java.util.Arrays;

/** A row of coefficients that can grow. In the rows of a program no index stands twice. */
public final class SparseRow {
    private int[] indices = new int[4];
    private double[] values = new double[4];
    private int size;

    /** Adds an entry, unless it is zero. */
    public SparseRow add(int index, double value) {
        if (value != 0) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            indices[size] = index;
            values[size++] = value;
        }
        return this;
    }

    public int size() {
        return size;
    }

    public int index(int entry) {
        return indices[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public double dot(double[] vector) {
        double sum = 0;
        for (int entry = 0; entry < size; entry++) {
            sum += values[entry] * vector[indices[entry]];
        }
        return sum;
    }

    /** A copy with each index replaced by its entry in the map, and left out where that is negative. */
    public SparseRow renumbered(int[] map) {
        SparseRow copy = new SparseRow();
        for (int entry = 0; entry < size; entry++) {
            if (map[indices[entry]] >= 0) {
                copy.add(map[indices[entry]], values[entry]);
            }
        }
        return copy;
    }

    SparseRow copy() {
        SparseRow copy = new SparseRow();
        copy.indices = indices.clone();
        copy.values = values.clone();
        copy.size = size;
        return copy;
    }

    /** Whether its first entries are the first so many of another row. */
    public boolean startsLike(SparseRow other, int count) {
        return size >= count
                && Arrays.equals(indices, 0, count, other.indices, 0, count)
                && Arrays.equals(values, 0, count, other.values, 0, count);
    }
}
