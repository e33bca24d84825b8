package org.tieline.io.results;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hidden folder in which files are written, to take the place of earlier ones all together or not at all. */
final class Staging implements AutoCloseable {
    private static final String PREFIX = ".tieline-staging-";

    private final Path target;
    private final Path root;
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean discarded;

    Staging(Path target) throws IOException {
        this.target = Files.createDirectories(target);
        removeLeftovers();
        this.root = Files.createTempDirectory(
                target, PREFIX + ProcessHandle.current().pid() + "-");
        Files.createDirectory(folder());
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** A process that was killed outright could not clean up. */
    private void removeLeftovers() throws IOException {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(target, PREFIX + "*")) {
            for (Path leftover : leftovers) {
                Matcher owner = Pattern.compile("-(\\d{1,18})-")
                        .matcher(leftover.getFileName().toString());
                boolean midCommit = Files.exists(leftover.resolve("old"));
                if (owner.find()
                        && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()
                        && !midCommit) {
                    deleteTree(leftover);
                }
            }
        }
    }

    Path folder() {
        return root.resolve("new");
    }

    /** What has been written so far, relative to the folder and with forward slashes. */
    List<String> files() throws IOException {
        try (Stream<Path> paths = Files.walk(folder())) {
            return paths.filter(Files::isRegularFile)
                    .map(it -> folder().relativize(it).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    /**
     * Moves the earlier files aside and the new ones in, and undoes that on a failure. An interrupt waits for it.
     *
     * @param outgoing moved out first, in this order
     * @param incoming moved in next, in this order
     */
    synchronized void commit(List<String> outgoing, List<String> incoming) throws IOException {
        if (discarded) {
            throw new InterruptedIOException("the run was interrupted");
        }
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (String name : outgoing) {
                if (Files.isRegularFile(target.resolve(name))) {
                    done.push(new Move(target.resolve(name), root.resolve("old").resolve(name)).run());
                }
            }
            for (String name : incoming) {
                done.push(new Move(folder().resolve(name), target.resolve(name)).run());
            }
        } catch (IOException e) {
            for (Move move : done) {
                new Move(move.to(), move.from()).run();
            }
            throw e;
        }
    }

    private synchronized void discard() {
        discarded = true;
        try {
            deleteTree(root);
        } catch (IOException | UncheckedIOException stillBeingWritten) {
            // The next run removes what is left.
            return;
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing to do.
            return;
        }
    }

    private record Move(Path from, Path to) {
        Move run() throws IOException {
            Files.createDirectories(to.getParent());
            Files.move(from, to);
            return this;
        }
    }
}
