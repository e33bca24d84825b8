package org.tieline.base;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.jdt.annotation.Nullable;

/**
 * This process's own folder within the machine's temporary one. It is made when first needed, and removed when Java
 * ends, on a signal too. That of a process which was killed outright is removed by the user's next.
 */
public final class TemporaryFolder {
    private static final String PREFIX = "tieline-run-";

    /** Locked while its process lives, as a process id means nothing in another container. It is removed last. */
    private static final String LOCK = ".lock";

    private static final long NEARLY_FULL_BYTES = 16 << 20;

    private static @Nullable TemporaryFolder current;
    private static boolean ended;

    private final Path folder;
    private final FileChannel lock;

    private TemporaryFolder() throws IOException {
        folder = Files.createTempDirectory(shared(), PREFIX);
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> end(folder)));
        } catch (IllegalStateException shuttingDown) {
            end(folder);
        }
        lock = FileChannel.open(folder.resolve("unlocked"), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    private static Path shared() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    public static synchronized Path newFile(String ending) throws IOException {
        return Files.createTempFile(path(), "", ending);
    }

    public static synchronized Path newFolder() throws IOException {
        return Files.createTempDirectory(path(), "");
    }

    private static Path path() throws IOException {
        if (ended) {
            throw new InterruptedIOException("the run was interrupted");
        }
        TemporaryFolder own = current;
        // A system may clear its temporary folder while the workbench stays open.
        if (own == null || !Files.isDirectory(own.folder)) {
            own = new TemporaryFolder();
            own.claim();
            current = own;
        }
        return own.folder;
    }

    private void claim() {
        try {
            lock.lock();
            try (DirectoryStream<Path> all = Files.newDirectoryStream(shared(), PREFIX + "*")) {
                all.forEach(this::removeIfAbandoned);
            }
            // Only now, so that no other process finds it unlocked.
            Files.move(folder.resolve("unlocked"), folder.resolve(LOCK));
        } catch (IOException | DirectoryIteratorException noLocksHere) {
            // The folder serves all the same.
            return;
        }
    }

    private void removeIfAbandoned(Path other) {
        try {
            if (Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(other).equals(Files.getOwner(folder))) {
                try (FileChannel file = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                    if (file.tryLock() != null) {
                        FileTrees.discard(other);
                    }
                }
            }
        } catch (IOException | OverlappingFileLockException inUse) {
            return;
        }
    }

    private static synchronized void end(Path folder) {
        ended = true;
        FileTrees.discard(folder);
    }

    /** For libraries that fail without saying why. */
    public static boolean isNearlyFull() {
        return shared().toFile().getUsableSpace() < NEARLY_FULL_BYTES;
    }

    /** The error for any failure of a temporary file. */
    public static InputException cannotUse(IOException cause) {
        return new InputException(
                Place.of(shared()),
                "The temporary folder cannot be used: " + InputException.reason(cause)
                        + ". Make room there, or name another, as with TIELINE_JAVA_OPTS=-Djava.io.tmpdir=/var/tmp.");
    }
}
