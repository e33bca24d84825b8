package org.tieline.clearing.engine;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Snapshot;
import org.tieline.study.NoSolutionException;

/**
 * Keeps the seams between the windows of one stage from shedding load or stopping a run. Where a window would do better
 * free of them, it is first eased, and then solved as one with more and more of the windows before it.
 */
final class WindowSeams {
    /** Windows are joined up to this many intervals times generators, loads and stores, to save load. */
    private static final int MOST_JOINED_SIZE = 30_000;
    /** To save the whole run they may be this many times as large. */
    private static final int TO_CLEAR_AT_ALL = 10;
    /** All attempts together may take this many of the largest, and this many times the study so far. */
    private static final int PATIENCE = 8;

    private static final double NIL_MWH = 1e-4;

    private final StageRunner runner;
    private final StageResult outcome;
    private final int mostIntervals;
    /** The state at the start of each recent window. */
    private final NavigableMap<Integer, SystemState> starts = new TreeMap<>();

    private long intervalsTried;

    WindowSeams(StageRunner runner) {
        this.runner = runner;
        this.outcome = runner.outcome();
        Snapshot grid = outcome.grid();
        int size = MOST_JOINED_SIZE / Math.max(1, grid.participantCount());
        this.mostIntervals = Math.max(size, 2 * outcome.stage().horizon());
    }

    /** No later window goes back to those so far. */
    void forget() {
        starts.clear();
    }

    /**
     * The window itself, or one that ends where it does and begins earlier.
     *
     * @param from makes such a window from its first interval and the state then
     * @param mayGoBack whether that is allowed
     * @throws NoSolutionException if none of them can clear
     */
    SolvedWindow clear(Window window, BiFunction<Integer, SystemState, Window> from, boolean mayGoBack) {
        starts.tailMap(window.first()).clear();
        Optional<SolvedWindow> best = runner.solve(window);
        Optional<SolvedWindow> trial = best;
        Window wide = window;
        boolean joins = mayGoBack && !starts.isEmpty();
        while ((joins || MarketFeatures.canBeEased(window)) && isInTrouble(best, wide)) {
            Optional<SolvedWindow> free = runner.solveAsItIs(wide.withoutSeams());
            if (isBetter(free, best) && trial.isPresent() && MarketFeatures.canBeEased(wide)) {
                best = better(best, runner.solveEasedForLoad(wide));
            }
            Optional<Window> wider = joins && isBetter(free, best)
                    ? startBefore(wide, window)
                            .map(start -> from.apply(start, Objects.requireNonNull(starts.get(start))))
                    : Optional.empty();
            if (wider.isEmpty() || !isInTrouble(best, wider.get()) || isTooMuch(wider.get(), window, best)) {
                break;
            }
            wide = wider.get();
            trial = runner.solve(wide);
            best = better(best, trial);
        }
        Window widest = wide;
        SolvedWindow chosen = best.orElseThrow(() -> runner.refusal(widest, advice(widest)));
        starts.tailMap(chosen.window().first()).clear();
        starts.put(chosen.window().first(), chosen.window().state());
        starts.headMap((int) Math.max(0, window.first() - (long) TO_CLEAR_AT_ALL * mostIntervals))
                .clear();
        return chosen;
    }

    /** Whether a window that stands alone would shed less if it did not. */
    static boolean wouldGain(StageRunner runner, SolvedWindow solved, boolean endsStudy) {
        Window free = solved.window()
                .with(endsStudy ? Window.FinalLevel.FIRM : Window.FinalLevel.OPEN)
                .withoutSeams();
        return solved.sheds()
                && runner.solveAsItIs(free)
                        .filter(it -> it.unservedMwh() < solved.unservedMwh() - NIL_MWH)
                        .isPresent();
    }

    /** A later stage may not use foresight to save load from what the stage before could not know. */
    private static boolean isInTrouble(Optional<SolvedWindow> best, Window window) {
        return best.isEmpty()
                || best.get().sheds()
                        && IntStream.range(window.first(), window.first() + window.length())
                                .allMatch(window.guide()::foresaw);
    }

    /** The start from which the stretch up to the end of the window is about twice as long as it is now. */
    private Optional<Integer> startBefore(Window wide, Window window) {
        NavigableSet<Integer> earlier = starts.navigableKeySet().headSet(wide.first(), false);
        return earlier.isEmpty()
                ? Optional.empty()
                : earlier.tailSet(2 * wide.first() - window.first() - window.kept()).stream()
                        .findFirst()
                        .or(() -> Optional.of(earlier.last()));
    }

    private boolean isTooMuch(Window wider, Window window, Optional<SolvedWindow> best) {
        long count = window.first() + window.kept() - wider.first();
        if (best.isEmpty()) {
            return count > (long) TO_CLEAR_AT_ALL * mostIntervals;
        }
        if (count > mostIntervals || intervalsTried + count > PATIENCE * ((long) mostIntervals + window.first())) {
            outcome.log().doubtShortage();
            return true;
        }
        intervalsTried += count;
        return false;
    }

    private Optional<SolvedWindow> better(Optional<SolvedWindow> known, Optional<SolvedWindow> other) {
        return isBetter(other, known) ? other : known;
    }

    private boolean isBetter(Optional<SolvedWindow> one, Optional<SolvedWindow> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isPresent();
        }
        int first = Math.min(one.get().window().first(), other.get().window().first());
        return unservedMwh(first, one.get()) < unservedMwh(first, other.get()) - NIL_MWH;
    }

    /** What is recorded from an interval up to a window, and what that sheds. */
    private double unservedMwh(int first, SolvedWindow solved) {
        return solved.unservedMwh()
                + outcome.axis().stepHours()
                        * IntStream.range(first, solved.window().first())
                                .mapToDouble(interval -> Arrays.stream(
                                                outcome.unservedMw().row(interval))
                                        .sum())
                                .sum();
    }

    private String advice(Window widest) {
        if (widest.first() == 0 || runner.solveAsItIs(widest.withoutSeams()).isEmpty()) {
            return "";
        }
        return " It could clear from another state than the windows before have left, so "
                + (outcome.stage().id().isEmpty()
                        ? "a longer window_hours or look_ahead_hours"
                        : "a longer look_ahead_minutes")
                + " may be enough.";
    }
}
