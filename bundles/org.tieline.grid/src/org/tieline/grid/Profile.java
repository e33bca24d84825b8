package org.tieline.grid;

/** A value for each interval of a study: a constant, or a series times a factor. */
@FunctionalInterface
public interface Profile {
    double at(int interval);

    /** Whether it is known to be the same in all intervals. */
    default boolean isConstant() {
        return this instanceof Constant;
    }

    static Profile constant(double value) {
        return new Constant(value);
    }

    /** One value for all intervals. */
    record Constant(double value) implements Profile {
        @Override
        public double at(int interval) {
            return value;
        }
    }
}
