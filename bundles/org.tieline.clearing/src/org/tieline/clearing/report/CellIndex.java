package org.tieline.clearing.report;

import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.tieline.study.result.Table;

/** The cells of a matrix over time that pass a test, as the rows of a long table. It keeps only their positions. */
public final class CellIndex {
    private final long[] cells;

    CellIndex(int intervalCount, int elementCount, Test test) {
        LongStream.Builder found = LongStream.builder();
        for (int interval = 0; interval < intervalCount; interval++) {
            for (int element = 0; element < elementCount; element++) {
                if (test.holds(interval, element)) {
                    found.add((long) interval << Integer.SIZE | element);
                }
            }
        }
        this.cells = found.build().toArray();
    }

    int size() {
        return cells.length;
    }

    int interval(int row) {
        return (int) (cells[row] >> Integer.SIZE);
    }

    int element(int row) {
        return (int) cells[row];
    }

    /** The cells of another matrix at these positions. */
    IntToDoubleFunction values(Table.Cells matrix) {
        return row -> matrix.get(interval(row), element(row));
    }

    /** A condition on one cell. */
    @FunctionalInterface
    public interface Test {
        boolean holds(int interval, int element);
    }
}
