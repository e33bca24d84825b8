package org.tieline.adequacy.sampling;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;

/** Works through samples in chunks on several threads, and hands the results over in order. */
final class Chunks {
    /** Fixed, so that sums do not depend on the number of threads. */
    private static final int SAMPLES = 250;

    private Chunks() {}

    /** The work on the samples from one until before another. */
    @FunctionalInterface
    interface Work<@NonNull T> {
        T on(long first, long end);
    }

    /** @param taker returns whether to go on */
    static <@NonNull T> void run(long samples, RunOptions options, Work<T> work, Predicate<T> taker) {
        AtomicLong done = new AtomicLong();
        Parallel.inOrder(count(samples), options.threads(), chunk -> one(chunk, samples, work), result -> {
            options.progress().report(Math.min(samples, done.addAndGet(SAMPLES)), samples);
            return taker.test(result);
        });
    }

    static long count(long samples) {
        return (samples + SAMPLES - 1) / SAMPLES;
    }

    static <@NonNull T> T one(long chunk, long samples, Work<T> work) {
        return work.on(chunk * SAMPLES, Math.min(samples, (chunk + 1) * SAMPLES));
    }
}
