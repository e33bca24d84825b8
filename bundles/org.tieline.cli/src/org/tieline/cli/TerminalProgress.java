package org.tieline.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.tieline.study.Progress;

/** Shows progress on one line of a terminal, once a study has taken a moment. Shows nothing in a pipe or a log. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long PAUSE_NS = 500_000_000;

    private final PrintWriter err;
    private final boolean terminal = System.console() != null;
    private long lastShownNs = System.nanoTime();
    private int width;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void report(long done, long total) {
        if (terminal && System.nanoTime() - lastShownNs > PAUSE_NS) {
            lastShownNs = System.nanoTime();
            String line = String.format(Locale.ROOT, "%,d of %,d (%d%%)", done, total, 100 * done / total);
            width = Math.max(width, line.length());
            err.print("\r" + line);
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            err.flush();
        }
    }
}
