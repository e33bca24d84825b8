package org.tieline.base;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The values of a function at the indices from 0 to before a count, or at some items. */
public final class Tabulate {
    private Tabulate() {}

    public static double[] doubles(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** The list cannot be changed. */
    public static <T> List<T> list(int count, IntFunction<T> value) {
        return IntStream.range(0, count).mapToObj(value).toList();
    }
}
