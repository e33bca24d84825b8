package org.tieline.ui.session;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tieline.study.JobSize;
import org.tieline.study.Progress;
import org.tieline.study.TimeLeft;

/** One run. The solver works on a thread of its own, so the job ends as soon as it is cancelled. */
final class StudyJob extends Job implements Progress {
    private static final int POLL_MS = 50;
    private static final int TICKS = 1000;

    private final Function<Progress, FinishedRun> work;
    private final CompletableFuture<FinishedRun> outcome = new CompletableFuture<>();
    private final TimeLeft timeLeft = new TimeLeft();
    private volatile double share;
    private volatile String size = "";

    StudyJob(String name, Function<Progress, FinishedRun> work) {
        super(name);
        this.work = work;
    }

    CompletableFuture<FinishedRun> outcome() {
        return outcome;
    }

    String timeLeft() {
        return timeLeft.phrase() + size;
    }

    double share() {
        return share;
    }

    @Override
    public void report(long done, long total) {
        share = (double) done / Math.max(1, total);
        timeLeft.report(done, total, System.nanoTime());
    }

    @Override
    public void note(String sentence) {
        if (sentence.startsWith(JobSize.LARGE)) {
            size = ". " + sentence;
        }
    }

    @Override
    public boolean isCancelled() {
        return outcome.isCancelled();
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        Thread solver = new Thread(this::solve, getName());
        solver.setDaemon(true);
        solver.start();
        SubMonitor progress = SubMonitor.convert(monitor, getName(), TICKS);
        int shown = 0;
        try {
            while (!outcome.isDone() && !monitor.isCanceled()) {
                solver.join(POLL_MS);
                int ticks = Math.max(shown, (int) (share * TICKS));
                progress.worked(ticks - shown);
                shown = ticks;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return outcome.cancel(false) ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private void solve() {
        try {
            outcome.complete(work.apply(this));
        } catch (RuntimeException | Error e) {
            outcome.completeExceptionally(e);
        }
    }
}
