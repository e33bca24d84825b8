package org.tieline.base;

import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Sums, means and maxima of doubles. Sums are compensated for rounding, as those of streams are. */
public final class Aggregate {
    private Aggregate() {}

    public static <T> double sum(Collection<T> items, ToDoubleFunction<? super T> term) {
        return items.stream().mapToDouble(term).sum();
    }

    /** Over the indices from 0 to before the count. */
    public static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    /** NaN if there are none. */
    public static double mean(int count, IntToDoubleFunction term) {
        return sum(count, term) / count;
    }

    public static <T> double mean(Collection<T> items, ToDoubleFunction<? super T> term) {
        return sum(items, term) / items.size();
    }

    /** 0 if there are none. */
    public static double max(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).max().orElse(0);
    }

    public static <T> double max(Collection<T> items, ToDoubleFunction<? super T> term) {
        return items.stream().mapToDouble(term).max().orElse(0);
    }

    /** The largest, or 0 if that is more. Any NaN makes it NaN, so that a check fails. */
    public static double worst(int count, IntToDoubleFunction error) {
        return IntStream.range(0, count).mapToDouble(error).reduce(0, Math::max);
    }

    public static <T> double worst(Collection<T> items, ToDoubleFunction<? super T> error) {
        return items.stream().mapToDouble(error).reduce(0, Math::max);
    }
}
