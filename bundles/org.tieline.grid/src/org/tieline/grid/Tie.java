package org.tieline.grid;

/** A controllable link. Out of service, both its limits are 0. */
public record Tie(String id, int from, int to, double minMw, double maxMw) implements Connection {
    public boolean isIdle() {
        return minMw == 0 && maxMw == 0;
    }

    Tie withLimitsTimes(double factor) {
        return new Tie(id, from, to, factor * minMw, factor * maxMw);
    }
}
