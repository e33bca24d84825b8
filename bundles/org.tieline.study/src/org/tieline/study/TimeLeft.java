package org.tieline.study;

/** Estimates how long a run still takes, from its recent pace: parts that were kept from before come at once. */
public final class TimeLeft {
    private static final long LEAST_NS = 2_000_000_000L;

    private Mark older = new Mark(0, 0);
    private Mark newer = older;
    private Mark latest = older;
    private long startNs;
    private long total = -1;

    private record Mark(long done, long atNs) {}

    public synchronized void report(long done, long newTotal, long nowNs) {
        Mark now = new Mark(done, nowNs);
        if (newTotal != total || done < older.done()) {
            total = newTotal;
            startNs = nowNs;
            older = now;
            newer = now;
        } else if (nowNs - newer.atNs() > Math.max(LEAST_NS, (nowNs - startNs) / 3)) {
            older = newer;
            newer = now;
        }
        latest = now;
    }

    /** ", about 3 min left", or empty text while there is too little to go by. */
    public synchronized String phrase() {
        long spanNs = latest.atNs() - older.atNs();
        if (spanNs < LEAST_NS || latest.done() <= older.done()) {
            return "";
        }
        double seconds = spanNs / 1e9 * (total - latest.done()) / (latest.done() - older.done());
        return ", about "
                + (seconds < 90
                        ? Math.round(seconds) + " s"
                        : seconds < 5400 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h")
                + " left";
    }
}
