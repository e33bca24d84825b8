package org.tieline.clearing.report;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Numbers the rows of a long table that has any number of rows for each interval. It keeps only their counts, and works
 * an interval's rows out again when they are read, so a long study takes little more heap than a short one.
 */
final class LongRows<T> extends AbstractList<T> {
    private final IntFunction<List<T>> rowsOf;
    private final int[] firstRows;
    private int cachedInterval = -1;
    private List<T> cached = List.of();

    LongRows(int intervalCount, IntFunction<List<T>> rowsOf) {
        this(intervalCount, interval -> rowsOf.apply(interval).size(), rowsOf);
    }

    /** For rows that are cheaper to count than to work out. */
    LongRows(int intervalCount, IntUnaryOperator countOf, IntFunction<List<T>> rowsOf) {
        this.rowsOf = rowsOf;
        this.firstRows = new int[intervalCount + 1];
        for (int interval = 0; interval < intervalCount; interval++) {
            firstRows[interval + 1] = Math.addExact(firstRows[interval], countOf.applyAsInt(interval));
        }
    }

    @Override
    public int size() {
        return firstRows[firstRows.length - 1];
    }

    synchronized int interval(int row) {
        if (cachedInterval < 0 || row < firstRows[cachedInterval] || row >= firstRows[cachedInterval + 1]) {
            int found = Arrays.binarySearch(firstRows, row);
            cachedInterval = found >= 0 ? found : -found - 2;
            while (firstRows[cachedInterval + 1] <= row) {
                cachedInterval++;
            }
            cached = rowsOf.apply(cachedInterval);
        }
        return cachedInterval;
    }

    @Override
    public synchronized T get(int row) {
        int interval = interval(row);
        return cached.get(row - firstRows[interval]);
    }
}
