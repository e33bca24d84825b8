package org.tieline.regulation.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The accepted sets that hold some plants, lack others and have a ratio within a range.
 *
 * @param leastPerH none of them costs less
 * @param tangents those of {@link Relaxation} that bound in the parent
 */
record Branch(BitSet in, BitSet out, double lowRatio, double highRatio, double leastPerH, List<double[]> tangents) {
    int[] open(int[] candidates) {
        return Arrays.stream(candidates)
                .filter(it -> !in.get(it) && !out.get(it))
                .toArray();
    }

    Branch deciding(int plant, boolean accepted) {
        BitSet more = (BitSet) (accepted ? in : out).clone();
        more.set(plant);
        return new Branch(accepted ? more : in, accepted ? out : more, lowRatio, highRatio, leastPerH, tangents);
    }

    Branch within(double low, double high) {
        return new Branch(in, out, low, high, leastPerH, tangents);
    }

    Branch bounded(double boundPerH, List<double[]> binding) {
        return new Branch(in, out, lowRatio, highRatio, Math.max(leastPerH, boundPerH), binding);
    }
}
