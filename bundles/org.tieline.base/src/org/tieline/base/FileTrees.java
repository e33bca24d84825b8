package org.tieline.base;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists and removes all that is below a folder. Links are never followed. */
public final class FileTrees {
    private static final int ATTEMPTS = 3;

    private FileTrees() {}

    /** All but folders, relative to the folder and with forward slashes. */
    public static List<String> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(it -> !Files.isDirectory(it, LinkOption.NOFOLLOW_LINKS))
                    .map(it -> folder.relativize(it).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    /** Removes in reverse order of name, and stops at what cannot be removed. */
    public static void discard(Path folder) {
        // Another thread may still be writing there while Java shuts down.
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (tryToDelete(folder)) {
                return;
            }
        }
    }

    private static boolean tryToDelete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
            return true;
        } catch (IOException | UncheckedIOException inUse) {
            return false;
        }
    }
}
