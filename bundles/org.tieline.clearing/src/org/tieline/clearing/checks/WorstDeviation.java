package org.tieline.clearing.checks;

/** The largest deviation seen so far. NaN, once seen, stays. */
public final class WorstDeviation {
    private double value;

    public void see(double deviation) {
        // Math.max is many times slower until it has been compiled in full.
        if (!(deviation <= value && -deviation <= value)) {
            value = Math.max(value, Math.abs(deviation));
        }
    }

    void seeAll(double[] deviations) {
        for (double deviation : deviations) {
            see(deviation);
        }
    }

    /** Sees by how much a value lies outside a range. */
    public void seeOutside(double found, double min, double max) {
        if (!(found >= min && found <= max)) {
            see(Math.max(0, Math.max(min - found, found - max)));
        }
    }

    double value() {
        return value;
    }
}
