package org.tieline.grid.outages;

import java.util.SplittableRandom;

/** Random numbers that depend on the seed, the sample and the name of a stream, and on nothing else. */
public final class Draws {
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private Draws() {}

    /** FNV-1a: the 32 bits of a string's own hash would let two units fail as one. */
    public static long key(long seed, String stream) {
        long hash = FNV_OFFSET;
        for (int at = 0; at < stream.length(); at++) {
            hash = (hash ^ stream.charAt(at)) * FNV_PRIME;
        }
        return scramble(scramble(seed) ^ hash);
    }

    public static SplittableRandom of(long key, long sample) {
        return new SplittableRandom(scramble(key + sample));
    }

    private static long scramble(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
