package org.tieline.adequacy.sampling;

import java.util.Arrays;
import java.util.List;

/**
 * The times in one sample during which units and lines may be out, found by drawing the times between events. They
 * are filed by blocks of intervals, so that a block in which little is lost needs no closer look.
 */
final class OutageSpells {
    static final int BLOCK_INTERVALS = 32;

    private static final int NONE = -1;

    private final List<FailingComponent> parts;
    private final int intervalCount;
    private final int blockCount;

    /** By area and block, with a spare block. While spells are drawn it holds changes from the block before. */
    private final long[][] mostLostKw;

    /** The last of the spells that start in each block, which leads to the earlier ones. */
    private final int[] latestSpell;

    private int[] earlierSpell = new int[BLOCK_INTERVALS];
    private int[] partOf = new int[BLOCK_INTERVALS];
    private int[] startOf = new int[BLOCK_INTERVALS];
    private int[] endOf = new int[BLOCK_INTERVALS];
    private double[] drawOf = new double[BLOCK_INTERVALS];
    private int spellCount;

    /** How many spells reach each block, kept as {@link #mostLostKw} is. */
    private final int[] reaching;

    OutageSpells(List<FailingComponent> parts, int areaCount, int intervalCount) {
        this.parts = parts;
        this.intervalCount = intervalCount;
        this.blockCount = blocksFor(intervalCount);
        this.mostLostKw = new long[areaCount][blockCount + 1];
        this.latestSpell = new int[blockCount];
        this.reaching = new int[blockCount + 1];
    }

    static int blocksFor(int intervalCount) {
        return (intervalCount + BLOCK_INTERVALS - 1) / BLOCK_INTERVALS;
    }

    void draw(long sample) {
        for (long[] changesKw : mostLostKw) {
            Arrays.fill(changesKw, 0);
        }
        Arrays.fill(latestSpell, NONE);
        Arrays.fill(reaching, 0);
        spellCount = 0;
        for (int index = 0; index < parts.size(); index++) {
            draw(index, sample);
        }
        accumulate();
    }

    private void draw(int index, long sample) {
        FailingComponent part = parts.get(index);
        int firstSpell = spellCount;
        part.spells().draw(sample, intervalCount, (start, end, draw) -> file(index, start, end, draw));
        for (int area : part.areas()) {
            for (int spell = firstSpell; spell < spellCount; spell++) {
                mostLostKw[area][startOf[spell] / BLOCK_INTERVALS] += part.mostLostKw();
                mostLostKw[area][blocksFor(endOf[spell])] -= part.mostLostKw();
            }
        }
    }

    private void file(int index, int start, int end, double draw) {
        if (spellCount == partOf.length) {
            grow(2 * spellCount);
        }
        int block = start / BLOCK_INTERVALS;
        partOf[spellCount] = index;
        startOf[spellCount] = start;
        endOf[spellCount] = end;
        drawOf[spellCount] = draw;
        earlierSpell[spellCount] = latestSpell[block];
        latestSpell[block] = spellCount++;
        reaching[block]++;
        reaching[blocksFor(end)]--;
    }

    private void grow(int length) {
        earlierSpell = Arrays.copyOf(earlierSpell, length);
        partOf = Arrays.copyOf(partOf, length);
        startOf = Arrays.copyOf(startOf, length);
        endOf = Arrays.copyOf(endOf, length);
        drawOf = Arrays.copyOf(drawOf, length);
    }

    private void accumulate() {
        for (int block = 1; block < blockCount; block++) {
            reaching[block] += reaching[block - 1];
        }
        for (long[] lostKw : mostLostKw) {
            for (int block = 1; block < blockCount; block++) {
                lostKw[block] += lostKw[block - 1];
            }
        }
    }

    /** At no time in the block does the area lack more than this of its plants and lines. */
    double mostLostMw(int area, int block) {
        return mostLostKw[area][block] / FailingComponent.KW_PER_MW;
    }

    /** Works out what is lost in each interval of a block. */
    void open(int block, Outages outages) {
        int first = block * BLOCK_INTERVALS;
        outages.clear();
        int left = reaching[block];
        for (int startBlock = block; left > 0; startBlock--) {
            for (int spell = latestSpell[startBlock]; spell != NONE; spell = earlierSpell[spell]) {
                if (endOf[spell] > first) {
                    left--;
                    parts.get(partOf[spell])
                            .effect()
                            .apply(
                                    outages,
                                    Math.max(first, startOf[spell]),
                                    Math.min(first + BLOCK_INTERVALS, endOf[spell]),
                                    drawOf[spell]);
                }
            }
        }
    }
}
