package org.tieline.retail.avoided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.retail.billing.Span;

/** Places critical peak calls. */
public final class CriticalPeakCalls {
    private static final double ROUNDING = 1e-12;

    private CriticalPeakCalls() {}

    /**
     * The calls of one length that do not overlap and together hold the most value, by dynamic programming. Taking the
     * best call first can lose, since it may cut a long peak in two. Among equals, calls are early.
     *
     * @return in order of time; fewer than asked only if no more fit
     */
    public static List<Span> best(double[] values, int count, int length, IntPredicate mayStart) {
        double[] worth = IntStream.rangeClosed(0, values.length - length)
                .mapToDouble(
                        it -> mayStart.test(it) ? new Span(it, it + length).mean(values) : Double.NEGATIVE_INFINITY)
                .toArray();
        // The most that so many calls hold before each interval, and where the last of them ends just there.
        double[] most = new double[values.length + 1];
        List<BitSet> endings = new ArrayList<>();
        while (endings.size() < count) {
            double[] withOneMore = new double[most.length];
            Arrays.fill(withOneMore, Double.NEGATIVE_INFINITY);
            BitSet ends = new BitSet();
            for (int end = length; end < most.length; end++) {
                double taken = most[end - length] + worth[end - length];
                ends.set(end, taken - ROUNDING * Math.abs(taken) > withOneMore[end - 1]);
                withOneMore[end] = ends.get(end) ? taken : withOneMore[end - 1];
            }
            if (ends.isEmpty()) {
                break;
            }
            endings.add(ends);
            most = withOneMore;
        }
        List<Span> calls = new ArrayList<>();
        for (int call = endings.size() - 1, before = values.length; call >= 0; call--) {
            int end = endings.get(call).previousSetBit(before);
            before = end - length;
            calls.add(0, new Span(before, end));
        }
        return calls;
    }

    /** 1 in each interval of a call, and otherwise 0. */
    public static double[] marks(List<Span> calls, int intervalCount) {
        double[] marks = new double[intervalCount];
        calls.forEach(call -> Arrays.fill(marks, call.first(), call.end(), 1));
        return marks;
    }
}
