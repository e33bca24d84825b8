package org.tieline.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a failure or a crash leaves the earlier content whole. */
public final class AtomicFiles {
    /** Produces a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Writes beside the file, flushes to disk and renames. A link is followed, and permissions are kept. */
    public static void write(Path file, Content content) {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                throw new FileAlreadyExistsException(file.toString());
            }
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Files.createDirectories(target.getParent());
            // Not the clock, which two threads can read alike.
            Path draft = target.resolveSibling(
                    ".tieline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            try {
                writeDraft(draft, content);
                if (exists
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    private static void writeDraft(Path draft, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
            content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }
}
