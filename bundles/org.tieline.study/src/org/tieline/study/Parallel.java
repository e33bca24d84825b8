package org.tieline.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;

/** Works through numbered tasks on several threads, and hands the results over in order. */
public final class Parallel {
    /** Tasks that may be under way or waiting for their turn, for each thread. More even out unequal tasks. */
    private static final int AHEAD = 4;

    private Parallel() {}

    /**
     * Only a few results are held at a time. The first task to fail, in their order, fails the whole.
     *
     * @param taker runs on the calling thread, and returns whether to go on
     */
    public static <@NonNull T> void inOrder(long count, int threads, LongFunction<T> task, Predicate<T> taker) {
        if (threads == 1 || count == 1) {
            for (long next = 0; next < count; next++) {
                if (!taker.test(task.apply(next))) {
                    return;
                }
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
        try {
            long next = 0;
            for (long done = 0; done < count; done++) {
                for (; next < count && pending.size() < (long) AHEAD * threads; next++) {
                    long number = next;
                    pending.add(CompletableFuture.supplyAsync(() -> task.apply(number), pool));
                }
                if (!taker.test(pending.removeFirst().get())) {
                    return;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The study was interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    /** The results of all tasks, in order. The progress hears of each, and may cancel the rest. */
    public static <@NonNull T> List<T> map(int count, int threads, Progress progress, IntFunction<T> task) {
        List<T> results = new ArrayList<>(count);
        Parallel.<T>inOrder(count, threads, number -> task.apply((int) number), result -> {
            progress.checkCancelled();
            progress.report(results.size() + 1L, count);
            return results.add(result);
        });
        return results;
    }

    /** As {@link #map(int, int, Progress, IntFunction)} for a step of a study, which reports no progress of its own. */
    public static <@NonNull T> List<T> map(int count, RunOptions options, IntFunction<T> task) {
        return map(count, options.threads(), Progress.NONE, number -> {
            options.progress().checkCancelled();
            return task.apply(number);
        });
    }

    /** Runs every task, for work that writes its own results. */
    public static void forEach(int count, int threads, IntConsumer task) {
        inOrder(
                count,
                threads,
                number -> {
                    task.accept((int) number);
                    return Boolean.TRUE;
                },
                done -> true);
    }
}
