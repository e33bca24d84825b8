package org.tieline.retail.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The intervals from {@code first} to before {@code end}. */
public record Span(int first, int end) {
    public int length() {
        return end - first;
    }

    public IntStream intervals() {
        return IntStream.range(first, end);
    }

    public double mean(double[] values) {
        double sum = 0;
        for (int interval = first; interval < end; interval++) {
            sum += values[interval];
        }
        return sum / length();
    }

    /** Cuts it before each interval that passes the test. */
    public List<Span> cut(IntPredicate begins) {
        List<Span> parts = new ArrayList<>();
        int from = first;
        for (int interval = first + 1; interval <= end; interval++) {
            if (interval == end || begins.test(interval)) {
                parts.add(new Span(from, interval));
                from = interval;
            }
        }
        return parts;
    }
}
