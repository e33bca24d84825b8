package org.tieline.adequacy.sampling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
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
        ExecutorService pool = Executors.newFixedThreadPool(options.threads());
        Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
        try {
            long next = 0;
            for (long done = 0; done < samples; done += SAMPLES) {
                for (; next < samples && pending.size() < 2 * options.threads(); next += SAMPLES) {
                    long first = next;
                    pending.add(CompletableFuture.supplyAsync(
                            () -> work.on(first, Math.min(samples, first + SAMPLES)), pool));
                }
                options.progress().report(done, samples);
                if (!taker.test(pending.removeFirst().join())) {
                    return;
                }
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } finally {
            pool.shutdownNow();
        }
    }
}
