package org.tieline.io.results;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.base.EarlierFiles;
import org.tieline.base.FileTrees;

/**
 * A hidden folder in which files are written, to take the place of earlier ones all together or not at all. It has
 * {@code new}, and from the start of the swap {@code old}. The swap is done once the summary has left {@code new}.
 */
final class Staging implements AutoCloseable {
    private static final String PREFIX = ".tieline-staging-";
    private static final Pattern OWNER = Pattern.compile("-(\\d{1,18})-");
    private static final String NEW = "new";
    private static final String OLD = "old";

    private final Path target;
    private final Path root;
    private final Thread onInterrupt;
    private boolean discarded;
    private boolean midSwap;

    Staging(Path target, FolderLock lock) throws IOException {
        this.target = Files.createDirectories(target);
        // Not a temporary directory, whose mode would keep another user of the folder from recovering it.
        this.root = target.resolve(PREFIX + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()));
        this.onInterrupt = new Thread(() -> {
            discard();
            lock.release();
        });
        try {
            Runtime.getRuntime().addShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            throw interrupted();
        }
        Files.createDirectories(folder());
    }

    /** Undoes the swap of any run that was killed outright, and removes what it had written. */
    static void recover(Path target, FolderLock lock, Consumer<String> warnings) throws IOException {
        if (!Files.isDirectory(target)) {
            return;
        }
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(target, PREFIX + "*")) {
            for (Path leftover : leftovers) {
                Matcher owner = OWNER.matcher(leftover.getFileName().toString());
                if (owner.find()
                        && (lock.isHeld()
                                || ProcessHandle.of(Long.parseLong(owner.group(1)))
                                        .isEmpty())) {
                    undo(leftover, target, warnings);
                    FileTrees.discard(leftover);
                }
            }
        }
    }

    /** It may itself be killed at any point, and be repeated. */
    private static void undo(Path root, Path target, Consumer<String> warnings) throws IOException {
        Path old = root.resolve(OLD);
        Optional<StoredRun> killed = Files.isDirectory(old) ? StoredRun.in(root.resolve(NEW)) : Optional.empty();
        if (killed.isEmpty() || StoredRun.in(target).isPresent()) {
            return;
        }
        for (String name : killed.get().unchangedIn(target)) {
            Path staged = root.resolve(NEW).resolve(name);
            if (!Files.exists(staged)) {
                new Move(target.resolve(name), staged).run();
            }
        }
        List<String> earlier = new ArrayList<>(FileTrees.files(old));
        earlier.sort(Comparator.comparing(Summary.FILE_NAME::equals));
        for (String name : earlier) {
            Path file = target.resolve(name);
            if (isInTheWay(file)) {
                Move aside = new Move(file, EarlierFiles.freeName(file)).run();
                warnings.accept(EarlierFiles.note(file, aside.to()));
            }
            new Move(old.resolve(name), file).run();
        }
        warnings.accept("A run was killed while it replaced the results in " + target + ". Its files are removed.");
    }

    private static boolean isInTheWay(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file);
    }

    Path folder() {
        return root.resolve(NEW);
    }

    /**
     * Moves the earlier files out and the new ones in, and undoes that on a failure. An interrupt waits for it. Any
     * other file that is in the way is kept under another name.
     *
     * @param outgoing moved out first, in this order
     * @param incoming moved in next, in this order
     */
    synchronized void commit(List<String> outgoing, List<String> incoming, Consumer<String> warnings)
            throws IOException {
        if (discarded) {
            throw interrupted();
        }
        Deque<Move> done = new ArrayDeque<>();
        List<Move> kept = new ArrayList<>();
        Files.createDirectory(root.resolve(OLD));
        midSwap = true;
        try {
            for (String name : outgoing) {
                done.push(new Move(target.resolve(name), root.resolve(OLD).resolve(name)).run());
            }
            for (String name : incoming) {
                Path file = target.resolve(name);
                if (isInTheWay(file)) {
                    done.push(new Move(file, EarlierFiles.freeName(file)).run());
                    kept.add(done.getFirst());
                }
            }
            for (String name : incoming) {
                done.push(new Move(folder().resolve(name), target.resolve(name)).run());
            }
        } catch (IOException e) {
            for (Move move : done) {
                new Move(move.to(), move.from()).run();
            }
            midSwap = false;
            throw e;
        }
        midSwap = false;
        kept.forEach(move -> warnings.accept(EarlierFiles.note(move.from(), move.to())));
    }

    private static IOException interrupted() {
        return new InterruptedIOException("the run was interrupted");
    }

    /** What could not be moved back is left for the next run to recover. */
    private synchronized void discard() {
        discarded = true;
        if (!midSwap) {
            FileTrees.discard(root);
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
