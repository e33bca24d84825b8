package org.tieline.clearing.checks;

/** The largest deviation seen so far. NaN, once seen, stays. */
final class Worst {
    private double value;

    void see(double deviation) {
        value = Math.max(value, Math.abs(deviation));
    }

    /** Sees by how much a value lies outside a range. */
    void seeOutside(double found, double min, double max) {
        see(Math.max(0, Math.max(min - found, found - max)));
    }

    double value() {
        return value;
    }
}
