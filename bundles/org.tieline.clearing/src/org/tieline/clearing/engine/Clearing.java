package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.tieline.clearing.formulation.Market;
import org.tieline.optimization.Solver;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;

/** Clears a market over all its intervals. */
public final class Clearing {
    /**
     * Each thread takes this many intervals at a time and starts them cold. The batches do not depend on the number of
     * threads, so neither does any digit of the result.
     */
    private static final int INTERVALS_PER_BATCH = 168;

    private final Market market;
    private final int windowLength;
    private final Solver solver;
    private final Progress progress;
    private final Outcome outcome;
    private final AtomicLong done = new AtomicLong();
    private volatile boolean abandoned;

    private Clearing(Market market, int windowLength, Solver solver, Progress progress) {
        this.market = market;
        this.windowLength = windowLength;
        this.solver = solver;
        this.progress = progress;
        this.outcome = new Outcome(market);
    }

    /** @throws NoSolutionException for the first window that has none */
    public static Outcome run(Market market, int windowLength, Solver solver, RunOptions options) {
        return new Clearing(market, windowLength, solver, options.progress()).run(options.threads());
    }

    private Outcome run(int threads) {
        int count = market.axis().count();
        int batchLength = Math.max(1, INTERVALS_PER_BATCH / windowLength) * windowLength;
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, 1 + (count - 1) / batchLength));
        try {
            List<Future<?>> batches = new ArrayList<>();
            for (int start = 0; start < count; start += batchLength) {
                int first = start;
                batches.add(pool.submit(() -> clearBatch(first, Math.min(count, first + batchLength))));
            }
            for (Future<?> batch : batches) {
                batch.get();
            }
            return outcome;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The study was interrupted");
        } finally {
            abandoned = true;
            pool.shutdownNow();
        }
    }

    private void clearBatch(int first, int end) {
        try (WindowSequence sequence = new WindowSequence(market, solver, progress, outcome)) {
            for (int start = first; start < end && !abandoned; start += windowLength) {
                int length = Math.min(windowLength, end - start);
                sequence.clear(start, length);
                progress.report(done.addAndGet(length), market.axis().count());
            }
        }
    }
}
