package org.tieline.grid;

/** A value for each interval of a study: a constant, or a series times a factor. */
@FunctionalInterface
public interface Profile {
    double at(int interval);

    /** Whether it is known to be the same in all intervals. */
    default boolean isConstant() {
        return this instanceof Constant;
    }

    default Profile plus(Profile other) {
        return isConstant() && other.isConstant()
                ? constant(at(0) + other.at(0))
                : other.isZero() ? this : interval -> at(interval) + other.at(interval);
    }

    default Profile times(Profile other) {
        if (isZero() || other.isZero() || isConstant() && other.isConstant()) {
            return constant(at(0) * other.at(0));
        }
        return interval -> at(interval) * other.at(interval);
    }

    /** Whether it is known to be 0 throughout. */
    default boolean isZero() {
        return isConstant() && at(0) == 0;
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
