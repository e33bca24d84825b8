package org.tieline.base;

import java.io.IOException;
import java.util.Optional;

/** Tells a lack of memory or of temporary space from a fault of Tieline, however a library has wrapped it. */
public final class Shortage {
    private static final int MOST_CAUSES = 20;

    private Shortage() {}

    public static boolean isOfMemory(Throwable fault) {
        Throwable cause = fault;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    /** The cause and the remedy, if the fault comes from a shortage. */
    public static Optional<String> describe(Throwable fault) {
        if (isOfMemory(fault)) {
            long heapMb = Runtime.getRuntime().maxMemory() >> 20;
            return Optional.of("Java has run out of memory, at " + heapMb + " MB. Give it more, as with"
                    + " TIELINE_JAVA_OPTS=-Xmx" + Math.max(8, heapMb >> 9) + "g, or make the study smaller.");
        }
        // So Java reports a mapped file for which the disk has no room.
        if (fault instanceof InternalError && String.valueOf(fault.getMessage()).contains("unsafe memory access")) {
            return Optional.of(String.valueOf(
                    TemporaryFolder.cannotUse(new IOException("it is full")).getMessage()));
        }
        return Optional.empty();
    }
}
