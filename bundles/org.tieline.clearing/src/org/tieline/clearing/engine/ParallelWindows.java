package org.tieline.clearing.engine;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.clearing.market.EarlierSchedule;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.clearing.regions.KnownOptima;
import org.tieline.clearing.regions.OfferLayout;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Parallel;

/** Clears a stage whose windows hand nothing to each other, on several threads. */
public final class ParallelWindows {
    /**
     * Each thread takes this many intervals at a time and starts them cold. The batches do not depend on the number of
     * threads, so neither does any digit of the result.
     */
    private static final int INTERVALS_PER_BATCH = 168;

    /** Each batch finds its regions anew, so where intervals are cheap it takes this many, times buses. */
    private static final int REUSING_BUS_INTERVALS = 500_000;

    private final Stage stage;
    private final SolverSettings effort;
    private final boolean reuse;
    private final StageResult outcome;
    private final SystemState state;
    private final AtomicLong done = new AtomicLong();
    private final boolean consecutive;
    private volatile boolean abandoned;
    private volatile boolean seamsMatter;

    private ParallelWindows(Stage stage, SolverSettings effort, boolean reuse, boolean consecutive) {
        this.consecutive = consecutive
                && stage.horizon() < stage.axis().count()
                && MarketFeatures.of(stage.market()).stream().anyMatch(feature -> feature.canBeEased(stage.market()));
        this.reuse = reuse && stage.horizon() == 1 && stage.axis().count() > 1 && OfferLayout.suits(stage.market());
        this.stage = stage;
        this.effort = effort;
        this.outcome = new StageResult(stage);
        this.state = SystemState.initial(stage.market().grid());
    }

    /**
     * @param reuse whether intervals may be answered from the optima of earlier ones. No unit may then be free to stop
     * @throws NoSolutionException for the first window that has none
     */
    public static StageResult run(Stage stage, SolverSettings effort, int threads, boolean reuse) {
        return run(stage, effort, threads, reuse, true);
    }

    /** @param consecutive whether a store may carry energy from one window into the next, where that saves load */
    public static StageResult run(Stage stage, SolverSettings effort, int threads, boolean reuse, boolean consecutive) {
        ParallelWindows batches = new ParallelWindows(stage, effort, reuse, consecutive);
        StageResult outcome = batches.run(threads);
        return batches.seamsMatter
                ? RollingHorizon.run(List.of(stage), effort, false).get(0)
                : outcome;
    }

    private StageResult run(int threads) {
        int count = stage.axis().count();
        int batchLength = reuse
                ? Math.max(
                        INTERVALS_PER_BATCH,
                        REUSING_BUS_INTERVALS / stage.market().network().busCount())
                : Math.max(1, INTERVALS_PER_BATCH / stage.horizon()) * stage.horizon();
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

    private void clear(int from, int end) {

        try (StageRunner runner = new StageRunner(outcome, effort, false, false)) {
            Optional<KnownOptima> known = reuse
                    ? Optional.of(new KnownOptima(
                            outcome,
                            (interval, volumes, prices) -> runner.record(interval, state, volumes, prices),
                            effort.progress()))
                    : Optional.empty();
            for (int start = from; start < end && !abandoned && !seamsMatter; start += stage.horizon()) {
                int first = start;
                IntSupplier solver = () -> clear(runner, Window.at(stage, first, state, EarlierSchedule.NONE));
                int kept = known.isPresent() ? known.get().clear(start, solver) : solver.getAsInt();
                effort.progress().report(done.addAndGet(kept), stage.axis().count());
            }
        }
    }

    /** Returns how many intervals it has decided. */
    private int clear(StageRunner runner, Window window) {
        Optional<SolvedWindow> solved = runner.solveAsItIs(window);
        boolean endsStudy = window.first() + window.kept() == stage.axis().count();
        if (consecutive
                && solved.map(it -> WindowSeams.wouldGain(runner, it, endsStudy))
                        .orElse(true)) {
            seamsMatter = true;
        } else {
            runner.record(solved.orElseThrow(() -> runner.refusal(window, "")));
        }
        return window.kept();
    }
}
