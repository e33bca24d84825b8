package org.tieline.grid.outages;

import java.util.SplittableRandom;

/**
 * Draws the times during which one element holds a draw below its highest outage rate, from the times between events.
 *
 * @param meanQuietIntervals of the exponential time until a draw falls below that rate
 * @param meanHeldIntervals of the exponential time until the next draw
 */
public record Spells(long key, double mostShare, double meanQuietIntervals, double meanHeldIntervals) {

    /** Hears of a draw that holds from one interval until before another. */
    @FunctionalInterface
    public interface Sink {
        void add(int start, int end, double draw);
    }

    public static Spells of(ForcedOutageModel failure, long seed) {
        return new Spells(
                Draws.key(seed, failure.stream()),
                failure.mostShare(),
                -1 / Math.log1p(-failure.renewalChance() * failure.mostShare()),
                -1 / Math.log1p(-failure.renewalChance()));
    }

    /** In order of time. More intervals leave the earlier ones as they are. */
    public void draw(long sample, int intervalCount, Sink sink) {
        SplittableRandom random = Draws.of(key, sample);
        // The first draw is like any other, so a sample starts in the long-run state.
        long time = 0;
        while (time < intervalCount) {
            double draw = random.nextDouble();
            if (draw >= mostShare) {
                time += wait(random, meanQuietIntervals);
                draw = (draw - mostShare) / (1 - mostShare) * mostShare;
            }
            if (time < intervalCount) {
                long end = time + wait(random, meanHeldIntervals);
                sink.add((int) time, (int) Math.min(intervalCount, end), draw);
                time = end;
            }
        }
    }

    /** A geometric number of intervals, from 1, as the whole part of an exponential time. */
    private static long wait(SplittableRandom random, double meanIntervals) {
        return 1L + (int) (-Math.log(1 - random.nextDouble()) * meanIntervals);
    }
}
