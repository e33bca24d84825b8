package org.tieline.io;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.tieline.base.Tabulate;

/** Arithmetic on values over time. An array has one value for each interval, or one for all of them. */
public final class Values {
    private Values() {}

    public static double[] of(double value) {
        return new double[] {value};
    }

    public static double at(double[] values, int interval) {
        return values[values.length == 1 ? 0 : interval];
    }

    public static double[] map(double[] values, DoubleUnaryOperator change) {
        return DoubleStream.of(values).map(change).toArray();
    }

    public static double[] times(double[] values, double factor) {
        return map(values, it -> it == 0 || factor == 0 ? 0 : it * factor);
    }

    public static double[] join(double[] first, double[] second, DoubleBinaryOperator operator) {
        return Tabulate.doubles(
                Math.max(first.length, second.length), t -> operator.applyAsDouble(at(first, t), at(second, t)));
    }

    public static boolean all(double[] values, DoublePredicate test) {
        return DoubleStream.of(values).allMatch(test);
    }

    /** Whether there are two that differ. NaN equals itself here. */
    public static boolean vary(double[] values) {
        return !all(values, it -> it == values[0] || Double.isNaN(it) && Double.isNaN(values[0]));
    }

    public static double least(double[] values) {
        return DoubleStream.of(values).min().orElseThrow();
    }

    public static double most(double[] values) {
        return DoubleStream.of(values).max().orElseThrow();
    }

    public static double[] orElse(double[] values, double otherwise) {
        return map(values, it -> Double.isNaN(it) ? otherwise : it);
    }
}
