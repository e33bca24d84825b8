package org.tieline.io.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.jdt.annotation.Nullable;

/** Lets one run at a time write into a folder. The system releases the lock of a process that is killed. */
final class FolderLock implements AutoCloseable {
    /** A lock on a file is held by the whole process, so its threads take turns here. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final Path file;
    private @Nullable FileChannel held;

    /** Waits for its turn. Where the file system has no locks, it goes on without one. */
    FolderLock(Path folder, Runnable beforeWaiting) {
        file = folder.resolve(".tieline-lock");
        THREADS.lock();
        try {
            acquire(beforeWaiting);
        } catch (IOException noLocksHere) {
            release();
        }
    }

    private void acquire(Runnable beforeWaiting) throws IOException {
        while (true) {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            held = channel;
            if (channel.tryLock() == null) {
                beforeWaiting.run();
                channel.lock();
            }
            // The run before may have removed the file that this one waited for. It has then marked it.
            if (Files.exists(file) && file.toFile().length() == channel.size()) {
                return;
            }
            channel.close();
        }
    }

    boolean isHeld() {
        return held != null;
    }

    synchronized void release() {
        try (FileChannel channel = held) {
            held = null;
            if (channel != null) {
                Files.deleteIfExists(file);
                channel.write(ByteBuffer.allocate(1), channel.size());
            }
        } catch (IOException harmless) {
            // An unlocked file stops no later run.
            return;
        }
    }

    @Override
    public void close() {
        release();
        THREADS.unlock();
    }
}
