package org.tieline.study.result;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.tieline.base.TemporaryFolder;

/**
 * Numbers by interval and element, all 0 at first. It takes no room until one is not, and a large one lives in a mapped
 * temporary file, so the heap stays flat as a study grows longer. Threads may write different rows at once.
 */
public final class Matrix implements Table.Cells {
    private static final long MOST_CELLS_ON_HEAP = 1 << 15;
    private static final int CELLS_PER_BLOCK = 1 << 26;

    private final long cellCount;
    private final int columnCount;
    private final int rowsPerBlock;
    private volatile DoubleBuffer[] blocks = new DoubleBuffer[0];

    public Matrix(int rowCount, int columnCount) {
        this.cellCount = (long) rowCount * columnCount;
        this.columnCount = columnCount;
        this.rowsPerBlock = Math.max(1, CELLS_PER_BLOCK / Math.max(1, columnCount));
    }

    private synchronized void allocate() {
        if (isZero()) {
            blocks = cellCount <= MOST_CELLS_ON_HEAP
                    ? new DoubleBuffer[] {DoubleBuffer.allocate((int) cellCount)}
                    : map();
        }
    }

    private DoubleBuffer[] map() {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        long blockCells = (long) rowsPerBlock * columnCount;
        DoubleBuffer[] mapped = new DoubleBuffer[(int) ((cellCount + blockCells - 1) / blockCells)];
        // The mapping outlives the file's name, so nothing is left behind however the process ends.
        try (FileChannel file = FileChannel.open(
                TemporaryFolder.newFile(".matrix"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            if (Files.getFileStore(folder).getUsableSpace() < cellCount * Double.BYTES) {
                throw new IOException(
                        "the results need " + (cellCount * Double.BYTES >> 20) + " MB of temporary space");
            }
            for (int block = 0; block < mapped.length; block++) {
                long first = block * blockCells;
                mapped[block] = file.map(
                                FileChannel.MapMode.READ_WRITE,
                                first * Double.BYTES,
                                Math.min(blockCells, cellCount - first) * Double.BYTES)
                        .order(ByteOrder.nativeOrder())
                        .asDoubleBuffer();
            }
        } catch (IOException e) {
            throw TemporaryFolder.cannotUse(e);
        }
        return mapped;
    }

    /** Whether nothing but 0 has ever been written. */
    public boolean isZero() {
        return blocks.length == 0;
    }

    @Override
    public double get(int interval, int element) {
        DoubleBuffer[] all = blocks;
        if (all.length <= 1) {
            return all.length == 0 ? 0 : all[0].get(interval * columnCount + element);
        }
        return all[interval / rowsPerBlock].get(interval % rowsPerBlock * columnCount + element);
    }

    public double[] row(int interval) {
        return fill(interval, new double[columnCount]);
    }

    @Override
    public double[] fill(int interval, double[] values) {
        if (isZero()) {
            Arrays.fill(values, 0);
        } else {
            blocks[interval / rowsPerBlock].get(interval % rowsPerBlock * columnCount, values);
        }
        return values;
    }

    public void setRow(int interval, double[] values) {
        if (isZero()) {
            int zeros = 0;
            while (zeros < values.length && values[zeros] == 0) {
                zeros++;
            }
            if (zeros == values.length) {
                return;
            }
            allocate();
        }
        blocks[interval / rowsPerBlock].put(interval % rowsPerBlock * columnCount, values, 0, columnCount);
    }
}
