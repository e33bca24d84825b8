package org.tieline.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.tieline.study.Progress;
import org.tieline.study.TimeLeft;

/** Shows progress on one line of a terminal, once a study has taken a moment. Shows nothing in a pipe or a log. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long PAUSE_NS = 500_000_000;

    private final PrintWriter err;
    private final boolean terminal = System.console() != null;
    private long lastShownNs = System.nanoTime();
    private final TimeLeft timeLeft = new TimeLeft();
    private int width;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void report(long done, long total) {
        timeLeft.report(done, total, System.nanoTime());
        if (terminal && System.nanoTime() - lastShownNs > PAUSE_NS) {
            lastShownNs = System.nanoTime();
            String line = String.format(Locale.ROOT, "%,d of %,d (%d%%)", done, total, 100 * done / total)
                    + timeLeft.phrase();
            width = Math.max(width, line.length());
            err.print("\r" + line + " ".repeat(width - line.length()));
            err.flush();
        }
    }

    @Override
    public synchronized void note(String sentence) {
        close();
        err.println("Note: " + sentence);
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            err.flush();
        }
    }
}
