package org.tieline.grid;

/** A value for each interval of a study: a constant, or a series times a factor. */
@FunctionalInterface
public interface Profile {
    double at(int interval);

    static Profile constant(double value) {
        return interval -> value;
    }
}
