package org.tieline.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;

/** Keeps a file that is in the way under another name. */
public final class EarlierFiles {
    private EarlierFiles() {}

    /** {@code report.earlier-1.xlsx} for {@code report.xlsx}, with the first number that is free. */
    public static Path freeName(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 1; ; number++) {
            Path free = file.resolveSibling(name.substring(0, dot) + ".earlier-" + number + name.substring(dot));
            if (!Files.exists(free, LinkOption.NOFOLLOW_LINKS)) {
                return free;
            }
        }
    }

    public static String note(Path file, Path kept) {
        return file + " was in the way, and is kept as " + kept + ".";
    }

    /** Runs what replaces a file atomically. If that changes the file, a copy of what it held stays beside it. */
    public static <@NonNull T> T keeping(Path file, Consumer<String> notes, Supplier<T> write) {
        if (!Files.isRegularFile(file)) {
            return write.get();
        }
        Path kept = freeName(file);
        try {
            Files.copy(file, kept, StandardCopyOption.COPY_ATTRIBUTES);
            try {
                return write.get();
            } finally {
                if (Files.mismatch(file, kept) < 0) {
                    Files.delete(kept);
                } else {
                    notes.accept(note(file, kept));
                }
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }
}
