package org.tieline.model.edit.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.tieline.base.AtomicFiles;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.model.file.ModelFiles;

/**
 * Copies of models with unsaved changes, from which work comes back after a crash. Each copy is named after the process
 * that keeps it, so that a second workbench leaves the first one's alone.
 */
public final class RecoveryStore {
    private static final String PATH_ENDING = ".path";

    private final Path folder;
    private final String owner;

    public RecoveryStore(Path folder, ProcessHandle process) {
        this.folder = folder;
        this.owner = nameOf(process);
    }

    /** With the time of its start, since the numbers of processes are used again. */
    private static String nameOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    public void keep(ModelSnapshot snapshot) {
        Copy copy = ownCopyOf(snapshot.file());
        ModelFiles.save(snapshot.model(), copy.content());
        AtomicFiles.write(
                copy.label(), out -> out.write(snapshot.file().toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** Once the file is saved, or its changes are given up. */
    public void forget(Path file) {
        ownCopyOf(file).discard();
    }

    private Copy ownCopyOf(Path file) {
        return new Copy(
                file,
                folder.resolve(
                        owner + "_" + UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8))
                                + ModelFiles.EXTENSION));
    }

    /** The copies whose workbench has ended without saving or discarding them. */
    public List<Copy> abandoned() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Copy> copies = new ArrayList<>();
        try (DirectoryStream<Path> labels = Files.newDirectoryStream(folder, "[0-9]*-*_*" + PATH_ENDING)) {
            for (Path label : labels) {
                String name = label.getFileName().toString();
                Path content = label.resolveSibling(name.substring(0, name.length() - PATH_ENDING.length()));
                if (Files.exists(content) && !isRunning(name.substring(0, name.indexOf('_')))) {
                    copies.add(new Copy(Path.of(Files.readString(label)), content));
                }
            }
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
        return copies;
    }

    private static boolean isRunning(String process) {
        long pid =
                (long) Numbers.parse(process.substring(0, process.indexOf('-'))).orElse(0);
        return ProcessHandle.of(pid).filter(it -> nameOf(it).equals(process)).isPresent();
    }

    /** The unsaved content of a model file. */
    public record Copy(Path file, Path content) {
        private Path label() {
            return content.resolveSibling(content.getFileName() + PATH_ENDING);
        }

        public void discard() {
            try {
                Files.deleteIfExists(label());
                Files.deleteIfExists(content);
            } catch (IOException e) {
                throw InputException.cannotWrite(content, e);
            }
        }
    }
}
