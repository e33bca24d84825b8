package org.tieline.study.shard;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.tieline.base.TemporaryFolder;

/** Holds pieces in a temporary file, so that memory does not grow with their number. For one thread. */
public final class Spool implements Iterable<byte[]>, AutoCloseable {
    private final FileChannel file;
    private long[] ends = new long[16];
    private int count;

    public Spool() {
        try {
            file = FileChannel.open(
                    TemporaryFolder.newFile(".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw TemporaryFolder.cannotUse(e);
        }
    }

    public void add(byte[] piece) {
        ends = count + 1 < ends.length ? ends : Arrays.copyOf(ends, 2 * ends.length);
        ByteBuffer bytes = ByteBuffer.wrap(piece);
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes, ends[count] + bytes.position());
            }
        } catch (IOException e) {
            throw TemporaryFolder.cannotUse(e);
        }
        ends[count + 1] = ends[count] + piece.length;
        count++;
    }

    public byte[] get(int number) {
        ByteBuffer bytes = ByteBuffer.allocate((int) (ends[number + 1] - ends[number]));
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, ends[number] + bytes.position()) < 0) {
                    throw new EOFException("a temporary file has been cut short");
                }
            }
        } catch (IOException e) {
            throw TemporaryFolder.cannotUse(e);
        }
        return bytes.array();
    }

    @Override
    public Iterator<byte[]> iterator() {
        return IntStream.range(0, count).mapToObj(this::get).iterator();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw TemporaryFolder.cannotUse(e);
        }
    }
}
