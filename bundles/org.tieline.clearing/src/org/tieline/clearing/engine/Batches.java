package org.tieline.clearing.engine;

import java.util.concurrent.atomic.AtomicLong;
import org.tieline.clearing.market.Guide;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.study.Parallel;

/** Clears a stage whose windows hand nothing to each other, on several threads. */
public final class Batches {
    /**
     * Each thread takes this many intervals at a time and starts them cold. The batches do not depend on the number of
     * threads, so neither does any digit of the result.
     */
    private static final int INTERVALS_PER_BATCH = 168;

    private final Stage stage;
    private final Effort effort;
    private final Outcome outcome;
    private final SystemState state;
    private final AtomicLong done = new AtomicLong();
    private volatile boolean abandoned;

    private Batches(Stage stage, Effort effort) {
        this.stage = stage;
        this.effort = effort;
        this.outcome = new Outcome(stage);
        this.state = SystemState.initial(stage.market().grid());
    }

    /** @throws NoSolutionException for the first window that has none */
    public static Outcome run(Stage stage, Effort effort, int threads) {
        return new Batches(stage, effort).run(threads);
    }

    private Outcome run(int threads) {
        int count = stage.axis().count();
        int batchLength = Math.max(1, INTERVALS_PER_BATCH / stage.horizon()) * stage.horizon();
        try {
            Parallel.forEach(
                    1 + (count - 1) / batchLength,
                    threads,
                    batch -> clear(batch * batchLength, Math.min(count, (batch + 1) * batchLength)));
            return outcome;
        } finally {
            abandoned = true;
        }
    }

    private void clear(int first, int end) {
        try (StageRunner runner = new StageRunner(outcome, effort, false)) {
            for (int start = first; start < end && !abandoned; start += stage.horizon()) {
                int kept = runner.clear(start, state, Guide.NONE).window().kept();
                effort.progress().report(done.addAndGet(kept), stage.axis().count());
            }
        }
    }
}
