package org.tieline.adequacy.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The times in one sample during which units and lines may be out, found by drawing the times between events. They
 * are filed by blocks of intervals, so that a block in which little is lost needs no closer look.
 */
final class Spells {
    static final int BLOCK_INTERVALS = 32;

    private static final int NONE = -1;

    private final List<Part> parts;
    private final int intervalCount;
    private final int blockCount;
    private final double[] mostLostMw;
    private final int[] latestEntry;
    private int[] earlierEntry = new int[BLOCK_INTERVALS];
    private int[] partOf = new int[BLOCK_INTERVALS];
    private int[] startOf = new int[BLOCK_INTERVALS];
    private int[] endOf = new int[BLOCK_INTERVALS];
    private double[] drawOf = new double[BLOCK_INTERVALS];
    private int entryCount;

    Spells(List<Part> parts, int areaCount, int intervalCount) {
        this.parts = parts;
        this.intervalCount = intervalCount;
        this.blockCount = blocksFor(intervalCount);
        this.mostLostMw = new double[areaCount * blockCount];
        this.latestEntry = new int[blockCount];
    }

    static int blocksFor(int intervalCount) {
        return (intervalCount + BLOCK_INTERVALS - 1) / BLOCK_INTERVALS;
    }

    void draw(long sample) {
        Arrays.fill(mostLostMw, 0);
        Arrays.fill(latestEntry, NONE);
        entryCount = 0;
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            double mostShare = part.failure().mostShare();
            SplittableRandom random = Draws.of(part.key(), sample);
            // The first draw is like any other, so a sample starts in the long-run state.
            double time = 0;
            while (time < intervalCount) {
                double draw = random.nextDouble();
                if (draw >= mostShare) {
                    time += wait(random, part.meanQuietIntervals());
                    draw = (draw - mostShare) / (1 - mostShare) * mostShare;
                }
                if (time < intervalCount) {
                    double end = time + wait(random, part.meanHeldIntervals());
                    file(index, (int) time, (int) Math.min(intervalCount, end), draw);
                    time = end;
                }
            }
        }
    }

    /** A geometric number of intervals, from 1, as the whole part of an exponential time. */
    private static double wait(SplittableRandom random, double meanIntervals) {
        return 1 + Math.floor(-Math.log(1 - random.nextDouble()) * meanIntervals);
    }

    private void file(int index, int start, int end, double draw) {
        Part part = parts.get(index);
        for (int block = start / BLOCK_INTERVALS; block * BLOCK_INTERVALS < end; block++) {
            if (entryCount == partOf.length) {
                grow(2 * entryCount);
            }
            partOf[entryCount] = index;
            startOf[entryCount] = start;
            endOf[entryCount] = end;
            drawOf[entryCount] = draw;
            earlierEntry[entryCount] = latestEntry[block];
            latestEntry[block] = entryCount++;
            for (int area : part.areas()) {
                mostLostMw[area * blockCount + block] += part.mostLostMw();
            }
        }
    }

    private void grow(int length) {
        earlierEntry = Arrays.copyOf(earlierEntry, length);
        partOf = Arrays.copyOf(partOf, length);
        startOf = Arrays.copyOf(startOf, length);
        endOf = Arrays.copyOf(endOf, length);
        drawOf = Arrays.copyOf(drawOf, length);
    }

    /** At no time in the block does the area lack more than this of its plants and lines. */
    double mostLostMw(int area, int block) {
        return mostLostMw[area * blockCount + block];
    }

    /** Works out what is lost in each interval of a block. */
    void open(int block, Outages outages) {
        int first = block * BLOCK_INTERVALS;
        outages.clear();
        for (int entry = latestEntry[block]; entry != NONE; entry = earlierEntry[entry]) {
            parts.get(partOf[entry])
                    .effect()
                    .apply(
                            outages,
                            Math.max(first, startOf[entry]),
                            Math.min(first + BLOCK_INTERVALS, endOf[entry]),
                            drawOf[entry]);
        }
    }
}
